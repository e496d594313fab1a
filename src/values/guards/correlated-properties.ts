import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import type { Typedef } from '../../contracts/model.js';
import { memberIndexOf } from '../../contracts/typedef-lists.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { initializerOf } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { regionOf } from '../../syntax/references.js';
import { unwrap } from '../../syntax/wrappers.js';
import { takenFrom } from '../storage/sources.js';
import { guardsOf, isTestedBefore, MAX_GUARDS, startOf } from './guard-index.js';
import { testsBefore } from './indirect-guards.js';

/* The properties of one object go together, as a token's kind and its text do. A test of one may decide the other. */

/** The parameters or the elements of a pattern that are declared beside a variable. */
export function variablesBoundWith(variable: ts.ParameterDeclaration | ts.BindingElement): readonly ts.Node[] {
  const all: readonly ts.Node[] = ts.isParameter(variable) ? variable.parent.parameters : variable.parent.elements;
  return all.filter(other => other !== variable && !ts.isOmittedExpression(other));
}

function variableOf(project: Project, node: ts.Expression): ts.Node | undefined {
  const variable = ts.isIdentifier(node) ? declarationOf(symbolOf(project, node)) : undefined;
  return variable?.getSourceFile() === node.getSourceFile() ? variable : undefined;
}

/** The object that a value is read from, or was copied from. */
function holderOfValue(project: Project, use: ts.Expression): ts.Expression | undefined {
  const variable = variableOf(project, use);
  const source = unwrap((variable && takenFrom(variable)) ?? use);
  if (variable && ts.isBindingElement(variable)) return source === use ? undefined : source;
  return isAccess(source) ? unwrap(source.expression) : undefined;
}

/** Whether any test on the object that a value is read from comes before this use of it. */
export function isHolderChosen(project: Project, use: ts.Expression): boolean {
  const variable = variableOf(project, use);
  const holder = holderOfValue(project, use);
  // A callback's other parameter is the index.
  const isOfCallback = variable && ts.isParameter(variable) && takenFrom(variable) !== undefined;
  const siblings = variable && (isOfCallback || ts.isBindingElement(variable)) ? variablesBoundWith(variable) : [];
  if (siblings.some(sibling => isTestedBefore(project, sibling, use.pos))) return true;
  return holder !== undefined && testsBefore(project, holder, use).some(({ kind }) => kind !== 'write');
}

/** `expect(Kind.Star).kind`, `on(Kind.Star, token => …)` or `{ [Kind.Star]: token => … }`: a member picked the object. */
function isPickedByMember(project: Project, use: ts.Expression, typedef: Typedef): boolean {
  const holder = holderOfValue(project, use);
  const variable = variableOf(project, holder ?? use);
  const isMember = (key: ts.Expression): boolean => {
    const root = constantOf(project, key)?.root;
    return root !== undefined && memberIndexOf(typedef).byRoot.has(root);
  };
  const declared = variable && ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable;
  if (!declared || !ts.isParameter(declared)) {
    const made = holder && unwrap((variable && initializerOf(variable)) ?? holder);
    return made !== undefined && ts.isCallExpression(made) && made.arguments.some(isMember);
  }
  const entry = ts.isExpression(declared.parent) ? declared.parent.parent : declared.parent;
  if (ts.isCallExpression(entry)) return entry.arguments.some(isMember);
  if (ts.isArrayLiteralExpression(entry)) return entry.elements.slice(0, 1).some(isMember);
  const key = ts.isObjectLiteralElement(entry) ? entry.name : undefined;
  return key !== undefined && ts.isComputedPropertyName(key) && isMember(key.expression);
}

/** Whether a method reads a field that one of its callers in the class has just tested. */
function isTestedByCaller(project: Project, use: ts.Expression): boolean {
  const variable = variableOf(project, use);
  const method = regionOf(use);
  const field = unwrap((variable && initializerOf(variable)) ?? use);
  if (!ts.isMethodDeclaration(method) || !isAccess(field) || startOf(field).kind !== ts.SyntaxKind.ThisKeyword)
    return false;
  return usesOf(project, method)
    .slice(0, MAX_GUARDS)
    .some(call =>
      guardsOf(project, field, regionOf(call)).some(({ node, kind }) => kind !== 'write' && node.end <= call.pos),
    );
}

/** Whether something other than a test of the value itself may have left only some members of its typedef. */
export function mayBeNarrowed(project: Project, use: ts.Expression, typedef: Typedef): boolean {
  return isHolderChosen(project, use) || isPickedByMember(project, use, typedef) || isTestedByCaller(project, use);
}
