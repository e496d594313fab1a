import ts from 'typescript';
import { AnnotationProblem, reading } from '../../contracts/constraints.js';
import { inventoryOf } from '../../contracts/inventory.js';
import { genericReferencesIn, markerAt, readWrittenMarker } from '../../contracts/markers.js';
import { readRequirementTag } from '../../contracts/requirement-tags.js';
import { booleanArgument, notFound, stringsArgument, symbolNamed } from '../../contracts/tag-scope.js';
import { readValueTag } from '../../contracts/value-tags.js';
import type { Project } from '../../project/project.js';
import { typeArgumentsOf } from '../../symbols/written-types.js';
import type { CommentSpan } from '../../syntax/comments.js';
import { isJavaScript } from '../../syntax/wrappers.js';
import { readComment, type DocTag } from '../../tags/doc-tags.js';
import { commentsMatching, tagsInFile } from '../../tags/file-tags.js';
import { intendedTag } from '../../tags/near-miss.js';
import { isBorrowed } from '../../tags/tag-names.js';
import { targetsOf } from '../../tags/tag-targets.js';
import { exhaustiveProblem } from '../tables/tagged-tables.js';
import { applicabilityProblem } from './applicability.js';

export interface BrokenAnnotation {
  /** `@IntRange` for a tag, `IntRange` for a marker. */
  readonly label: string;
  readonly problem: string;
  readonly at: CommentSpan | ts.Node;
  readonly tag?: DocTag;
}

export interface Misspelling {
  readonly word: string;
  readonly intended: string;
  readonly at: CommentSpan;
}

export function spanOf({ pos, end, comment }: DocTag): CommentSpan {
  return { pos, end, host: comment.host };
}

/** Checks the arguments of the tags that neither constrain a value nor state a requirement. */
function checkOtherArguments(project: Project, tag: DocTag): DocTag {
  const value = tag.args.get('value');
  if (tag.name === 'RequiresPermission') booleanArgument(tag, 'conditional');
  if (tag.name === 'CheckResult') stringsArgument(project, tag, 'suggest');
  if (tag.name === 'SerializedName') {
    if (value === undefined || value.kind === 'list') throw new AnnotationProblem('it needs one name');
    if (value.kind === 'name') stringsArgument(project, tag, 'value');
  }
  if (tag.name === 'JsonAdapter') {
    for (const term of [value, tag.args.get('encode') ?? value]) {
      if (term?.kind !== 'name') throw new AnnotationProblem("it needs a function's name");
      if (!symbolNamed(project, tag, term.path)) throw notFound(term.path);
    }
  }
  return tag;
}

/** Why a tag is broken, as a clause. */
function problemOfTag(project: Project, tag: DocTag): string | undefined {
  if (isBorrowed(tag.name)) return undefined;
  const { meaning, problem } = readValueTag(project, tag);
  const inArguments =
    problem ?? readRequirementTag(project, tag).problem ?? reading(() => checkOtherArguments(project, tag)).problem;
  if (inArguments !== undefined) return inArguments;
  const targets = targetsOf(tag);
  if ('problem' in targets) return tag.name === 'Keep' ? undefined : targets.problem;
  const problems = targets.declarations.map(target =>
    tag.name === 'Exhaustive'
      ? exhaustiveProblem(project, tag, target)
      : applicabilityProblem(project, tag, meaning, target),
  );
  return problems.includes(undefined) ? undefined : problems[0];
}

const MARKER_NAME = /(?:Int|Flag|String)Def|(?:Int|Float)Range|Size|Kind/;

export function brokenAnnotationsIn(project: Project, file: ts.SourceFile): BrokenAnnotation[] {
  const tags = tagsInFile(file).flatMap(tag => {
    const problem = problemOfTag(project, tag);
    return problem === undefined ? [] : [{ label: `@${tag.spelling}`, problem, at: spanOf(tag), tag }];
  });
  const references = inventoryOf(project).markers && MARKER_NAME.test(file.text) ? genericReferencesIn(file) : [];
  const markers = references.flatMap(node => {
    const label = markerAt(project, node);
    const problem = label && readWrittenMarker(project, label, typeArgumentsOf({ node })).problem;
    return label && problem ? [{ label, problem, at: node }] : [];
  });
  return [...tags, ...markers, ...unparsedMarkersIn(file)];
}

/** Under `jsDocParsingMode: 'none'` the compiler never sees a JavaScript file's types. */
function unparsedMarkersIn(file: ts.SourceFile): BrokenAnnotation[] {
  const comments = isJavaScript(file) ? commentsMatching(file, /enum-discipline\/types/g) : [];
  const unparsed = comments.filter(
    ({ host, attached }) =>
      attached && !host.getChildren().some(ts.isJSDoc) && host.kind !== ts.SyntaxKind.EndOfFileToken,
  );
  const problem = "TypeScript did not parse this comment; check that `jsDocParsingMode` is not 'none'";
  return unparsed.map(at => ({ label: 'This marker', problem, at }));
}

// JSDoc's commonest tags are left out, so that most comments give no match at all.
const WORD =
  /@(?!(?:param|returns?|see|link|type|example|since|deprecated|category)\b)([A-Za-z][A-Za-z\d]{2,40})\b( ?\()?/g;

export function misspellingsIn(file: ts.SourceFile): Misspelling[] {
  const comments = commentsMatching(
    file,
    WORD,
    ([, word = '', parenthesis]) => intendedTag(word, parenthesis !== undefined) !== undefined,
  );
  return comments.flatMap(comment =>
    readComment(comment).foreign.flatMap(({ word, pos }) => {
      const end = pos + 1 + word.length;
      const intended = intendedTag(word, /^ ?\(/.test(file.text.slice(end, end + 2)));
      return intended === undefined ? [] : [{ word, intended, at: { pos, end, host: comment.host } }];
    }),
  );
}
