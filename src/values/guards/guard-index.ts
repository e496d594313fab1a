import ts from 'typescript';
import { isArithmetic } from '../../constants/operators.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { assertionOf } from '../../symbols/assertions.js';
import { symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { isAssignment } from '../../syntax/declarations.js';
import { addTo, firstIndexFrom } from '../../syntax/lists.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { identifiersIn, isSameReference, isVariableUse, isWritten, regionOf } from '../../syntax/references.js';
import { someNode, someStatement, walk } from '../../syntax/walk.js';
import { isWrapper, unwrap, withWrappers } from '../../syntax/wrappers.js';
import { decidesBranch } from './comparisons.js';

/* Finds the tests and writes of a variable, property or call in the function around one use of it. */

/** A place where the code tests or writes a value. */
export interface Guard {
  readonly node: ts.Expression;
  /** An `assertion` is any test whose outcome cannot be followed. */
  readonly kind: 'write' | 'test' | 'assertion';
}

function isLeaving(statement: ts.Node): boolean {
  return ts.isThrowStatement(statement) || ts.isReturnStatement(statement);
}

/** How many later uses of a variable are searched for a test. */
const MAX_FOLLOWED = 32;

const chainEnds = oncePerProject<Map<ts.Node, ts.Node>>(() => new Map());

/** The whole of the arithmetic that a node is an operand of. It is kept, or each operand would climb the same chain. */
function chainAround(project: Project, operand: ts.Node): ts.Node {
  const ends = chainEnds(project);
  const climbed: ts.Node[] = [];
  let node = operand;
  for (
    ;
    !ends.has(node) && ts.isBinaryExpression(node.parent) && isArithmetic(node.parent.operatorToken.kind);
    node = node.parent
  )
    climbed.push(node);
  const end = ends.get(node) ?? node;
  for (const inner of climbed) ends.set(inner, end);
  return end;
}

/** Follows a value outwards through the expression around it, and through the variable that stores the outcome. */
function testKindOf(project: Project, start: ts.Node, hops = 2): Guard['kind'] | undefined {
  for (let node = chainAround(project, start); ; node = node.parent) {
    const { parent } = node;
    if (decidesBranch(node)) return isAsserted(project, parent) ? 'assertion' : 'test';
    // A loop that leaves at a bad element has tested the collection.
    if (ts.isForOfStatement(parent) && someStatement(parent.statement, isLeaving)) return 'assertion';
    if (ts.isCallExpression(parent) && parent.expression !== node && assertionOf(project, parent)) return 'assertion';
    const assigned = isAssignment(parent) ? parent.left : undefined;
    const stored = ts.isVariableDeclaration(parent) ? parent.name : assigned;
    if (stored && !isAccess(stored) && hops > 0) {
      const isTestedLater = (name: ts.Node): boolean =>
        ts.isIdentifier(name) && LATER_TESTS[hops - 1]?.(project, name) === true;
      return someNode(stored, isTestedLater) ? 'assertion' : undefined;
    }
    if (!(ts.isExpression(parent) || ts.isTemplateSpan(parent)) || ts.isFunctionLike(parent)) return undefined;
  }
}

/** `total += n` is followed from each of its reads, so the answers are kept, by the number of hops that are left. */
const LATER_TESTS: readonly ((project: Project, name: ts.Identifier) => boolean)[] = [0, 1].map(hops =>
  oncePerProject((project, name: ts.Identifier): boolean => {
    const store = ts.findAncestor(name, node => ts.isVariableDeclaration(node) || isAssignment(node)) ?? name;
    const uses = identifiersIn(name.getSourceFile(), regionOf(store), name.text);
    const first = firstIndexFrom(uses, store.end);
    return uses.slice(first, first + MAX_FOLLOWED).some(use => isVariableUse(use) && testKindOf(project, use, hops));
  }),
);

/** Whether the outcome of a test is asserted or stored, so that it may decide any later code. */
function isAsserted(project: Project, test: ts.Node): boolean {
  let node = test;
  while (
    ts.isExpression(node) &&
    (isWrapper(node.parent) || ts.isBinaryExpression(node.parent) || ts.isPrefixUnaryExpression(node.parent))
  )
    node = node.parent;
  const { parent } = node;
  return (
    ts.isExpression(node) &&
    (ts.isVariableDeclaration(parent) ||
      isAssignment(node) ||
      (ts.isCallExpression(parent) && assertionOf(project, parent) !== undefined))
  );
}

function anchorOf(reference: ts.Expression): string | undefined {
  const inner = unwrap(reference);
  if (inner.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  return lastNameOf(inner) ?? (isAccess(inner) || ts.isCallExpression(inner) ? anchorOf(inner.expression) : undefined);
}

/** What a chain of accesses and calls starts from. */
export function startOf(reference: ts.Expression): ts.Expression {
  const inner = unwrap(reference);
  return isAccess(inner) || ts.isCallExpression(inner) ? startOf(inner.expression) : inner;
}

function anchorsIn(region: ts.Node, anchor: string | undefined): readonly ts.Node[] {
  if (anchor !== 'this') return identifiersIn(region.getSourceFile(), region, anchor ?? '');
  const keywords: ts.Node[] = [];
  walk(region, node => node.kind !== ts.SyntaxKind.ThisKeyword || keywords.push(node));
  return keywords;
}

/** The expression around a name that spells the same as `reference`. */
function occurrenceAt(name: ts.Node, reference: ts.Expression): ts.Expression | undefined {
  const isProperty = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  if (!isProperty && ts.isMemberName(name) && !isVariableUse(name)) return undefined;
  for (let node = (isProperty ? name.parent : name) as ts.Expression; ;) {
    if (isSameReference(node, reference)) return node;
    const { parent } = withWrappers(node);
    if (!(isAccess(parent) || ts.isCallExpression(parent)) || unwrap(parent.expression) !== node) return undefined;
    node = parent;
  }
}

function isResized(collection: ts.Expression): boolean {
  const { parent } = withWrappers(collection);
  const name = isAccess(parent) ? lastNameOf(parent) : undefined;
  return name === 'length' ? isWritten(parent as ts.Expression) : methodDoes(name, 'resizes');
}

const guardsIn = oncePerProject<Map<string, Map<unknown, Guard[]>>, ts.Node>(() => new Map());

function symbolAtRoot(project: Project, reference: ts.Expression): ts.Symbol | undefined {
  const root = startOf(reference);
  return ts.isIdentifier(root) ? symbolOf(project, root) : undefined;
}

/** The guards of all that is spelt like `reference`, by the variable that each starts from. */
function collect(project: Project, region: ts.Node, reference: ts.Expression): Map<unknown, Guard[]> {
  const bySymbol = new Map<unknown, Guard[]>();
  for (const name of anchorsIn(region, anchorOf(reference))) {
    const node = occurrenceAt(name, reference);
    if (!node || regionOf(chainAround(project, node)) !== region) continue;
    // Each call gives a new value, so a test of a variable that holds an earlier result says nothing of this one.
    const kind =
      isWritten(node) || isResized(node) ? 'write' : testKindOf(project, node, ts.isCallExpression(node) ? 0 : 2);
    const symbol = kind && symbolAtRoot(project, node);
    if (kind) addTo(bySymbol, symbol, { node, kind });
  }
  return bySymbol;
}

/** Past this many tests and writes of one value in one function, they are not looked at, and the value is unknown. */
export const MAX_GUARDS = 128;

/** The tests and writes of a variable, property or call in the code around one use of it, in source order. */
export function guardsOf(
  project: Project,
  reference: ts.Expression,
  region = regionOf(chainAround(project, reference)),
): readonly Guard[] {
  const known = guardsIn(project, region);
  const text = reference.getText();
  const bySymbol = known.get(text) ?? collect(project, region, reference);
  known.set(text, bySymbol);
  const guards = (bySymbol.size > 0 ? bySymbol.get(symbolAtRoot(project, reference)) : undefined) ?? [];
  return guards.length > MAX_GUARDS ? guards : guards.filter(({ node }) => node !== reference);
}

/** Whether one use of a value is a test of it. */
export function isTested(project: Project, use: ts.Node): boolean {
  return testKindOf(project, use) !== undefined;
}

/** Whether the code before a position tests a variable. */
export function isTestedBefore(project: Project, variable: ts.Node, position: number): boolean {
  const uses = usesOf(project, variable);
  const before = uses.slice(0, firstIndexFrom(uses, position));
  return before.length > MAX_GUARDS || before.some(use => isTested(project, use));
}
