import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { catalogEntriesNamed } from '../../contracts/entries/entries.js';
import { declarationsOfEntry } from '../../contracts/entries/resolution.js';
import { packageNameOf } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import { ancestorsOf } from '../../symbols/inheritance.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isReassigned } from '../../symbols/references.js';
import { heritageOf, initializerOf, parameterAt } from '../../syntax/declarations.js';
import { closureOf } from '../../syntax/lists.js';
import { lastNameOf, nameOf } from '../../syntax/names.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';

/*
 * Classes that are made by `Base.extend({…})`, as in Backbone and Ember. The call's type is often `any`, so the way up is
 * read from the syntax, as far as the first class that is declared as one.
 */

type ExtendCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

export interface Extension {
  /** `Base`, as it is written. */
  readonly base: ts.Expression;
  /** The mixins and objects that lie between, nearest first. */
  readonly layers: readonly ts.ObjectLiteralExpression[];
  /** The instances of the class at the top. */
  readonly instances: readonly ts.Type[];
  /** Whether that class gives each method a `this._super`. */
  readonly hasSuper: boolean;
}

export function isExtendCall(node: ts.Node): node is ExtendCall {
  return (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === 'extend'
  );
}

/** Ember's `Mixin.create(…)`, going by its names. */
export function isMixinCall(node: ts.Node): boolean {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  if (!callee || !ts.isPropertyAccessExpression(callee)) return false;
  return callee.name.text === 'create' && lastNameOf(callee.expression) === 'Mixin';
}

export function objectsIn(call: ts.CallExpression): ts.ObjectLiteralExpression[] {
  return call.arguments.map(unwrap).filter(ts.isObjectLiteralExpression);
}

/** One step up: from a call to its base, and from a name to its value. */
function above(project: Project, node: ts.Expression): ts.Expression[] {
  if (isExtendCall(node)) return [unwrap(node.expression.expression)];
  const holder = declarationOf(symbolOf(project, node));
  const mayChange =
    holder && (ts.isParameter(holder) || (ts.isVariableDeclaration(holder) && isReassigned(project, holder)));
  const value = holder && !mayChange ? initializerOf(holder) : undefined;
  return value ? [unwrap(value)] : [];
}

/** Backbone's second argument holds the statics, where Ember takes any number of mixins. */
function holdsMethods(extend: ts.Type | undefined, index: number): boolean {
  const parameters = (extend?.getCallSignatures() ?? []).flatMap(
    ({ declaration }) => (declaration && parameterAt(declaration, index)) ?? [],
  );
  return index === 0 || (parameters.length > 0 && !parameters.some(found => /static|class/i.test(nameOf(found) ?? '')));
}

/** The objects behind some arguments, last first. Those in `Mixin.create(…)` count too. */
function layersIn(project: Project, args: readonly ts.Expression[]): ts.ObjectLiteralExpression[] {
  const next = (node: ts.Expression): ts.Expression[] => {
    if (!ts.isCallExpression(node)) return above(project, node);
    return isMixinCall(node) ? node.arguments.map(unwrap).reverse() : [];
  };
  return closureOf(args.map(unwrap).reverse(), next).filter(ts.isObjectLiteralExpression);
}

/** What lies above a class that extends `base`. For an object that is given to `extend`, `before` are the arguments before it. */
export function extensionOf(
  project: Project,
  base: ts.Expression,
  before: readonly ts.Expression[] = [],
): Extension | undefined {
  const { checker } = project;
  const chain = closureOf([unwrap(base)], node => above(project, node));
  const top = checker.getTypeAtLocation(chain.at(-1) ?? base);
  const instances = unionConstituents(top).flatMap(part =>
    part.getConstructSignatures().map(found => found.getReturnType()),
  );
  const property = top.getProperty('extend');
  const extend = property && checker.getTypeOfSymbol(property);
  if (instances.length === 0 || !holdsMethods(extend, before.length)) return undefined;
  const lists = [before, ...chain.filter(isExtendCall).map(call => call.arguments)];
  return {
    base,
    layers: lists.flatMap(args =>
      layersIn(
        project,
        args.filter((_, index) => holdsMethods(extend, index)),
      ),
    ),
    instances,
    // Ember's own types leave `_super` out, but not `reopen`.
    hasSuper: top.getProperty('reopen') !== undefined || instances.some(type => type.getProperty('_super')),
  };
}

/** A mixin of Ember's does not know its class, but that class is a `CoreObject`. */
function extensionOfMixin(project: Project, call: ts.CallExpression, before: ts.Expression[]): Extension | undefined {
  const create = declarationOf(symbolOf(project, call.expression));
  const isEmbers =
    create && /^(ember-source|@ember\/object)$/.test(packageNameOf(project, create.getSourceFile().fileName) ?? '');
  const entries = isEmbers ? catalogEntriesNamed(project, 'init').filter(({ name }) => name === 'CoreObject.init') : [];
  const instances = entries
    .flatMap(entry => [...declarationsOfEntry(project, entry)])
    .map(init => project.checker.getTypeAtLocation(init.parent));
  return instances.length > 0
    ? { base: call, layers: layersIn(project, before), instances, hasSuper: true }
    : undefined;
}

/** What an object extends, if it is an argument of `extend` that holds the new class's methods. */
export function extensionOfObject(project: Project, object: ts.ObjectLiteralExpression): Extension | undefined {
  const argument = withWrappers(object);
  const call = argument.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const before = call.arguments.filter(other => other.end <= argument.pos);
  if (isExtendCall(call)) return extensionOf(project, call.expression.expression, before);
  return isMixinCall(call) ? extensionOfMixin(project, call, before) : undefined;
}

/** Whether a member's class or object extends the class of this name directly, and has no mixins. */
export function extendsOnly(project: Project, { parent }: ts.Node, className: string): boolean {
  const call = withWrappers(parent).parent;
  const isAlone = ts.isObjectLiteralExpression(parent) && isExtendCall(call) && call.arguments.length === 1;
  const base = isAlone ? call.expression.expression : heritageOf(parent, ts.SyntaxKind.ExtendsKeyword)[0]?.expression;
  const declarations = (base && symbolOf(project, base)?.declarations) ?? [];
  return declarations.some(found => ts.isClassLike(found) && nameOf(found) === className);
}

/** All that a member of an extension overrides, nearest first. */
export function membersAbove(project: Project, { layers, instances }: Extension, member: ts.Node): ts.Declaration[] {
  const key = nameOf(member);
  if (key === undefined) return [];
  const declared = instances.flatMap(type => type.getProperty(key)?.declarations ?? []);
  return [
    ...layers.flatMap(({ properties }) => properties.filter(property => nameOf(property) === key)),
    ...declared.flatMap(found => [found, ...(ancestorsOf(project, found) as ts.Declaration[])]),
  ];
}
