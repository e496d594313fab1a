/*
 * Keeps the types that were inferred from a member. `let level = Level.Low` has the type `Level` with a native enum, and
 * would have the type `0` with an object.
 */
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { enclosingFunction } from '../../../syntax/declarations.js';
import { outerValueOf } from '../../../syntax/value-paths.js';
import { castType } from '../../../syntax/wrappers.js';
import type { Edit } from '../../rewrite/draft.js';
import { keyOf, type Candidate, type Candidates, type Mend } from '../model.js';
import { castEdits } from './casts.js';
import { hasMetadata } from './metadata.js';
import { elementTypeOf, enumsAmong, hasEveryMember, typeArgumentsOf, TypeWriter } from './types.js';

/** An expression whose type is only some members of an enum. */
interface Narrow {
  readonly project: Project;
  readonly owner: Candidate;
  readonly declaration: ts.EnumDeclaration;
  readonly value: ts.Expression;
}

/** The `?:`, `??` or parentheses whose value an expression is. A cast gives a type of its own. */
function outermost(expression: ts.Expression): ts.Expression {
  let node: ts.Node = expression;
  for (;;) {
    const outer = ts.isParenthesizedExpression(node.parent) ? node.parent : outerValueOf(node);
    if (outer !== node.parent || castType(outer)) return node as ts.Expression;
    node = outer;
  }
}

function narrowAt(project: Project, candidates: Candidates, value: ts.Expression): Narrow | undefined {
  const type = project.checker.getTypeAtLocation(value);
  for (const declaration of enumsAmong(type)) {
    const owner = candidates.get(keyOf(declaration));
    if (owner && !hasEveryMember(project, type, declaration)) return { project, owner, declaration, value };
  }
  return undefined;
}

/** Whether a type is the whole enum, or has it as an element or a type argument. */
function isWide(narrow: Narrow, type: ts.Type | undefined, depth = 3): boolean {
  const { project, declaration } = narrow;
  if (!type || depth === 0) return false;
  if (hasEveryMember(project, type, declaration)) return true;
  const inner = type.isUnion() ? type.types : typeArgumentsOf(project, type);
  return inner.some(part => isWide(narrow, part, depth - 1));
}

/** `edit` gets a type as text, and is not called if the type cannot be written at the node. */
function mendAt(
  { project, owner }: Narrow,
  at: ts.Node,
  write: (writer: TypeWriter) => string | undefined,
  edit: (type: string) => Edit[],
): Mend | undefined {
  const writer = new TypeWriter(project, at);
  const type = write(writer);
  return type === undefined ? undefined : { owner, at, kind: 'widening', edits: edit(type), imports: writer.imports };
}

function cast(narrow: Narrow, value = narrow.value): Mend | undefined {
  const { project, declaration } = narrow;
  const type = project.checker.getTypeAtLocation(value);
  const write = (writer: TypeWriter): string | undefined =>
    value === narrow.value ? writer.text(project.checker.getBaseTypeOfLiteralType(type)) : writer.text(type);
  // Only an enum's members are to be widened, and not the other literals of a union.
  const isPure = value !== narrow.value || enumsAmong(type).every(found => found === declaration);
  return isPure ? mendAt(narrow, value, write, text => castEdits(value, text)) : undefined;
}

/** The list around a value, or the list of such lists. */
function outermostList(value: ts.Expression): ts.Expression {
  return ts.isArrayLiteralExpression(value.parent) ? outermostList(outermost(value.parent)) : value;
}

function castValueOrList(narrow: Narrow): Mend | undefined {
  const { project, value } = narrow;
  const list = value.parent;
  if (!ts.isArrayLiteralExpression(list)) return cast(narrow);
  const element = elementTypeOf(project, project.checker.getTypeAtLocation(list));
  return (isWide(narrow, element) ? cast(narrow, list) : undefined) ?? cast(narrow);
}

/** A variable, a field, or a parameter with a default. */
function annotation(narrow: Narrow, holder: ts.Node): Mend | undefined {
  const { project } = narrow;
  const isDeclared = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) || ts.isParameter(holder);
  if (!isDeclared || holder.type || ts.isArrayBindingPattern(holder.name) || ts.isObjectBindingPattern(holder.name))
    return undefined;
  if (ts.isParameter(holder) && isTypedByContext(project, holder.parent)) return undefined;
  const type = project.checker.getTypeAtLocation(holder.name);
  if (!isWide(narrow, type)) return undefined;
  if (hasMetadata(project, holder)) return castValueOrList(narrow);
  const pos = (ts.isPropertyDeclaration(holder) ? holder.questionToken?.end : undefined) ?? holder.name.end;
  return mendAt(
    narrow,
    holder,
    writer => writer.text(type),
    text => [{ pos, text: `: ${text}` }],
  );
}

function isTypedByContext({ checker }: Project, fn: ts.Node): boolean {
  const context = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn) ? checker.getContextualType(fn) : undefined;
  return context !== undefined && checker.getNonNullableType(context).getCallSignatures().length > 0;
}

/** `new Set<Level>([Level.Low])` and `useState<Level>(Level.Low)`. */
function typeArguments(narrow: Narrow, call: ts.CallExpression | ts.NewExpression): Mend | undefined {
  const { project, declaration, value } = narrow;
  const { checker } = project;
  const result = checker.getTypeAtLocation(call);
  const insert = (text: string): Edit[] => [{ pos: call.expression.end, text: `<${text}>` }];
  if (call.typeArguments) return undefined;
  if (ts.isNewExpression(call)) {
    const inferred = typeArgumentsOf(project, result);
    if (!inferred.some(type => isWide(narrow, type))) return undefined;
    return mendAt(narrow, call, writer => writer.list(inferred), insert) ?? castValueOrList(narrow);
  }
  const signature = checker.getResolvedSignature(call);
  const count = signature?.declaration?.typeParameters?.length ?? 0;
  const argument = outermostList(value);
  const parameter = signature?.parameters[call.arguments.indexOf(argument)];
  if (count === 0 || !parameter || !isWide(narrow, checker.getTypeOfSymbol(parameter))) return undefined;
  const isPlain = count === 1 && call.arguments.length === 1 && argument === value && !call.questionDotToken;
  return isPlain ? mendAt(narrow, call, writer => writer.enumName(declaration), insert) : castValueOrList(narrow);
}

function returnType(narrow: Narrow, fn: ts.SignatureDeclaration | undefined): Mend | undefined {
  const { project } = narrow;
  if (!fn || fn.type) return undefined;
  const type = project.checker.getSignatureFromDeclaration(fn)?.getReturnType();
  if (!type || !isWide(narrow, type)) return undefined;
  const close = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (!close || hasMetadata(project, fn)) return castValueOrList(narrow);
  const written = mendAt(
    narrow,
    fn,
    writer => writer.text(type),
    text => [{ pos: close.end, text: `: ${text}` }],
  );
  return written ?? castValueOrList(narrow);
}

/** The written type for a variable, field, default or list that a member's type was inferred for. */
export function declarationWideningAt(
  project: Project,
  candidates: Candidates,
  member: ts.Expression,
): Mend | undefined {
  const value = outermost(member);
  const holder = outermostList(value).parent;
  const isDeclared = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) || ts.isParameter(holder);
  const narrow = isDeclared && !holder.type ? narrowAt(project, candidates, value) : undefined;
  return narrow && annotation(narrow, holder);
}

/** The mend that keeps the type that was inferred from an expression, wherever that stands. */
export function wideningAt(project: Project, candidates: Candidates, value: ts.Expression): Mend | undefined {
  const { checker } = project;
  const narrow = outermost(value) === value ? narrowAt(project, candidates, value) : undefined;
  if (!narrow) return undefined;
  const top = outermostList(value);
  const holder = top.parent;
  const written = annotation(narrow, holder);
  if (written) return written;
  if (ts.isReturnStatement(holder) || ts.isArrowFunction(holder)) return returnType(narrow, enclosingFunction(top));
  if ((ts.isCallExpression(holder) || ts.isNewExpression(holder)) && holder.expression !== top)
    return typeArguments(narrow, holder);
  if (ts.isPropertyAssignment(holder) || ts.isShorthandPropertyAssignment(holder) || ts.isBindingElement(holder)) {
    const isWidened = isWide(narrow, checker.getTypeAtLocation(ts.isBindingElement(holder) ? holder.name : holder));
    return isWidened ? castValueOrList(narrow) : undefined;
  }
  const isInWideList = top !== value && isWide(narrow, checker.getTypeAtLocation(top));
  return isInWideList ? castValueOrList(narrow) : undefined;
}
