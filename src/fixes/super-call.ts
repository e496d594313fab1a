import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import { isThenableType } from 'ts-api-utils';
import ts from 'typescript';
import { isEmptyResult } from '../annotations/applicability.js';
import { heritageOf } from '../annotations/inheritance.js';
import type { Override } from '../flow/overrides.js';
import type { Project } from '../project/project.js';
import { hasModifier, isStatic, parametersOf } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { walk } from '../syntax/walk.js';
import { indentOf, indentUnitOf, insertAt, lineEndOf, nodeFor, type Document, type Edit } from './document.js';

function superAccess({ name }: Override): string {
  if (ts.isIdentifier(name)) return `super.${name.text}`;
  return ts.isComputedPropertyName(name) ? `super${name.getText()}` : `super[${name.getText()}]`;
}

/** The base's signatures, with the type arguments of the `extends` clause in place. */
function baseSignatures({ checker }: Project, { member, bases }: Override): readonly ts.Signature[] {
  const [base] = heritageOf(member.parent, ts.SyntaxKind.ExtendsKeyword);
  const property =
    base && checker.getTypeAtLocation(isStatic(member) ? base.expression : base).getProperty(nameOf(member) ?? '');
  const type = property ? checker.getTypeOfSymbol(property) : bases[0] && checker.getTypeAtLocation(bases[0]);
  return type ? checker.getNonNullableType(type).getCallSignatures() : [];
}

/** The override's own parameters as arguments, if the base takes them as they are. */
function ownArguments({ checker }: Project, { fn }: Override, base: ts.Signature): string[] | undefined {
  const own = parametersOf(fn).filter(ts.isParameter);
  const texts: string[] = [];
  for (const [index, expected] of base.parameters.entries()) {
    const [parameter, declared] = [own[index], expected.valueDeclaration];
    if (!declared || !ts.isParameter(declared)) return undefined;
    if (!parameter) return checker.isOptionalParameter(declared) || declared.dotDotDotToken ? texts : undefined;
    if (!ts.isIdentifier(parameter.name) || ts.isRestParameter(parameter) !== ts.isRestParameter(declared))
      return undefined;
    const fits =
      base.typeParameters !== undefined ||
      checker.isTypeAssignableTo(checker.getTypeAtLocation(parameter), checker.getTypeOfSymbol(expected));
    if (!fits) return undefined;
    texts.push(`${parameter.dotDotDotToken ? '...' : ''}${parameter.name.text}`);
  }
  return texts;
}

function returnsValue(body: ts.Node): boolean {
  let found = !ts.isBlock(body);
  walk(body, node => {
    found ||= ts.isReturnStatement(node);
    return !ts.isFunctionLike(node);
  });
  return found;
}

interface Addition {
  readonly statement: string;
  readonly goesLast: boolean;
}

function methodAddition(project: Project, override: Override): Addition | undefined {
  const { checker } = project;
  const { fn, body, bases } = override;
  const [base, ...overloads] = baseSignatures(project, override);
  const args = base && overloads.length === 0 ? ownArguments(project, override, base) : undefined;
  if (!base || (!args && ts.isArrowFunction(fn))) return undefined;
  const isOptional = bases.some(declaration => 'questionToken' in declaration && declaration.questionToken);
  const callee = superAccess(override);
  const call = args
    ? `${callee}${isOptional ? '?.' : ''}(${args.join(', ')})`
    : `Reflect.apply(${callee}${isOptional ? '!' : ''}, this, arguments)`;

  const result = base.getReturnType();
  const isPromise = isThenableType(checker, fn, result);
  const isAsync = hasModifier(fn, ts.ModifierFlags.Async);
  if ('asteriskToken' in fn && fn.asteriskToken) return { statement: `yield* ${call};`, goesLast: false };
  const owesResult = isPromise && !isAsync ? true : !isEmptyResult(project, result);
  if (owesResult && !returnsValue(body)) return { statement: `return ${call};`, goesLast: true };
  return { statement: `${isPromise ? (isAsync ? 'await ' : 'void ') : ''}${call};`, goesLast: false };
}

function additionFor(project: Project, override: Override): Addition | undefined {
  const { fn, body } = override;
  if (ts.isFunctionExpression(fn)) return undefined;
  if (ts.isGetAccessor(fn)) {
    const goesLast = !returnsValue(body);
    return { statement: `${goesLast ? 'return' : 'void'} ${superAccess(override)};`, goesLast };
  }
  if (!ts.isSetAccessor(fn)) return methodAddition(project, override);
  const name = fn.parameters[0]?.name;
  return {
    statement: `${superAccess(override)} = ${name && ts.isIdentifier(name) ? name.text : 'arguments[0]'};`,
    goesLast: false,
  };
}

function intoBlock(
  document: Document,
  block: TSESTree.BlockStatement,
  { statement, goesLast }: Addition,
  outer: string,
): Edit[] {
  const { sourceCode } = document;
  const lineEnd = lineEndOf(document);
  const [first, last] = [
    sourceCode.getFirstToken(block, { skip: 1, includeComments: true }),
    sourceCode.getLastToken(block, { skip: 1, includeComments: true }),
  ];
  const [start, end] = [block.range[0] + 1, block.range[1] - 1];
  if (!first || !last || first.range[0] === end)
    return [{ range: [start, end], text: `${lineEnd}${outer}${indentUnitOf(document)}${statement}${lineEnd}${outer}` }];
  const isOneLine = block.loc.start.line === block.loc.end.line;
  const opener = block.body[0] ?? first;
  const space = isOneLine
    ? ' '
    : lineEnd +
      (opener.loc.start.line > block.loc.start.line ? indentOf(document, opener) : outer + indentUnitOf(document));
  if (goesLast)
    return [insertAt(last.range[1], `${isOneLine && !/[;}/]$/.test(last.value) ? ';' : ''}${space}${statement}`)];
  const trailing = sourceCode
    .getCommentsAfter(sourceCode.getFirstToken(block) ?? block)
    .findLast(({ loc }) => loc.start.line === block.loc.start.line);
  return [insertAt(trailing && !isOneLine ? trailing.range[1] : start, space + statement)];
}

/** Adds the missing call, with the override's own arguments. */
export function addSuperCall(document: Document, override: Override): Edit[] | undefined {
  const addition = additionFor(document.project, override);
  if (!addition) return undefined;
  const body = nodeFor(document, override.body);
  if (body.type === AST_NODE_TYPES.BlockStatement)
    return intoBlock(document, body, addition, indentOf(document, nodeFor(document, override.name)));
  const { fn } = override;
  const arrow = document.sourceCode.getTokenBefore(body, { filter: ({ value }) => value === '=>' });
  const opening = arrow && document.sourceCode.getTokenAfter(arrow);
  return opening
    ? [insertAt(opening.range[0], `{ ${addition.statement} return `), insertAt(nodeFor(document, fn).range[1], '; }')]
    : undefined;
}
