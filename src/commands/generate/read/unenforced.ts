// Finds the constraints that a schema does not enforce, so that the command can name them.
import ts from 'typescript';
import { applicabilityProblem } from '../../../checks/annotations/applicability.js';
import { markerNameOf } from '../../../contracts/marks.js';
import { isKind } from '../../../contracts/model.js';
import { constraintsOf } from '../../../contracts/value-tags.js';
import { isPlatformDeclaration } from '../../../symbols/origins.js';
import { namesType, symbolOfReference, type ScopedType } from '../../../symbols/written-types.js';
import { docCommentsBefore } from '../../../syntax/comments.js';
import { closureOf } from '../../../syntax/lists.js';
import { someNode, walk } from '../../../syntax/walk.js';
import { commentsOn, tagsOn } from '../../../tags/doc-tags.js';
import { isBorrowed, isValueTag, spellingOf, tagNameOf } from '../../../tags/tag-names.js';
import type { Alternative, Bound, Head, Limit } from './alternative.js';
import { limitsText } from './fingerprints.js';
import { note, perReader, type Reader, type Site } from './reader.js';
import { isSchemaTag } from './schema-tags.js';
import { queriedBy } from './signatures.js';
import { isBareProperty } from './tags.js';

/** The declarations that a piece of syntax names. */
const namedIn = perReader((reader, root: ts.Node): readonly ts.Node[] => {
  const named: ts.Node[] = [];
  walk(root, node => {
    if (namesType(node)) named.push(...(symbolOfReference(reader.project, node)?.declarations ?? []));
    if (ts.isTypeQueryNode(node)) named.push(queriedBy(reader, node) ?? root);
    return !ts.isBlock(node);
  });
  return named.filter(declaration => !isPlatformDeclaration(reader.project, declaration));
});

const statesLimits = perReader(({ project }, root: ts.Node): boolean => {
  const isMarker = (node: ts.Node): boolean =>
    namesType(node) && markerNameOf(symbolOfReference(project, node)) !== undefined;
  const isTagged = (node: ts.Node): boolean => 'name' in node && tagsOn(node).some(({ name }) => isValueTag(name));
  return someNode(
    root,
    node => isMarker(node) || isTagged(node),
    node => !ts.isBlock(node),
  );
});

/** Whether a tag or a marker stands in a declaration or a type, or in anything that it names. */
export function reachesLimits(reader: Reader, roots: readonly ts.Node[]): boolean {
  return closureOf(roots, node => namedIn(reader, node)).some(node => statesLimits(reader, node));
}

/** A unit says nothing that a schema could check, and what the platform refuses is not the user's constraint. */
function isCheckable(limit: Limit): boolean {
  return isSchemaTag(limit) || (!limit.origin.isLimit && !isKind(limit));
}

/** The same, for the branches of a type, with their type arguments. */
export function holdsLimits(reader: Reader, alternatives: readonly Alternative[]): boolean {
  const branchesIn = (written: Head & Bound): readonly Alternative[] => [
    ...(written.alternatives ?? []),
    ...(written.items?.flat() ?? []),
  ];
  const scopes = closureOf<ScopedType>(
    alternatives.flatMap(({ heads }) => heads),
    written => [...(written.bindings?.values() ?? []), ...branchesIn(written).flatMap(({ heads }) => heads)],
  );
  const all = [...alternatives, ...scopes.flatMap(branchesIn)];
  if (all.some(({ constraints, lost }) => constraints.some(isCheckable) || (lost && holdsLimits(reader, lost))))
    return true;
  const nodes = scopes.map((head: Head) => head.signature ?? head.node);
  return reachesLimits(reader, nodes);
}

/** Notes that the branches which were found for one member of a union may lack its constraints, or mix in others. */
export function noteDoubts(reader: Reader, found: readonly Alternative[], isScalar: boolean, site: Site): void {
  const isLost = found.some(({ lost }) => lost && holdsLimits(reader, lost));
  const guesses = found.length > 1 && found.some(({ guessed }) => guessed) ? found : [];
  const limits = guesses.map(guess => (isScalar ? limitsText(guess) : holdsLimits(reader, [guess])));
  if (isLost || new Set(limits).size > 1) note(reader, 'lost', `\`${site.label}\``);
}

/** The keywords of JSON Schema that restrict a value and have no tag of ours, and those of tools that write it. */
const KEYWORDS = new Set(
  `uniqueitems minproperties maxproperties additionalproperties patternproperties unevaluatedproperties propertynames
   additionalitems unevaluateditems prefixitems items contains mincontains maxcontains dependentrequired dependentschemas
   dependencies allof anyof oneof not if const enum contentencoding contentmediatype
   int integer isint astype min max length elementminimum elementmaximum elementminlength elementmaxlength
   elementpattern elementformat`.split(/\s+/),
);

/** Such as `@items.minimum 1` and `@TJS-type integer`, which are no tags to the scanner. */
const COMPOUND_TAG = /(?<![^\s*])@(?:items\.|TJS-)[\w.]*\w/g;

function foreignTagsOn(declaration: ts.Node): string[] {
  const comments = docCommentsBefore(declaration);
  if (comments.length === 0) return [];
  const { text } = declaration.getSourceFile();
  const foreign = commentsOn(declaration).flatMap(comment => comment.foreign);
  const keywords = foreign.filter(({ word, pos }) => {
    const spelling = spellingOf(word);
    if (spelling !== undefined) return isBorrowed(tagNameOf(spelling)) && isValueTag(tagNameOf(spelling));
    // JSDoc's `@enum {string}` and bare `@const` restate the type.
    return KEYWORDS.has(word.toLowerCase()) && !/^@(enum|const)\s*[{*]/.test(text.slice(pos, pos + 20));
  });
  const compounds = comments.flatMap(({ pos, end }) => text.slice(pos, end).match(COMPOUND_TAG) ?? []);
  return [...keywords.map(({ word }) => `@${word}`), ...compounds];
}

/** The rules take a `@minimum` that is malformed, or stands on a string, for someone else's tag. */
function idleTagsOn({ project }: Reader, declaration: ts.Node): string[] {
  const tags = tagsOn(declaration).filter(({ name }) => isBorrowed(name) && isValueTag(name));
  const kept = constraintsOf(project, tags);
  const idle = tags.filter(tag => {
    const [constraint] = constraintsOf(project, [tag]);
    if (!constraint || !kept.some(({ kind }) => kind === constraint.kind)) return true;
    return applicabilityProblem(project, tag, constraint, declaration) !== undefined;
  });
  return idle.map(({ name }) => `@${name}`);
}

function decoratorsOn(declaration: ts.Node): string[] {
  const decorators = ts.canHaveDecorators(declaration) ? (ts.getDecorators(declaration) ?? []) : [];
  return decorators.map(({ expression }) => {
    const callee = ts.isCallExpression(expression) ? expression.expression : expression;
    return `@${callee.getText()}`;
  });
}

/** Notes what other tools would enforce on the declarations that the schemas rest on. */
export function noteForeignConstraints(reader: Reader): void {
  for (const declaration of reader.consulted) {
    if (isBareProperty(reader, declaration) || isPlatformDeclaration(reader.project, declaration)) continue;
    for (const name of decoratorsOn(declaration)) note(reader, 'decorators', name);
    for (const name of foreignTagsOn(declaration)) note(reader, 'foreignTags', name);
    for (const name of idleTagsOn(reader, declaration)) note(reader, 'foreignTags', name);
  }
}
