// Finds the expressions that are a function or name it, also through variables, members and `bind`.
import ts from 'typescript';
import type { Project } from '../project/project.js';
import { methodCalledOn } from '../syntax/calls.js';
import { initializerOf, isAssignment } from '../syntax/declarations.js';
import { lastNameOf } from '../syntax/names.js';
import { outermostValueOf } from '../syntax/value-paths.js';
import { symbolOf } from './names.js';
import { providerOf } from './origins.js';
import { usesInProgram, usesOfMember } from './references.js';

/** Code that runs when it is called: a function, or a class for its constructor and fields. */
export type Callable = ts.SignatureDeclaration | ts.ClassLikeDeclaration;

export function isCallable(node: ts.Node): node is Callable {
  return ts.isFunctionLike(node) || ts.isClassLike(node);
}

/** Sifts uses by their syntax, before a type is needed. */
type UseFilter = (use: ts.Node) => boolean;

/** The uses of a variable, parameter or member in all files, each with the casts and choices around it. */
export function usesOfHolder(project: Project, holder: ts.Node, isWanted: UseFilter): ts.Node[] {
  const isMember = ts.isClassElement(holder) || ts.isObjectLiteralElementLike(holder);
  const uses = isMember ? usesOfMember(project, holder, isWanted) : usesInProgram(project, holder).filter(isWanted);
  return uses.map(outermostValueOf);
}

/** The expressions that are a function or class, or name it. */
export function usesOfCallable(project: Project, callable: Callable, isWanted: UseFilter): ts.Node[] {
  const named = !ts.isExpression(callable) || callable.name ? usesOfHolder(project, callable, isWanted) : [];
  return ts.isExpression(callable) ? [outermostValueOf(callable), ...named] : named;
}

/** The expressions that give the same function next: what `bind` makes of it, and the uses of what holds it. */
export function aliasesOf(project: Project, value: ts.Node, isWanted: UseFilter): ts.Node[] {
  const { parent } = value;
  const method = methodCalledOn(value);
  if (method?.name === 'bind') return [outermostValueOf(method.call)];
  if (initializerOf(parent) !== value) return [];
  const holder = isAssignment(parent) ? symbolOf(project, parent.left)?.valueDeclaration : parent;
  return holder && providerOf(project, holder) === 'own' ? usesOfHolder(project, holder, isWanted) : [];
}

/** Whether a call gives back a component that renders its argument, and runs nothing now. */
export function wrapsComponent(call: ts.Node): call is ts.CallExpression {
  const name = ts.isCallExpression(call) ? lastNameOf(call.expression) : undefined;
  return /^(?:memo|forwardRef|observer)$/.test(name ?? '');
}
