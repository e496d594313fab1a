import ts from 'typescript';
import { constantOfDeclaration, constantOfSymbol, evaluate } from '../constants/constant.js';
import type { Enumeration } from '../constants/enumerations.js';
import { literalText, type Primitive } from '../constants/primitive.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { declarationOf, staticSymbolOf } from '../symbols/names.js';
import { initializerOf } from '../syntax/declarations.js';
import { excerpt } from '../syntax/names.js';
import { dottedNameOf } from '../syntax/references.js';
import { isJavaScript, unwrap } from '../syntax/wrappers.js';
import { AnnotationProblem } from './constraints.js';
import type { Member, Typedef } from './model.js';

export function literalMember(value: Primitive): Member {
  return { label: literalText(value), value };
}

export const membersOfEnumeration = oncePerProject((project, enumeration: Enumeration): readonly Member[] =>
  enumeration.members.map(({ name, declaration, value }) => {
    const path = [enumeration.name, name];
    return { label: path.join('.'), path, value, constant: constantOfDeclaration(project, declaration) };
  }),
);

function baseOf(type: ts.Type): Typedef['base'] | 'unknown' | 'other' {
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  const has = (flags: ts.TypeFlags): boolean => parts.some(part => (part.flags & flags) !== 0);
  if (has(ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) return 'number';
  if (has(ts.TypeFlags.StringLike)) return 'string';
  return has(ts.TypeFlags.Any | ts.TypeFlags.Unknown) ? 'unknown' : 'other';
}

/** The members that a name stands for: itself, or all that it holds if it is an enum, an object or a list. */
export function membersNamed(
  project: Project,
  symbol: ts.Symbol,
  path: readonly string[],
  base: Typedef['base'],
): Member[] {
  const label = path.join('.');
  const constant = constantOfSymbol(project, symbol);
  const found = constant?.value === undefined ? baseOf(project.checker.getTypeOfSymbol(symbol)) : base;
  if (found === 'other' || symbol.flags & ts.SymbolFlags.Enum) return membersInside(project, symbol, path, base);
  // JavaScript and declaration files often cannot say `readonly`. A TypeScript source can.
  const isChangeable =
    constant?.mutable && !isJavaScript(constant.root) && !constant.root.getSourceFile().isDeclarationFile;
  if (!constant || isChangeable) throw new AnnotationProblem(`\`${label}\` is not a constant`);
  if (found !== base && found !== 'unknown') throw new AnnotationProblem(`\`${label}\` is not a ${base}`);
  return [{ label, path, constant, value: constant.value }];
}

function membersInside(
  project: Project,
  container: ts.Symbol,
  path: readonly string[],
  base: Typedef['base'],
): Member[] {
  const declaration = declarationOf(container);
  const initializer = declaration && initializerOf(declaration);
  const list = initializer && unwrap(initializer);
  const isVariable = declaration && ts.isVariableDeclaration(declaration) && !constantOfSymbol(project, container);
  const members =
    list && ts.isArrayLiteralExpression(list)
      ? list.elements.flatMap(element => membersOfElement(project, element, base))
      : propertyMembers(project, project.checker.getTypeOfSymbol(container), path);
  if (members.length === 0 || isVariable) throw new AnnotationProblem(`\`${path.join('.')}\` is not a constant`);
  const fitting = list && ts.isArrayLiteralExpression(list) ? members : constantsOfBase(project, members, base);
  // With none that fits, the first of them makes the message.
  return fitting.length > 0 ? fitting : members;
}

/** The constants of a class, an object or a module that have a typedef's type. A counter beside `readonly` ones is none. */
export function constantsOfBase(project: Project, members: readonly Member[], base: Typedef['base']): Member[] {
  const ofBase = members.filter(({ value, constant }) => {
    if (value !== undefined) return (typeof value === 'string') === (base === 'string');
    const found = constant && baseOf(project.checker.getTypeAtLocation(constant.declaration));
    return found === base || found === 'unknown';
  });
  const fixed = ofBase.filter(({ constant }) => !constant?.mutable || !ts.isPropertyDeclaration(constant.declaration));
  return fixed.length > 0 ? fixed : ofBase;
}

function membersOfElement(project: Project, element: ts.Expression, base: Typedef['base']): Member[] {
  const constant = constantOfSymbol(project, staticSymbolOf(project, element));
  const label = dottedNameOf(element) ?? excerpt(element);
  const value = constant?.value ?? evaluate(project, element);
  if (constant) return [{ label, path: label.split('.'), constant, value }];
  if (value === undefined) throw new AnnotationProblem(`\`${label}\` is not a constant ${base}`);
  return [literalMember(value)];
}

/** The constants among the properties of an enum, object, class or module. */
export function propertyMembers(project: Project, type: ts.Type, containerPath: readonly string[]): Member[] {
  const { checker } = project;
  if (checker.isArrayType(type) || checker.isTupleType(type)) return [];
  return checker.getPropertiesOfType(type).flatMap(property => {
    const symbol = property.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(property) : property;
    const constant = constantOfSymbol(project, symbol);
    if (!constant || (constant.value === undefined && baseOf(checker.getTypeOfSymbol(symbol)) === 'other')) return [];
    const path = [...containerPath, property.name];
    return [{ label: path.join('.'), path, constant, value: constant.value }];
  });
}
