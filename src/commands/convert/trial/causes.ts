/*
 * Traces a new problem back to its cause, by the types and symbols of the code as it was. The message is never taken
 * apart: a problem only says where to look.
 */
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { resolveAlias } from '../../../symbols/names.js';
import { initializerOf, returnedBy, writtenTypeOf } from '../../../syntax/declarations.js';
import { isAccess } from '../../../syntax/names.js';
import { siblingsOf } from '../../../syntax/statements.js';
import { contains, walk } from '../../../syntax/walk.js';
import { endOfLineAfter } from '../mends/layout.js';
import { refusedNumbersAt, reportedValueAt } from '../mends/plain-values.js';
import { typeArgumentsOf } from '../mends/types.js';
import { wideningAt } from '../mends/widening.js';
import { candidateOf, keyOf, type Candidate, type Candidates, type Mend } from '../model.js';
import { enumsIn } from '../survey/candidates.js';
import type { Problem } from './judge.js';

/** How many declarations an inferred type is followed through. */
const MAX_HOPS = 6;
/** How far into properties and signatures a type is searched for an enum. */
const MAX_DEPTH = 4;

/** The smallest node that holds a problem. For one in a comment, that is the code below the comment. */
export function nodeAt(file: ts.SourceFile, { pos, end }: Problem): ts.Node {
  // The lines that are added below an enum all lead back to the end of its last line.
  const above = enumsIn(file).find(found => found.end <= pos && end <= (endOfLineAfter(found) ?? found.end));
  if (above) return above;
  let node: ts.Node = file;
  for (;;) {
    const child = ts.forEachChild(node, inner =>
      inner.pos <= pos && pos < inner.end && end <= inner.end ? inner : undefined,
    );
    if (!child) return node;
    if (end <= child.getStart()) return child;
    node = child;
  }
}

/** A node and what is around it, up to its statement or class member. */
function ringsAround(node: ts.Node): ts.Node[] {
  const isLast = ts.isSourceFile(node) || siblingsOf(node) !== undefined || ts.isClassElement(node);
  return isLast ? [node] : [node, ...ringsAround(node.parent)];
}

/** The expressions of a node, but not those of the statements that it governs. */
function expressionsIn(root: ts.Node): ts.Expression[] {
  const found: ts.Expression[] = [];
  walk(root, node => {
    if (ts.isTypeNode(node) && !ts.isExpression(node)) return false;
    const isName = (node.parent as ts.NamedDeclaration | undefined)?.name === node;
    if (ts.isExpression(node) && (!isName || ts.isShorthandPropertyAssignment(node.parent))) found.push(node);
    return !ts.isEnumDeclaration(node) && !(ts.isBlock(node) && !ts.isFunctionLike(node.parent));
  });
  return found;
}

function enumsInTypes(project: Project, candidates: Candidates, types: ts.Type[], depth: number): Candidate[] {
  const { checker } = project;
  const seen = new Set<ts.Type>();
  let level = types;
  for (let count = 0; count <= depth; count++) {
    const current = new Set(level.filter(type => !seen.has(type)));
    for (const type of current) {
      seen.add(type);
      const parts = type.isUnionOrIntersection() ? type.types : typeArgumentsOf(project, type);
      for (const part of [...parts, ...(type.aliasTypeArguments ?? [])]) if (!seen.has(part)) current.add(part);
    }
    const found = [...current].flatMap(type => candidateOf(candidates, type.getSymbol()) ?? []);
    if (found.length > 0 || count === depth) return [...new Set(found)];
    level = [...current]
      .filter(({ flags }) => flags & ts.TypeFlags.Object)
      .flatMap(type => {
        const signatures = type.getCallSignatures();
        const own = type
          .getProperties()
          .filter(({ valueDeclaration }) => !valueDeclaration?.getSourceFile().isDeclarationFile);
        const symbols = [...own, ...signatures.flatMap(({ parameters }) => parameters)];
        return [
          ...symbols.map(symbol => checker.getTypeOfSymbol(symbol)),
          ...signatures.map(found => found.getReturnType()),
        ];
      });
  }
  return [];
}

/** The types that a node has and is expected to have, and those of its operands. */
function typesAt({ checker }: Project, node: ts.Node): ts.Type[] {
  const nodes = [node];
  ts.forEachChild(node, child => void nodes.push(child));
  const isTyped = (inner: ts.Node): boolean => ts.isExpression(inner) || ts.isTypeNode(inner);
  return nodes.filter(isTyped).flatMap(inner => {
    const expected = ts.isExpression(inner) ? checker.getContextualType(inner) : undefined;
    return [checker.getTypeAtLocation(inner), ...(expected ? [expected] : [])];
  });
}

/** The enums nearest to a problem. It is never empty while there is a candidate, so each round of the trial gets on. */
export function suspectsOf(project: Project, candidates: Candidates, node: ts.Node, { message }: Problem): Candidate[] {
  const declaration = ts.findAncestor(node, ts.isEnumDeclaration);
  const own = declaration && candidates.get(keyOf(declaration));
  if (own) return [own];
  const words = new Set(message.match(/[\p{ID_Continue}$]+/gu));
  const named = (found: Candidate[]): Candidate[] => found.filter(({ name }) => words.has(name));
  const rings = ringsAround(node);
  const searches = [
    ...[0, MAX_DEPTH].flatMap(depth =>
      rings.map(ring => () => enumsInTypes(project, candidates, typesAt(project, ring), depth)),
    ),
    () =>
      enumsInTypes(
        project,
        candidates,
        expressionsIn(rings.at(-1) ?? node).flatMap(inner => typesAt(project, inner)),
        1,
      ),
    () => named([...candidates.values()]),
    () => [...candidates.values()].filter(({ name }) => node.getSourceFile().text.includes(name)),
  ];
  for (const search of searches) {
    const found = search();
    if (found.length > 0) return named(found).length > 0 ? named(found) : found;
  }
  return [...candidates.values()];
}

/** The expressions from which the type of a declaration was inferred. */
function sourcesOf(declaration: ts.Node): ts.Node[] {
  if (ts.isSourceFile(declaration) || declaration.getSourceFile().isDeclarationFile || writtenTypeOf(declaration))
    return [];
  if (ts.isFunctionLike(declaration)) return returnedBy(declaration);
  const initializer = initializerOf(declaration);
  const own = initializer && !ts.isEnumMember(declaration) ? [initializer] : [];
  if (ts.isBindingElement(declaration)) return [...own, ...sourcesOf(declaration.parent.parent)];
  const holder = declaration.parent.parent as ts.Node | undefined;
  if (!holder || initializer) return own;
  if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(holder)) return [holder.expression];
  // The parameter of a callback gets its type from the call, as in `levels.map(level => …)`.
  return ts.isParameter(declaration) && ts.isCallExpression(holder) ? [holder] : [];
}

function declarationsNamedBy(project: Project, node: ts.Expression): readonly ts.Node[] {
  const { checker } = project;
  if (ts.isShorthandPropertyAssignment(node.parent))
    return checker.getShorthandAssignmentValueSymbol(node.parent)?.declarations ?? [];
  const symbol = ts.isIdentifier(node) || isAccess(node) ? checker.getSymbolAtLocation(node) : undefined;
  return resolveAlias(project, symbol)?.declarations ?? [];
}

/** The widenings that the types in a node rest on, the nearest first. */
function* wideningsBehind(project: Project, candidates: Candidates, start: ts.Node): Generator<Mend[]> {
  const seen = new Set<ts.Node>();
  let expressions = expressionsIn(start);
  for (let hops = 0; hops <= MAX_HOPS && expressions.length > 0; hops++) {
    const fresh = expressions.filter(node => !seen.has(node) && seen.add(node));
    const sources = (nodes: ts.Expression[]): ts.Expression[] =>
      [...new Set(nodes.flatMap(node => declarationsNamedBy(project, node)))].flatMap(sourcesOf).flatMap(expressionsIn);
    const widenings = (nodes: ts.Expression[]): Mend[] =>
      nodes.flatMap(node => wideningAt(project, candidates, node) ?? []);
    // For `config.state`, the one property is tried before all of `config`.
    const properties = sources(fresh.filter(isAccess));
    yield widenings(properties);
    yield widenings(fresh);
    expressions = [...properties, ...sources(fresh.filter(ts.isIdentifier))];
  }
}

/** Groups of mends that may remove a problem, the likeliest first. */
export function* remediesFor(
  project: Project,
  candidates: Candidates,
  node: ts.Node,
  problem: Problem,
): Generator<Mend[]> {
  if (ts.findAncestor(node, ts.isEnumDeclaration)) return;
  if (problem.source === 'rule') {
    const isReported = ts.isExpression(node) && contains(problem, { pos: node.getStart(), end: node.end });
    const mend = isReported ? reportedValueAt(project, candidates, node) : undefined;
    if (mend) yield [mend];
    return;
  }
  const rings = ringsAround(node);
  for (const ring of rings) yield expressionsIn(ring).flatMap(inner => refusedNumbersAt(project, candidates, inner));
  const suspects = new Map(suspectsOf(project, candidates, node, problem).map(found => [keyOf(found.node), found]));
  for (const ring of rings) yield* wideningsBehind(project, suspects, ring);
}
