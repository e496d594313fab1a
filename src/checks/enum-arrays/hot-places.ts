import ts from 'typescript';
import { inheritedAnnotations } from '../../contracts/annotation.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { methodCalledOn } from '../../syntax/calls.js';
import { initializerOf, isAssignment } from '../../syntax/declarations.js';
import { isWritten } from '../../syntax/references.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import type { EnumArray } from './enum-arrays.js';
import { repeatsArgument, howOftenRuns, type Callable } from './loops.js';
import { hasFixedMembers } from './member-values.js';

export type Scope = 'loop' | 'function';

/** Why a place is hot. `called` is a function that another hot place calls. */
export type Hotness = 'loop' | 'callback' | 'tagged' | 'called' | 'function';

function hotnessOf(project: Project, node: ts.Node, scope: Scope): Hotness | undefined {
  const repetition = howOftenRuns(node);
  if (typeof repetition === 'string') return repetition === 'loop' ? 'loop' : undefined;
  if (scope === 'function' && !ts.isClassLike(repetition)) return 'function';
  return hotnessOfCallable(project, repetition);
}

/** Whether the enum is declared anew each time the array is built, so that no place near it would do for a cache. */
export function isRedeclaredEachTime({ call, target: { declaration } }: EnumArray): boolean {
  const repeater = (start: ts.Node): ts.Node | undefined =>
    ts.findAncestor(start, node => ts.isFunctionLike(node) || ts.isIterationStatement(node, false));
  const around = repeater(declaration);
  if (!around) return false;
  const nearest = repeater(call);
  const isInHead = nearest && ts.isForOfStatement(nearest) && call.end <= nearest.expression.end;
  return around === (isInHead ? repeater(nearest.parent) : nearest);
}

export function hotnessOfArray(project: Project, array: EnumArray, scope: Scope): Hotness | undefined {
  // `const point = { x, y } as const` in a loop is another object each time: nothing is built twice.
  if (!hasFixedMembers(array.target) && isRedeclaredEachTime(array)) return undefined;
  return hotnessOf(project, array.call, scope);
}

const knownHotness = oncePerProject(() => new Map<Callable, Hotness | undefined>());

/** Searches up the file's call graph, breadth first, for a caller that is hot in itself. */
function hotnessOfCallable(project: Project, start: Callable): Hotness | undefined {
  const known = knownHotness(project);
  if (known.has(start)) return known.get(start);
  const calleeOf = new Map<Callable, Callable | undefined>([[start, undefined]]);
  for (const current of calleeOf.keys()) {
    const found = known.has(current) ? (known.get(current) ?? []) : hotnessOrCallers(project, current);
    if (typeof found === 'string') {
      known.set(current, found);
      for (let callee = calleeOf.get(current); callee; callee = calleeOf.get(callee)) known.set(callee, 'called');
      return known.get(start);
    }
    for (const caller of found) if (!calleeOf.has(caller)) calleeOf.set(caller, current);
  }
  for (const cold of calleeOf.keys()) known.set(cold, undefined);
  return undefined;
}

function hotnessOrCallers(project: Project, callable: Callable): Hotness | Callable[] {
  if (isTagged(project, callable)) return 'tagged';
  const callers: Callable[] = ts.isConstructorDeclaration(callable) ? [callable.parent] : [];
  const references = new Set(referencesTo(project, callable));
  for (const reference of references) {
    const value = outermostValueOf(reference);
    const { parent } = value;
    if (ts.isCallExpression(parent) && repeatsArgument(project, parent, value)) return 'callback';
    const method = methodCalledOn(value);
    if (method?.name === 'bind') references.add(method.call);
    const holder = holderOfValue(project, value);
    for (const use of holder ? usesOf(project, holder) : []) references.add(use);
    const subclass = ts.isExpressionWithTypeArguments(parent) ? subclassWith(parent.parent) : undefined;
    if (subclass) callers.push(subclass);
    if (!runs(callable, value) && method?.name !== 'call' && method?.name !== 'apply') continue;
    const repetition = howOftenRuns(value);
    if (repetition === 'loop') return 'called';
    if (repetition !== 'once') callers.push(repetition);
  }
  return callers;
}

/** The variable or property that is given this value. */
function holderOfValue(project: Project, value: ts.Node): ts.Node | undefined {
  const { parent } = value;
  if (initializerOf(parent) !== value) return undefined;
  const holder = isAssignment(parent) ? symbolOf(project, parent.left)?.valueDeclaration : parent;
  return holder?.getSourceFile() === value.getSourceFile() ? holder : undefined;
}

function subclassWith(clause: ts.Node): ts.ClassLikeDeclaration | undefined {
  const isExtends = ts.isHeritageClause(clause) && clause.token === ts.SyntaxKind.ExtendsKeyword;
  return isExtends && ts.isClassLike(clause.parent) ? clause.parent : undefined;
}

function referencesTo(project: Project, callable: Callable): readonly ts.Node[] {
  const uses = callable.name ? usesOf(project, callable) : [];
  const isExpression =
    ts.isArrowFunction(callable) || ts.isFunctionExpression(callable) || ts.isClassExpression(callable);
  return isExpression ? [callable, ...uses] : uses;
}

function runs(callable: Callable, reference: ts.Node): boolean {
  if (ts.isAccessor(callable)) return ts.isSetAccessor(callable) === isWritten(reference as ts.Expression);
  const { parent } = reference;
  if (ts.isTaggedTemplateExpression(parent)) return parent.tag === reference;
  return ts.isCallOrNewExpression(parent) && parent.expression === reference;
}

/** The tag counts on the function, on one of its overloads, and on what it overrides or implements. */
function isTagged(project: Project, callable: Callable): boolean {
  const overloads = callable.name && project.checker.getSymbolAtLocation(callable.name)?.declarations;
  const signatures = ts.isClassLike(callable)
    ? callable.members.filter(ts.isConstructorDeclaration)
    : (overloads ?? [callable]);
  return signatures.some(
    signature => inheritedAnnotations(project, signature, ({ name }) => name === 'HotPath').length > 0,
  );
}
