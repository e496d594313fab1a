/* Proposes a range for a number whose comment states one. */
import ts from 'typescript';
import { wordsOf } from '../../../constants/enumerations.js';
import { createRange } from '../../../contracts/constraints.js';
import { USER } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { usesOf } from '../../../symbols/references.js';
import { parametersOf, signatureIn } from '../../../syntax/declarations.js';
import { lastNameOf, nameOf } from '../../../syntax/names.js';
import { commentsMatching, jsDocNodesIn } from '../../../tags/file-tags.js';
import { descriptionOf, docLineOf, hostOf, ownCommentOf } from '../comments/doc-lines.js';
import type { Proposal } from '../proposal.js';
import { wholePlaceOf } from './places.js';
import { rangeStatedIn } from './range-words.js';
import { baseToTag, type Scope } from './scope.js';
import { isWholeNumber, isWholeRange } from './whole-numbers.js';

/** A digit and then what may lead to another bound. It only spares the reading of most comments. */
const MAYBE_RANGE = /\d`?(?: \([a-z ,]+\))?[\s*]*(?:[-–~,]|\.\.|to\b|and\b|through\b)/gi;

/** The declarations that a comment may describe. */
function declarationsAt(host: ts.Node): ts.Node[] {
  const statement = ts.isExpressionStatement(host) ? host.expression : host;
  const [declaration = statement] = ts.isVariableStatement(host) ? host.declarationList.declarations : [];
  const signature = ts.isParameter(host) ? undefined : signatureIn(declaration);
  return signature ? [signature, ...parametersOf(signature)] : [declaration];
}

/** The prose of a declaration's own comment, without the blocks of other tags. */
function proseOn(declaration: ts.Node): string {
  const comment = ownCommentOf(hostOf(declaration));
  const inside =
    comment && declaration.getSourceFile().text.slice(comment.pos + '/**'.length, comment.end - '*/'.length);
  const blocks = inside?.split(/(?<=^|\s)(?=@[a-z])/) ?? [];
  return blocks.filter(block => !/^@(?!en\b|desc|remarks|summary|type\b)/.test(block)).join(' ');
}

/** Whether the prose before a declaration is about its values. That before a function is about what it does. */
function isDescribedBy(declaration: ts.Node, prose: string): boolean {
  if (ts.isParameter(declaration)) return declaration.pos !== declaration.parent.pos;
  if (!ts.isFunctionLike(declaration) || ts.isAccessor(declaration)) return !ts.isJSDocPropertyLikeTag(declaration);
  return declaration.parameters.length === 0 && /^[\s*]*(?:@en[\s*]+)?(?:returns?|gets?)\b/i.test(prose);
}

/** What the comments say of a declaration's values, in English. */
function wordsAbout(declaration: ts.Node): string {
  const line =
    docLineOf(declaration) ?? (ts.isGetAccessor(declaration) ? ts.getJSDocReturnTag(declaration) : undefined);
  const span = line && descriptionOf(line);
  const prose = proseOn(declaration);
  const texts = [
    span && declaration.getSourceFile().text.slice(span.pos, span.end),
    isDescribedBy(declaration, prose) && prose,
  ];
  return texts
    .filter(Boolean)
    .join('. ')
    .replace(/@zh\b[^@]*|@\w+(?: \{[^}]*\})?/g, '');
}

/** An angle or a hue is documented for one turn, and the function takes any. */
function wrapsAround(project: Project, declaration: ts.Node): boolean {
  const wraps = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent)
      ? /modulo|^mod$|wrap|repeat/i.test(lastNameOf(parent.expression) ?? '')
      : ts.isBinaryExpression(parent) && /^%=?$/.test(parent.operatorToken.getText());
  return ts.isParameter(declaration) && usesOf(project, declaration).some(wraps);
}

/** The comment of a step often gives the range of what it is added to. */
function isStep(declaration: ts.Node): boolean {
  const [verb = ''] = ts.isParameter(declaration) ? wordsOf(nameOf(declaration.parent) ?? '') : [];
  return /^(?:offset|adjust|shift|nudge)$/.test(verb);
}

/** The numbers whose comments state a range. */
export function proseProposals(scope: Scope): Proposal[] {
  const { project, writable } = scope;
  const declarations = [...writable].flatMap(file => [
    ...commentsMatching(file, MAYBE_RANGE).flatMap(({ host, attached }) => (attached ? declarationsAt(host) : [])),
    ...jsDocNodesIn(file, MAYBE_RANGE).filter(
      node => ts.isJSDocPropertyLikeTag(node) && !ts.isJSDoc(node.parent) && node.flags & ts.NodeFlags.JavaScriptFile,
    ),
  ]);
  return [...new Set(declarations)].flatMap((described): Proposal[] => {
    const range = rangeStatedIn(wordsAbout(described), nameOf(described));
    const declaration = wholePlaceOf(project, described);
    const base = range && baseToTag(scope, declaration);
    if (!range || (base !== 'number' && base !== 'bigint' && base !== 'any')) return [];
    if (wrapsAround(project, described) || isStep(described)) return [];
    const isWhole =
      range.isInteger ||
      (base === 'bigint' && isWholeRange(range)) ||
      isWholeNumber(project, described, range, [range.words]);
    const contract = [createRange(isWhole ? 'integer' : 'float', USER, range)];
    return [{ kind: 'prose', declaration, contract, reason: `its comment says "${range.words}"`, evidence: [] }];
  });
}
