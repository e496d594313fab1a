import ts from 'typescript';
import { catalogEntriesNamed, type Entry } from '../annotations/external/entries.js';
import { tagsOfEntry } from '../annotations/external/matching.js';
import { declarationsOfEntry } from '../annotations/external/resolution.js';
import { heritageOf } from '../annotations/inheritance.js';
import { elementPlace, isConstrained, type Place } from '../annotations/model.js';
import { placeOf } from '../annotations/places.js';
import { TAG_SPECS, type Family } from '../annotations/tag-names.js';
import { ANY_CALLEE, usageOf } from '../annotations/usage.js';
import { declarationOf, staticSymbolOf, symbolOfIdentifier } from '../constants/symbols.js';
import { perProject, type Project } from '../project/project.js';
import { initializerOf, parameterAt, signatureIn } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf, type Access } from '../syntax/names.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { forwardingOf, isCall, writtenCalleeOf, type Call } from '../values/calls.js';
import { valuesOf } from '../values/values-of.js';
import { judge } from '../values/verdicts/judge.js';
import { isPlainConstant, mayBeKnown } from './shapes.js';

/*
 * Every question here is "may there be a report?", answered without computing a type. Saying yes is always right, and
 * a test checks that saying yes to all of them changes no report.
 */

export { mayBeKnown };

function hasOwnTag(entry: Entry, family: Family): boolean {
  return tagsOfEntry(entry).own.some(({ name }) => TAG_SPECS[name].family === family);
}

function catalogEntries({ settings }: Project, name: string | undefined): readonly Entry[] {
  return settings.catalog ? catalogEntriesNamed(name) : [];
}

function inCatalog(project: Project, name: string | undefined, test: (entry: Entry) => boolean): boolean {
  return catalogEntries(project, name).some(entry => test(entry) && declarationsOfEntry(project, entry).size > 0);
}

/** The names of what a declaration stands for: its own, and those behind `const b = a` and `class B extends A`. */
const namesBehind: (project: Project, declaration: ts.Node) => readonly string[] = perProject(
  (project, declaration: ts.Node) => {
    const own = [nameOf(declaration), ts.isBindingElement(declaration) ? keyOfBinding(declaration) : undefined];
    const source = ts.isClassLike(declaration)
      ? heritageOf(declaration, ts.SyntaxKind.ExtendsKeyword)[0]?.expression
      : initializerOf(declaration);
    return [...own.flatMap(name => name ?? []), ...(source ? namesOf(project, source) : [])];
  },
  [],
);

/** The names under which what an expression refers to may have been annotated. */
function namesOf(project: Project, expression: ts.Expression): readonly string[] {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) {
    const declaration = declarationOf(symbolOfIdentifier(project, inner));
    return declaration ? namesBehind(project, declaration) : [];
  }
  if (inner.kind === ts.SyntaxKind.SuperKeyword) {
    const owner = ts.findAncestor(inner, ts.isClassLike);
    return owner ? namesBehind(project, owner) : [];
  }
  if (ts.isCallExpression(inner) && lastNameOf(inner.expression) === 'bind' && isAccess(inner.expression))
    return namesOf(project, inner.expression.expression);
  const name = lastNameOf(inner);
  return name === undefined ? [] : [name];
}

function calleeNamesOf(project: Project, call: Call): readonly string[] {
  const callee = unwrap(writtenCalleeOf(call));
  const forwarded = forwardingOf(call) && isAccess(callee) ? namesOf(project, callee.expression) : [];
  return [...namesOf(project, callee), ...forwarded];
}

/** Whether any parameter, variable or result that goes by this name can be constrained by the user's annotations. */
export function mayBeAnnotated(project: Project, name: string | undefined): boolean {
  const { values, valueNames } = usageOf(project);
  return values || (name !== undefined && valueNames.has(name));
}

export function hasAnyAnnotations(project: Project): boolean {
  const { values, valueNames } = usageOf(project);
  return values || valueNames.size > 0;
}

/** Whether a value is certainly fine for every place that the catalog may have in store for it. */
function passesAll(project: Project, value: ts.Expression, places: readonly Place[]): boolean {
  const constrained = places.filter(isConstrained);
  if (constrained.length === 0 || !mayBeKnown(project, value)) return true;
  return (
    isPlainConstant(project, value) &&
    constrained.every(place => judge(project, valuesOf(project, value), place).length === 0)
  );
}

export function mayFaultProperty(
  project: Project,
  name: string | undefined,
  value: ts.Expression | undefined,
): boolean {
  if (mayBeAnnotated(project, name)) return !value || mayBeKnown(project, value);
  const entries = catalogEntries(project, name).filter(entry => hasOwnTag(entry, 'value'));
  if (entries.length === 0 || (value && !mayBeKnown(project, value))) return false;
  const places = entries.flatMap(entry =>
    [...declarationsOfEntry(project, entry)].map(declaration => placeOf(project, declaration)),
  );
  return value ? !passesAll(project, value, places) : places.length > 0;
}

const catalogSignatures = perProject((project, name: string): readonly ts.SignatureDeclaration[] => {
  const entries = catalogEntries(project, name).filter(entry => tagsOfEntry(entry).byParameter.size > 0);
  return [
    ...new Set(
      entries.flatMap(entry =>
        [...declarationsOfEntry(project, entry)].flatMap(declaration => signatureIn(declaration) ?? []),
      ),
    ),
  ];
}, []);

function placesOfArgument(project: Project, signatures: readonly ts.SignatureDeclaration[], index: number): Place[] {
  return signatures.flatMap(signature => {
    const parameter = parameterAt(signature, index);
    if (!parameter) return [];
    const place = placeOf(project, parameter);
    return [ts.isRestParameter(parameter) ? elementPlace(place) : place];
  });
}

export function mayFaultArguments(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const args = call.arguments ?? [];
  // A rest parameter's size counts the arguments, whatever they are.
  if (usageOf(project).values) return usageOf(project).sizes || args.some(argument => mayBeKnown(project, argument));
  const callee = unwrap(call.expression);
  const isMethod = isAccess(callee);
  const isUserNamed = (name: string | undefined): boolean => mayBeAnnotated(project, name);
  if (
    isMethod &&
    (isUserNamed(lastNameOf(callee.expression)) ||
      (hasAnyAnnotations(project) && namesOf(project, callee.expression).some(isUserNamed)))
  )
    return true;
  if (!hasAnyAnnotations(project) && (args.length === 0 || !project.settings.catalog)) return false;

  const names = calleeNamesOf(project, call);
  if (names.some(isUserNamed)) return true;
  if (
    !names.some(name => catalogEntries(project, name).length > 0) ||
    !args.some(argument => mayBeKnown(project, argument))
  )
    return false;
  const signatures = names.flatMap(name => catalogSignatures(project, name));
  if (signatures.length === 0) return false;
  if (forwardingOf(call) || args.some(ts.isSpreadElement)) return true;
  return args.some((argument, index) => !passesAll(project, argument, placesOfArgument(project, signatures, index)));
}

function isTypedefEntry(entry: Entry): boolean {
  return tagsOfEntry(entry).own.some(({ name }) => name.endsWith('Def'));
}

/** Whether an expression can hold a value that was declared with a typedef. */
export function mayBeTypedef(project: Project, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (ts.isBinaryExpression(inner))
    return (
      [inner.right, inner.left].some(side => !ts.isBinaryExpression(side) && mayBeTypedef(project, side)) ||
      usageOf(project).typedefs
    );
  if (ts.isAwaitExpression(inner)) return mayBeTypedef(project, inner.expression);
  if (!ts.isIdentifier(inner) && !isAccess(inner) && !ts.isCallExpression(inner)) return false;
  if (usageOf(project).typedefs || project.settings.annotations.length > 0) return mayBeKnown(project, inner);
  const source = ts.isIdentifier(inner)
    ? initializerOf(declarationOf(staticSymbolOf(project, inner)) ?? inner)
    : undefined;
  const reference = [source && unwrap(source), inner].find(node => node && ts.isCallExpression(node));
  const names =
    reference && ts.isCallExpression(reference) ? calleeNamesOf(project, reference) : namesOf(project, inner);
  return names.some(name => inCatalog(project, name, isTypedefEntry));
}

export function mayHaveTag(project: Project, family: Family, name: string | undefined): boolean {
  return usageOf(project).families.has(family) || inCatalog(project, name, entry => hasOwnTag(entry, family));
}

export function mayCallTagged(project: Project, family: Family, call: Call): boolean {
  return (
    usageOf(project).families.has(family) ||
    calleeNamesOf(project, call).some(name => mayHaveTag(project, family, name))
  );
}

export function mayUse(project: Project, family: Family): boolean {
  return usageOf(project).families.has(family);
}

export function mayHaveTypedefs(project: Project): boolean {
  return usageOf(project).typedefs;
}

/** Whether a name in running code can refer to something with a thread, permission, API level or restriction. */
export function mayNameRequirement(project: Project, node: ts.Identifier | Access | ts.BindingElement): boolean {
  const { requirementNames, families } = usageOf(project);
  const isKnown = (name: string | undefined): boolean =>
    name !== undefined &&
    (requirementNames.has(name) ||
      (families.has('thread') && inCatalog(project, name, entry => hasOwnTag(entry, 'thread'))));
  if (ts.isBindingElement(node)) return isKnown(keyOfBinding(node));
  const { parent } = withWrappers(node);
  if (requirementNames.has(ANY_CALLEE) && (isCall(parent) || ts.isExpressionWithTypeArguments(parent))) return true;
  const symbol = staticSymbolOf(project, node);
  const declaration = declarationOf(symbol);
  return (
    isKnown(lastNameOf(node)) ||
    symbol?.name === 'default' ||
    (declaration !== undefined && namesBehind(project, declaration).some(isKnown))
  );
}
