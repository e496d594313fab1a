/*
 * Mends a plain value that flows into an enum. A native enum takes any number and may be compared with a literal, while
 * a tagged union takes only its members, by name.
 */
import ts from 'typescript';
import { literalValue } from '../../../constants/literals.js';
import { equalityOf } from '../../../constants/operators.js';
import { isTypeOnly } from '../../../edits/importables.js';
import type { Project } from '../../../project/project.js';
import { initializerOf } from '../../../syntax/declarations.js';
import { isImmutableLiteral } from '../../../syntax/literals.js';
import { nameOf } from '../../../syntax/names.js';
import { outermostValueOf, outerValueOf } from '../../../syntax/value-paths.js';
import { keyOf, replace, type Candidate, type Candidates, type Mend } from '../model.js';
import { obstacleToChange } from '../survey/loading.js';
import { castEdits } from './casts.js';
import { elementTypeOf, enumOfMember, enumsAmong, memberText, partsOf, pathTo, TypeWriter } from './types.js';

const { NumberLike, StringLike } = ts.TypeFlags;

/** How far the properties and elements of a value are searched for a number. */
const MAX_DEPTH = 3;

/** The enum that a value is given to or compared with. */
interface Flow {
  readonly project: Project;
  readonly owner: Candidate;
  readonly declaration: ts.EnumDeclaration;
  readonly expected: ts.Type;
  /** Whether the value is a number or a string. */
  readonly base: ts.TypeFlags;
}

function comparedWith(node: ts.Expression): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  if (!ts.isBinaryExpression(parent) || equalityOf(parent.operatorToken.kind) === undefined) return undefined;
  return parent.left === node ? parent.right : parent.left;
}

/** Whether a type has a number, or a string, that is no enum's member. */
function isPlain({ checker }: Project, type: ts.Type, base = NumberLike): boolean {
  const parts = partsOf(checker.getBaseConstraintOfType(type) ?? type);
  const plain = parts.flatMap(part => (part.isIntersection() ? part.types : part));
  return plain.some(part => part.flags & base && !enumOfMember(part));
}

function flowInto(
  project: Project,
  candidates: Candidates,
  expected: ts.Type | undefined,
  base = NumberLike,
): Flow | undefined {
  if (!expected || partsOf(expected).some(({ flags }) => flags & base & (ts.TypeFlags.Number | ts.TypeFlags.String)))
    return undefined;
  for (const declaration of enumsAmong(expected)) {
    const owner = candidates.get(keyOf(declaration));
    if (owner && (owner.tag === 'StringDef') === (base === StringLike))
      return { project, owner, declaration, expected, base };
  }
  return undefined;
}

/** `Level.High` in place of `1`, where the file can read the enum as it is. */
function asMember({ project, owner, declaration }: Flow, at: ts.Expression): Mend | undefined {
  const { checker } = project;
  const value = literalValue(at);
  const target = declaration.members.find(member => checker.getConstantValue(member) === value);
  const path = target && pathTo(project, at, declaration);
  const root = path && checker.resolveName(path[0] ?? '', at, ts.SymbolFlags.Value, false);
  const binding = root?.declarations?.[0];
  if (!target || !path || !root || !binding || isTypeOnly(project, root)) return undefined;
  if (obstacleToChange(project, { at, target, binding }) !== undefined) return undefined;
  const text = memberText(at.getSourceFile(), path.join('.'), nameOf(target) ?? '');
  return { owner, at, kind: 'member', edits: [replace(at, text)] };
}

/** Whatever else the value may be, such as `undefined`, stays in its type. */
function asCast({ project, owner, expected, base }: Flow, at: ts.Expression): Mend | undefined {
  const writer = new TypeWriter(project, at);
  const enums = new Set(partsOf(expected).flatMap(part => (part.flags & base ? (enumOfMember(part) ?? []) : [])));
  const others = partsOf(project.checker.getTypeAtLocation(at)).filter(part => {
    const own = enumOfMember(part);
    return own ? !enums.has(own) : !isPlain(project, part, base);
  });
  const texts = [
    ...[...enums].flatMap(found => writer.members(expected, found)),
    ...others.toReversed().map(part => writer.text(part)),
  ];
  if (texts.includes(undefined)) return undefined;
  return { owner, at, kind: 'cast', edits: castEdits(at, texts.join(' | ')), imports: writer.imports };
}

/** The branches of `?:`, and the right side of `??` or `||` where the left is fine. */
function refusedPartsOf(project: Project, node: ts.Expression): ts.Expression[] {
  const isRefused = (value: ts.Expression): boolean => {
    const type = project.checker.getTypeAtLocation(value);
    return isPlain(project, type) && !partsOf(type).every(part => part.isLiteral());
  };
  if (!isRefused(node)) return [];
  if (ts.isConditionalExpression(node) && !(isRefused(node.whenTrue) && isRefused(node.whenFalse)))
    return [node.whenTrue, node.whenFalse].flatMap(branch => refusedPartsOf(project, branch));
  const isFallback = ts.isBinaryExpression(node) && outerValueOf(node.left) === node && !isRefused(node.left);
  return isFallback && isRefused(node.right) ? [node.right] : [node];
}

/** `numbers as Level[]`. */
function listCast(project: Project, candidates: Candidates, at: ts.Expression, wanted: ts.Type): Mend[] {
  const flow = flowInto(project, candidates, elementTypeOf(project, wanted));
  const element = elementTypeOf(project, project.checker.getTypeAtLocation(at));
  if (!flow || flow.owner.tag === 'FlagDef' || !element || !isPlain(project, element)) return [];
  const writer = new TypeWriter(project, at);
  const text = writer.text(wanted);
  return text === undefined
    ? []
    : [{ owner: flow.owner, at, kind: 'cast', edits: castEdits(at, text), imports: writer.imports }];
}

/** For an object that was made by a literal elsewhere, the mends for the values in that literal. */
function propertyCasts(
  project: Project,
  candidates: Candidates,
  type: ts.Type,
  expected: ts.Type,
  depth: number,
): Mend[] {
  const { checker } = project;
  const element = elementTypeOf(project, type);
  if (element) {
    const wanted = partsOf(expected).flatMap(part => elementTypeOf(project, part) ?? []);
    return wanted.flatMap(part => propertyCasts(project, candidates, element, part, depth));
  }
  const literals = partsOf(type).filter(part => (part.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral);
  return literals
    .flatMap(literal => literal.getProperties())
    .flatMap(({ name, valueDeclaration }) => {
      const value = valueDeclaration && initializerOf(valueDeclaration);
      const wanted = partsOf(expected).flatMap(part => part.getProperty(name) ?? []);
      // Where the members of a union disagree, it is not known which is meant.
      const [only, other] = new Set(wanted.map(property => checker.getTypeOfSymbol(property)));
      return value && only && !other ? castsFor(project, candidates, value, only, depth + 1) : [];
    });
}

function castsFor(
  project: Project,
  candidates: Candidates,
  node: ts.Expression,
  expected: ts.Type,
  depth: number,
): Mend[] {
  const flow = flowInto(project, candidates, expected);
  if (flow?.owner.tag === 'FlagDef') return [];
  if (flow) {
    // In an object that was made elsewhere, the `1` of `{ level: 1 }` has become a `number`.
    const isWidened = depth > 0 && typeof literalValue(node) === 'number' && !isImmutableLiteral(node.parent.parent);
    return (isWidened ? [node] : refusedPartsOf(project, node)).flatMap(value => asCast(flow, value) ?? []);
  }
  // The parts of a literal that stands right here have expected types of their own.
  const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
  if (depth >= MAX_DEPTH || (depth === 0 && isLiteral)) return [];
  const lists = partsOf(expected).flatMap(part => listCast(project, candidates, node, part));
  if (lists.length > 0) return lists.slice(0, 1);
  return propertyCasts(project, candidates, project.checker.getTypeAtLocation(node), expected, depth);
}

/** The mends for the numbers that the compiler would refuse in a value that is passed, stored or returned. */
export function refusedNumbersAt(project: Project, candidates: Candidates, node: ts.Expression): Mend[] {
  const expected = outerValueOf(node) || comparedWith(node) ? undefined : project.checker.getContextualType(node);
  return expected ? castsFor(project, candidates, node, expected, 0) : [];
}

/** The mend for a value that a rule would report: a literal, or a constant from elsewhere. */
export function reportedValueAt(project: Project, candidates: Candidates, value: ts.Expression): Mend | undefined {
  const { checker } = project;
  const base = [NumberLike, StringLike].find(flags => isPlain(project, checker.getTypeAtLocation(value), flags));
  if (base === undefined) return undefined;
  const whole = outermostValueOf(value) as ts.Expression;
  const other = comparedWith(whole);
  const expected = other ? checker.getTypeAtLocation(other) : checker.getContextualType(whole);
  const flow = flowInto(project, candidates, expected, base);
  if (!flow) return undefined;
  // A comparison sees the members that are left after earlier tests, and a cast should name the enum.
  const widened = other ? { ...flow, expected: checker.getTypeAtLocation(flow.declaration) } : flow;
  return asMember(flow, value) ?? asCast(widened, value);
}
