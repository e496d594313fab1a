/*
 * The sites at which a whole object or function goes to a written type: where one is passed, stored, returned or
 * spread, and where a member overrides or implements another. `matching.ts` compares the two types.
 */
import ts from 'typescript';
import type { Place } from '../contracts/model.js';
import { unlessTooDeep } from '../project/cache.js';
import type { Project } from '../project/project.js';
import {
  hasModifier,
  heritageOf,
  initializerOf,
  isAssignment,
  isStatic,
  writtenTypeOf,
} from '../syntax/declarations.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { isAccess, isNullish, nameOf } from '../syntax/names.js';
import { innerValuesOf } from '../syntax/value-paths.js';
import { castType } from '../syntax/wrappers.js';
import { objectTypesOf } from '../values/places/property-places.js';
import { hasWrittenContext, hasWrittenType } from '../values/places/provenance.js';
import type { PartStep } from '../values/verdicts/fault.js';
import { expectedTypesOf, isReplaced } from './destinations.js';
import { isReversed, objectsIn, pairsOf, propertyPairs, type Pair } from './matching.js';
import { valueOfProperty } from './properties.js';
import { PROPERTIES, VARIABLES } from './sites.js';

const { SyntaxKind } = ts;

/** What has one expression, and passes its value or its properties on. */
const HOLDERS = [
  SyntaxKind.ReturnStatement,
  SyntaxKind.YieldExpression,
  SyntaxKind.SpreadAssignment,
  SyntaxKind.JsxSpreadAttribute,
  SyntaxKind.SatisfiesExpression,
] as const;

/** What one part of a value holds, and where that goes. Whether it fits is not a match's business. */
export interface Match {
  /** Where a report belongs. */
  readonly node: ts.Node;
  /** The way from `node` to the part. */
  readonly path: readonly PartStep[];
  readonly from: Place;
  readonly to: Place;
  /** Whether the user wrote both types. That is dear to find out, so it can wait until the answer matters. */
  readonly isWritten: () => boolean;
}

/** A function that is written in place is reported at its parameter. */
function matchAt(node: ts.Node, written: ts.Node, pair: Pair, isWritten: () => boolean): Match {
  const { given, expected, path } = pair;
  const from = isReversed(path) ? expected.place : given.place;
  const to = isReversed(path) ? given.place : expected.place;
  const index = path.findIndex(step => step.kind === 'parameter' && step.given?.parent === written);
  const step = path[index];
  if (step?.kind === 'parameter' && step.given)
    return { node: step.given.name, path: path.slice(index), from, to, isWritten };
  return { node, path, from, to, isWritten };
}

function isWrittenPair(
  project: Project,
  expression: ts.Expression,
  { given, path: [step] }: Pair,
  isBound: boolean,
): boolean {
  if (given.instantiated && !hasWrittenType(project, expression)) return false;
  return isBound || hasWrittenContext(project, expression, step?.kind === 'parameter' ? step.expected : undefined);
}

function valueMatches(project: Project, expression: ts.Expression): Match[] {
  const given = project.checker.getTypeAtLocation(expression);
  if (objectsIn(project, given).length === 0) return [];
  const { types, isBound } = expectedTypesOf(project, expression);
  return pairsOf(project, given, types)
    .filter(({ path: [step] }) => step?.kind !== 'property' || !isReplaced(expression.parent, step.name))
    .map(pair => matchAt(expression, expression, pair, () => isWrittenPair(project, expression, pair, isBound)));
}

/** The types whose member of the same name a member of a class, an interface or an object literal must stand in for. */
function baseTypesOf(project: Project, owner: ts.Node): (readonly ts.Type[])[] {
  if (ts.isObjectLiteralExpression(owner)) return [expectedTypesOf(project, owner).types];
  return heritageOf(owner).map(base => objectTypesOf(project, project.checker.getTypeAtLocation(base)));
}

function memberMatches(project: Project, member: ts.NamedDeclaration): Match[] {
  const { checker } = project;
  const { name, parent: owner } = member;
  const key = nameOf(member);
  const isInherited = !isStatic(member) && !hasModifier(member, ts.ModifierFlags.Private);
  if (!name || key === undefined || !isInherited) return [];
  const type = checker.getTypeAtLocation(owner);
  const own = ts.isClassExpression(owner) ? type.getConstructSignatures()[0]?.getReturnType() : type;
  const isWritten = (): boolean => !ts.isObjectLiteralExpression(owner) || hasWrittenContext(project, owner);
  return baseTypesOf(project, owner)
    .flatMap(bases => (own && bases.length > 0 ? propertyPairs(project, [own], bases, key) : []))
    .map(pair => matchAt(name, initializerOf(member) ?? member, { ...pair, path: pair.path.slice(1) }, isWritten));
}

/** Visits the expressions of a file that go to a type which may have been written. */
function forEachPassed(file: ts.SourceFile, visit: (node: ts.Expression | undefined) => void): void {
  for (const call of nodesOf(file, SyntaxKind.CallExpression, SyntaxKind.NewExpression)) call.arguments?.forEach(visit);
  for (const list of nodesOf(file, SyntaxKind.ArrayLiteralExpression)) list.elements.forEach(visit);
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression)) if (isAssignment(node)) visit(node.right);
  for (const { body } of nodesOf(file, SyntaxKind.ArrowFunction)) if (!ts.isBlock(body)) visit(body);
  for (const node of nodesOf(file, ...VARIABLES)) if (node.initializer && writtenTypeOf(node)) visit(node.initializer);
  for (const node of nodesOf(file, ...PROPERTIES)) visit(valueOfProperty(node));
  for (const { expression } of nodesOf(file, ...HOLDERS)) visit(expression);
}

/** Whether an expression has a type that was written elsewhere. The parts of a literal are sites of their own. */
function isWhole(node: ts.Expression): boolean {
  if (ts.isIdentifier(node)) return !isNullish(node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
    return [node, ...node.parameters].some(part => writtenTypeOf(part) !== undefined);
  return (
    isAccess(node) ||
    ts.isCallOrNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    node.kind === SyntaxKind.ThisKeyword ||
    castType(node) !== undefined
  );
}

function overridesIn(file: ts.SourceFile): ts.NamedDeclaration[] {
  const members = nodesOf(
    file,
    SyntaxKind.MethodDeclaration,
    SyntaxKind.MethodSignature,
    SyntaxKind.PropertyDeclaration,
    SyntaxKind.PropertySignature,
    SyntaxKind.GetAccessor,
  );
  return members.filter(({ parent }) => ts.isObjectLiteralExpression(parent) || heritageOf(parent).length > 0);
}

/** Hands over each match in a file that the project's prefilter lets through. */
export function forEachMatch(project: Project, file: ts.SourceFile, take: (match: Match) => void): void {
  if (!project.prefilter(project, file, 'parts')) return;
  const visitValue = (_: Project, node: ts.Expression): void => {
    for (const value of innerValuesOf(node))
      if (isWhole(value) && project.prefilter(project, value, 'parts')) valueMatches(project, value).forEach(take);
  };
  const visitMember = (_: Project, member: ts.NamedDeclaration): void => {
    if (project.prefilter(project, member, 'parts')) memberMatches(project, member).forEach(take);
  };
  forEachPassed(file, node => {
    if (node) unlessTooDeep(visitValue, project, node);
  });
  for (const member of overridesIn(file)) unlessTooDeep(visitMember, project, member);
}
