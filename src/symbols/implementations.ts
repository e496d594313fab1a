// Finds the function body behind an expression, and tells whether a call is certain to run that body.
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { bodyOf, holderOf, initializerOf, parametersOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { identifiersIn, isWritten } from '../syntax/references.js';
import { unwrap } from '../syntax/wrappers.js';
import { symbolOf } from './names.js';
import { isReassigned, usesOf } from './references.js';
import { filesMentioning } from './word-index.js';

export type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** The function that an expression is, or that its declaration gives it. */
export function implementationOf(project: Project, expression: ts.Expression): Implementation | undefined {
  const candidates = [unwrap(expression), ...(symbolOf(project, expression)?.declarations ?? [])].map(node => {
    const initializer = ts.isParameter(node) || ts.isBindingElement(node) ? undefined : initializerOf(node);
    return initializer ? unwrap(initializer) : node;
  });
  const found = candidates.filter(node => bodyOf(node) !== undefined && !ts.isAccessor(node));
  return found.length === 1 ? (found[0] as Implementation) : undefined;
}

/** The function that calling this expression certainly runs: nothing reassigns or overrides it. */
export function certainCallee(project: Project, expression: ts.Expression): Implementation | undefined {
  const implementation = implementationOf(project, expression);
  if (!implementation) return undefined;
  if (readsArguments(implementation)) return undefined;
  return implementation === unwrap(expression) || isFinal(project, implementation) ? implementation : undefined;
}

function readsArguments(implementation: Implementation): boolean {
  const file = implementation.getSourceFile();
  return !ts.isArrowFunction(implementation) && identifiersIn(file, implementation, 'arguments').length > 0;
}

const isFinal = oncePerProject((project, implementation: Implementation): boolean => {
  const declaration = holderOf(implementation) ?? implementation;
  if (ts.isVariableDeclaration(declaration)) return !isReassigned(project, declaration);
  if (ts.isFunctionDeclaration(declaration)) return !usesOf(project, declaration).some(isWritten);
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  const isMember = ts.isClassElement(declaration) || ts.isObjectLiteralElementLike(declaration);
  if (!isMember || !name || !ts.isMemberName(name)) return false;
  const { members, assigned } = namesakesOf(project, name.text);
  if (members.length > MAX_NAMESAKES || assigned.has(declaration) || assigned.has(undefined)) return false;
  return !members.some(other => mayStandIn(project, other, declaration));
});

/** Each pair of members of one name takes a comparison of types. Among more than this many, none counts as final. */
const MAX_NAMESAKES = 100;

/** The members that have a name, and those of them that are assigned. `undefined` stands for an unknown member. */
const namesakesOf = oncePerProject((project, name: string) => {
  const members: ts.Node[] = [];
  const assigned = new Set<ts.Node | undefined>();
  for (const identifier of filesMentioning(project, name).flatMap(file => identifiersIn(file, file, name))) {
    const { parent } = identifier;
    const isMember = ts.isClassElement(parent) || ts.isObjectLiteralElementLike(parent);
    if (isMember && parent.name === identifier) members.push(parent);
    if (!isAccess(parent) || lastNameOf(parent) !== name || !isWritten(parent)) continue;
    for (const declaration of symbolOf(project, parent)?.declarations ?? [undefined]) assigned.add(declaration);
  }
  return { members, assigned };
});

/** Whether a member of the same name may override a method, or the types would let it stand in for the method. */
function mayStandIn({ checker }: Project, other: ts.Node, method: ts.Node): boolean {
  if (other.parent === method.parent) return false;
  if (ts.isClassLike(other.parent) && other.parent.heritageClauses) return true;
  return checker.isTypeAssignableTo(checker.getTypeAtLocation(other.parent), checker.getTypeAtLocation(method.parent));
}

/** The parameter that takes this argument, unless a spread or a rest parameter hides which it is. */
export function parameterFor(
  callee: Implementation,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): ts.ParameterDeclaration | undefined {
  const before = call.arguments?.filter(other => other.end <= argument.pos) ?? [];
  const parameter = before.some(ts.isSpreadElement) ? undefined : parametersOf(callee)[before.length];
  return parameter?.dotDotDotToken ? undefined : parameter;
}
