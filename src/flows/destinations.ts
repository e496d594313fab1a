import { isTupleTypeReference, isTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import { CONTAINERS } from '../contracts/type-places.js';
import type { Project } from '../project/project.js';
import { calleeOf } from '../symbols/callees.js';
import { globalNameOf } from '../symbols/origins.js';
import { usesOf } from '../symbols/references.js';
import { constraintOfParameter } from '../symbols/written-types.js';
import { enclosingFunction, hasModifier, parameterAt, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf } from '../syntax/names.js';
import { outermostValueOf, outerValueOf } from '../syntax/value-paths.js';
import { castType, isConstCast, isWrapper, withWrappers } from '../syntax/wrappers.js';
import { mapperOf } from '../values/containers.js';
import { objectTypesOf } from '../values/places/property-places.js';
import { tablesOf } from '../values/storage/tables.js';

/*
 * Which type is expected of a literal. The checker knows, unless it infers a type from the literal itself: on the way
 * through a generic function such as `Object.freeze`, or through a constant that has no written type.
 */

/** From a type to that of a part: a property, an element (at an index, or any), a type argument, or a result. */
type Step =
  | string
  | { readonly index: number | undefined }
  | { readonly argument: number }
  | { readonly awaited: true }
  | { readonly returned: true };

export interface Destination {
  readonly types: readonly ts.Type[];
  /** The expression whose context gave the types. */
  readonly context: ts.Expression;
  /** True if that is a use of the constant which holds the literal. */
  readonly isUse: boolean;
}

function partOf({ checker }: Project, type: ts.Type, step: Step): ts.Type | undefined {
  if (typeof step === 'string') {
    const property = type.getProperty(step);
    return property ? checker.getTypeOfSymbol(property) : type.getStringIndexType();
  }
  if ('returned' in step) {
    const [signature, overload] = type.getCallSignatures();
    return overload ? undefined : signature?.getReturnType();
  }
  if ('awaited' in step) return checker.getAwaitedType(type);
  const parts = isTypeReference(type) ? checker.getTypeArguments(type) : [];
  if ('argument' in step)
    return /^(Readonly)?Map$/.test(type.getSymbol()?.name ?? '') ? parts[step.argument] : undefined;
  if (isTupleTypeReference(type)) return parts[step.index ?? Infinity];
  return CONTAINERS.get(type.getSymbol()?.name ?? '') === 'collection' ? parts[0] : undefined;
}

function partsAt(project: Project, whole: ts.Type | undefined, steps: readonly Step[]): ts.Type[] {
  return steps.reduceRight(
    (outer, step) => outer.flatMap(type => objectTypesOf(project, partOf(project, type, step))),
    objectTypesOf(project, whole),
  );
}

function destinationAt(project: Project, context: ts.Expression, steps: readonly Step[], isUse = false): Destination {
  return { types: partsAt(project, project.checker.getContextualType(context), steps), context, isUse };
}

/** The call of the standard library that passes a value on, and the way from its result to the literal. */
function carrierOf(
  project: Project,
  node: ts.Node,
  steps: readonly Step[],
): readonly [ts.Expression, Step[]] | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const callback = enclosingFunction(node);
    const call = callback && withWrappers(callback).parent;
    const isMapper = call && ts.isCallExpression(call) && !call.typeArguments && mapperOf(project, call) === callback;
    return isMapper ? [call, [...steps, { index: undefined }]] : undefined;
  }
  if (!ts.isCallOrNewExpression(parent) || parent.typeArguments || parent.arguments?.[0] !== node) return undefined;
  const name =
    /^(freeze|resolve|Set|Map)$/.test(lastNameOf(parent.expression) ?? '') && globalNameOf(project, parent.expression);
  if (name === 'Object.freeze' || name === 'Set') return [parent, [...steps]];
  if (name === 'Promise.resolve') return [parent, [...steps, { awaited: true }]];
  const inPair = steps.at(-2);
  const argument = typeof inPair === 'object' && 'index' in inPair ? inPair.index : undefined;
  return name === 'Map' && argument !== undefined ? [parent, [...steps.slice(0, -2), { argument }]] : undefined;
}

/** The expression around one that holds it as it is, and the way in. */
function enclosureOf(node: ts.Node, steps: readonly Step[]): readonly [ts.Node, readonly Step[]] | undefined {
  const { parent } = node;
  const outer = isWrapper(node.parent) ? node.parent : outerValueOf(node);
  if (outer) return [outer, steps];
  if (ts.isSpreadAssignment(parent)) return [parent.parent, steps];
  if (ts.isPropertyAssignment(parent)) return [parent.parent, [...steps, nameOf(parent) ?? '']];
  if (!ts.isArrayLiteralExpression(parent)) return undefined;
  const index = parent.elements.some(ts.isSpreadElement) ? undefined : parent.elements.indexOf(node as ts.Expression);
  return [parent, [...steps, { index }]];
}

/** Whether what follows a spread may replace a key of it. */
export function isReplaced(spread: ts.Node, key: Step | undefined): boolean {
  if (!ts.isSpreadAssignment(spread) && !ts.isJsxSpreadAttribute(spread)) return false;
  const properties: readonly ts.Node[] = spread.parent.properties;
  return properties.some(other => other.pos >= spread.end && (nameOf(other) ?? key) === key);
}

function isHandedOn(use: ts.Expression): boolean {
  const { parent } = outermostValueOf(use);
  return !isAccess(parent) && !ts.isForOfStatement(parent) && !(ts.isVariableDeclaration(parent) && !parent.type);
}

export interface Expected {
  readonly types: readonly ts.Type[];
  /** True if they are the bound of a type parameter, which is always written. */
  readonly isBound: boolean;
}

/** The way from a value out to the expression that takes a type from its context. */
interface Way {
  /** The outermost expression that holds the value, and the steps from that back to the value. */
  readonly holder: ts.Node;
  readonly steps: readonly Step[];
  /** The expression to ask for its expected type, and the steps from that type to the value's. */
  readonly context: ts.Expression;
  readonly path: readonly Step[];
  readonly isInferred: boolean;
}

/** `undefined` under a cast, which is the deliberate escape, and where a later property replaces `key`. */
function wayOut(
  project: Project,
  value: ts.Expression,
  key: string | undefined,
  inner: readonly Step[] = [],
): Way | undefined {
  let way: Way = { holder: value, steps: inner, context: value, path: inner, isInferred: true };
  for (;;) {
    const { holder, steps } = way;
    const isCast = holder !== value && castType(holder) !== undefined && !isConstCast(holder);
    if (isCast || isReplaced(holder.parent, steps.at(-1) ?? key)) return undefined;
    const isInferred: boolean = way.isInferred && !ts.isSatisfiesExpression(holder);
    const carrier = isInferred ? carrierOf(project, holder, steps) : undefined;
    const next = carrier ?? enclosureOf(holder, steps);
    if (!next) return { ...way, isInferred };
    const [context, path] = carrier ?? [way.context, way.path];
    way = { holder: next[0], steps: next[1], context, path, isInferred };
  }
}

/** The function that returns a value and has no result type of its own, as an expression in its surroundings. */
function wayOutOfFunction(project: Project, { holder, steps }: Way): Way | undefined {
  const fn =
    ts.isReturnStatement(holder.parent) || ts.isArrowFunction(holder.parent) ? enclosingFunction(holder) : undefined;
  if (!fn || writtenTypeOf(fn)) return undefined;
  const awaited = hasModifier(fn, ts.ModifierFlags.Async) ? [{ awaited: true } as const] : [];
  const inner = [...steps, ...awaited, { returned: true } as const];
  if (ts.isArrowFunction(fn) || ts.isFunctionExpression(fn)) return wayOut(project, fn, undefined, inner);
  return ts.isObjectLiteralExpression(fn.parent)
    ? wayOut(project, fn.parent, undefined, [...inner, nameOf(fn) ?? ''])
    : undefined;
}

/** For `register<T extends Action>(action: T)`, the checker expects the argument's own type. What was written is `Action`. */
function boundTypesAt(project: Project, way: Way | undefined): readonly ts.Type[] {
  if (!way?.isInferred) return [];
  const call = way.holder.parent;
  if (!ts.isCallOrNewExpression(call)) return boundTypesAt(project, wayOutOfFunction(project, way));
  const [signature, overload] = calleeOf(project, call)?.overloads ?? [];
  const index = call.arguments?.findIndex(argument => argument === way.holder) ?? -1;
  const parameter =
    signature?.typeParameters && !overload && signature.declaration && parameterAt(signature.declaration, index);
  const bound = parameter && !call.typeArguments ? constraintOfParameter(project, writtenTypeOf(parameter)) : undefined;
  return bound ? partsAt(project, project.checker.getTypeFromTypeNode(bound), way.steps) : [];
}

/** The types of which a value must have one, where it stands. */
export function expectedTypesOf(project: Project, value: ts.Expression): Expected {
  const way = wayOut(project, value, undefined);
  const bounds = boundTypesAt(project, way);
  if (!way || bounds.length > 0) return { types: bounds, isBound: true };
  return { types: destinationAt(project, way.context, way.path).types, isBound: false };
}

/** Where a literal goes. `key` is the property in question. With `uses`, only where those uses of its constant go. */
export function destinationsOf(
  project: Project,
  literal: ts.Expression,
  key?: string,
  uses?: readonly ts.Expression[],
): Destination[] {
  const way = wayOut(project, literal, key);
  if (!way) return [];
  const { steps } = way;
  const constant = way.holder.parent;
  const bounds = uses ? [] : boundTypesAt(project, way);
  if (bounds.length > 0) return [{ types: bounds, context: way.context, isUse: false }];
  const own = uses ? [] : [destinationAt(project, way.context, way.path)];
  if (!way.isInferred || !ts.isVariableDeclaration(constant) || writtenTypeOf(constant)) return own;
  const isReached = (part: Holding): boolean =>
    isHandedOn(part.use) &&
    !isReplaced(part.use.parent, part.steps.at(-1) ?? key) &&
    !isUnderCast(part.use) &&
    tablesOf(project, part.use) !== undefined;
  const parts = (uses ?? usesOf(project, constant)).map(use => partReadBy(project, { use, steps }));
  return [...own, ...parts.filter(isReached).map(part => destinationAt(project, part.use, part.steps, true))];
}

/** An expression that holds a literal, and the steps from it to the literal. */
interface Holding {
  readonly use: ts.Expression;
  readonly steps: readonly Step[];
}

/** Goes from `POLICIES` on to `POLICIES.patient`, as long as each access leads towards the literal. */
function partReadBy(project: Project, whole: Holding): Holding {
  const { parent: access } = whole.use;
  const step = whole.steps.at(-1);
  if (step === undefined || !isAccess(access) || access.expression !== whole.use) return whole;
  const key = ts.isElementAccessExpression(access) ? evaluate(project, access.argumentExpression) : access.name.text;
  const leadsThere = typeof step === 'string' ? key?.toString() === step : 'index' in step && key === step.index;
  if (key === undefined || !leadsThere) return whole;
  return partReadBy(project, { use: access, steps: whole.steps.slice(0, -1) });
}

function isUnderCast(use: ts.Expression): boolean {
  return (
    ts.findAncestor(use.parent, node =>
      isWrapper(node) ? castType(node) !== undefined && !isConstCast(node) : 'quit',
    ) !== undefined
  );
}
