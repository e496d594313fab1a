// Tells whether an enum array is built repeatedly: in a loop, a callback or a render, or in what one of those calls.
import ts from 'typescript';
import { inheritedAnnotations } from '../../contracts/annotation.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { aliasesOf, usesOfCallable, type Callable } from '../../symbols/function-uses.js';
import { ancestorsOf } from '../../symbols/inheritance.js';
import { symbolOf } from '../../symbols/names.js';
import { filesMentioning } from '../../symbols/word-index.js';
import { callOf, isCall } from '../../syntax/calls.js';
import { isStatic } from '../../syntax/declarations.js';
import { closureOf } from '../../syntax/lists.js';
import { identifiersIn, isWritten } from '../../syntax/references.js';
import { runsAsOftenAs } from '../../syntax/statements.js';
import { contains } from '../../syntax/walk.js';
import { handWrittenArray, type EnumArray } from './enum-arrays.js';
import { howOftenRuns, repeatsArgument } from './loops.js';
import { hasFixedMembers } from './member-values.js';
import { renderingOf, type Rendering } from './rendering.js';

export type Scope = 'loop' | 'function';

/** Why a place is hot. */
export interface Hotness {
  readonly cause: 'loop' | 'callback' | 'tagged' | 'function' | Rendering;
  /** Where the cause lies, if that is in a caller: a call in a loop, a callback, or a function. */
  readonly caller?: ts.Node;
}

export function hotnessOfArray(project: Project, { call, target }: EnumArray, scope: Scope): Hotness | undefined {
  // `const point = { x, y } as const` in a loop is another object each time: nothing is built twice.
  if (!hasFixedMembers(target) && runsAsOftenAs(call, target.declaration)) return undefined;
  const repetition = howOftenRuns(call);
  if (typeof repetition === 'string') return repetition === 'loop' ? { cause: 'loop' } : undefined;
  if (scope === 'function' && !ts.isClassLike(repetition)) return { cause: 'function' };
  return hotnessOfCallable(project, repetition);
}

const coldCallables = oncePerProject(() => new Set<Callable>());

/** Searches up the call graph, breadth first, for the nearest caller that is hot in itself. */
const hotnessOfCallable = oncePerProject((project, start: Callable): Hotness | undefined => {
  const cold = coldCallables(project);
  const reached = new Set([start]);
  for (const current of reached) {
    const found = cold.has(current) ? [] : hotnessOrCallers(project, current);
    if (!Array.isArray(found)) return found.caller === start ? { cause: found.cause } : found;
    for (const caller of found) reached.add(caller);
  }
  for (const callable of reached) cold.add(callable);
  return undefined;
});

const hotnessOrCallers = oncePerProject((project, callable: Callable): Hotness | Callable[] => {
  const cause = isTagged(project, callable) ? 'tagged' : renderingOf(project, callable);
  if (cause) return { cause, caller: callable };
  const callers: Callable[] = ts.isConstructorDeclaration(callable) ? [callable.parent] : [];
  const counts = (use: ts.Node): boolean =>
    use.getSourceFile() === callable.getSourceFile() || !isTestFile(project, use.getSourceFile());
  const uses = usesOfCallable(project, callable, counts);
  for (const value of closureOf(uses, use => (mayBeAnotherBody(project, use) ? [] : aliasesOf(project, use, counts)))) {
    const { parent } = value;
    const subclass = ts.isExpressionWithTypeArguments(parent) ? subclassWith(parent.parent) : undefined;
    if (subclass) callers.push(subclass);
    const isCallback = ts.isCallExpression(parent) && repeatsArgument(project, parent, value);
    if (!(isCallback || runs(callable, value)) || mayBeAnotherBody(project, value)) continue;
    if (isCallback)
      return {
        cause: 'callback',
        caller: contains(value, callable) && value.getSourceFile() === callable.getSourceFile() ? callable : value,
      };
    // The call of a hand-written `Color.values()` gets the report itself.
    if (handWrittenArray(project, parent)) continue;
    const repetition = howOftenRuns(value);
    if (repetition === 'loop') return { cause: 'loop', caller: value };
    if (repetition !== 'once') callers.push(repetition);
  }
  return callers;
});

/** Whether a method is read from a union of classes, or from one whose subclass overrides it. */
function mayBeAnotherBody(project: Project, value: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(value)) return false;
  const members = symbolOf(project, value)?.declarations?.filter(ts.isClassElement) ?? [];
  if (new Set(members.map(({ parent }) => parent)).size > 1) return true;
  const isExact = value.expression.kind === ts.SyntaxKind.SuperKeyword || ts.isNewExpression(value.expression);
  return (
    !isExact && members.some(member => !isStatic(member) && overriddenMembers(project, value.name.text).has(member))
  );
}

/** The members of one name that a class outside the tests overrides. */
const overriddenMembers = oncePerProject((project, name: string): ReadonlySet<ts.Node> => {
  const files = filesMentioning(project, name).filter(file => !isTestFile(project, file));
  const holders = files.flatMap(file => identifiersIn(file, file, name)).map(({ parent }) => parent);
  return new Set(holders.filter(ts.isClassElement).flatMap(member => ancestorsOf(project, member)));
});

function subclassWith(clause: ts.Node): ts.ClassLikeDeclaration | undefined {
  const isExtends = ts.isHeritageClause(clause) && clause.token === ts.SyntaxKind.ExtendsKeyword;
  return isExtends && ts.isClassLike(clause.parent) ? clause.parent : undefined;
}

function runs(callable: Callable, reference: ts.Node): boolean {
  if (ts.isAccessor(callable)) return ts.isSetAccessor(callable) === isWritten(reference as ts.Expression);
  const call = callOf(reference);
  return call !== undefined && isCall(call);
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
