import ts from 'typescript';
import { isPlatformOption, type Entry } from '../annotations/external/entries.js';
import { declarationsOfEntry } from '../annotations/external/resolution.js';
import { elementPlace } from '../annotations/model.js';
import { placeOf } from '../annotations/places.js';
import type { Family } from '../annotations/tag-names.js';
import { typedefsListing } from '../annotations/typedef-lists.js';
import { ANY_CALLEE, usageOf } from '../annotations/usage.js';
import { constantOfSymbol } from '../constants/constant.js';
import { isBitwise } from '../constants/operators.js';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { staticSymbolOf } from '../symbols/names.js';
import { calledBy, forwardingOf, isCall, type Call } from '../syntax/calls.js';
import { initializerOf, parameterAt, signatureIn } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf, type Access } from '../syntax/names.js';
import { walk } from '../syntax/walk.js';
import { isWrapper, unwrap, withWrappers } from '../syntax/wrappers.js';
import { valuesOf } from '../values/values-of.js';
import { judge } from '../values/verdicts/judge.js';
import {
  constrainsValue,
  entriesFor,
  entriesNamed,
  entriesOfMember,
  hasFamily,
  isCatalogued,
  type EntryTest,
} from './gates/candidates.js';
import { hasAnyAnnotations, mayBeAnnotated, mayExpectAnnotated } from './gates/carriers.js';
import { namesBehind } from './gates/renames.js';
import { isPlainConstant, mayBeKnown, mayInterestCatalog } from './gates/shapes.js';

/*
 * Every question here is "may there be a report?", answered without computing a type. Saying yes is always right, and
 * a test checks that saying yes to all of them changes no report.
 */

export { hasAnyAnnotations, mayBeAnnotated, mayBeKnown, mayInterestCatalog };

const { SyntaxKind } = ts;

const statesThread = hasFamily('thread');
const constrainsArguments: EntryTest = entry => entry.params !== undefined;
const statesTypedef: EntryTest = entry => (entry.tags?.includes('Def') ?? false) && !isPlatformOption(entry);

export function mayUse(project: Project, family: Family): boolean {
  return usageOf(project).families.has(family);
}

export function mayHaveTypedefs(project: Project): boolean {
  return usageOf(project).typedefs;
}

function declarationsOf(project: Project, entries: readonly Entry[]): ts.Node[] {
  return entries.flatMap(entry => [...declarationsOfEntry(project, entry)]);
}

/** Whether a value is certainly fine for each of the catalog's declarations that it may be meant for. */
function passesAll(project: Project, value: ts.Expression, declarations: readonly ts.Node[]): boolean {
  if (declarations.length === 0 || !mayInterestCatalog(project, value)) return true;
  const passes = (declaration: ts.Node): boolean => {
    const place = placeOf(project, declaration);
    const isRest = ts.isParameter(declaration) && ts.isRestParameter(declaration);
    return judge(project, valuesOf(project, value), isRest ? elementPlace(place) : place).length === 0;
  };
  return isPlainConstant(project, value) && declarations.every(passes);
}

function mayFaultCatalogued(project: Project, entries: readonly Entry[], value: ts.Expression | undefined): boolean {
  if (entries.length === 0 || (value && !mayInterestCatalog(project, value))) return false;
  return !value || !passesAll(project, value, declarationsOf(project, entries));
}

/** For a property of an object literal, or a JSX attribute. */
export function mayFaultProperty(
  project: Project,
  property: ts.Node,
  name: string | undefined,
  value: ts.Expression,
): boolean {
  if (!mayBeKnown(project, value)) return false;
  const isAnnotated = mayBeAnnotated(project, name) || mayExpectAnnotated(project, property.parent);
  return isAnnotated || mayFaultCatalogued(project, entriesNamed(project, name, constrainsValue), value);
}

/** For an assignment. A compound one has no `value` of its own. */
export function mayFaultStore(project: Project, target: ts.Expression, value: ts.Expression | undefined): boolean {
  if (value && !mayBeKnown(project, value)) return false;
  if (mayBeAnnotated(project, target)) return true;
  const entries = isAccess(target) ? entriesNamed(project, lastNameOf(target), constrainsValue) : [];
  return mayFaultCatalogued(project, entriesOfMember(project, target, entries), value);
}

const parametersByIndex = perProject<Entry, (readonly ts.Node[] | undefined)[] | undefined>(() => [], undefined);

/** The parameters that an entry constrains and that take the argument at `index`. */
function parametersAt(project: Project, entry: Entry, index: number): readonly ts.Node[] {
  const known = parametersByIndex(project, entry) ?? [];
  return (known[index] ??= declarationsOf(project, [entry]).flatMap(declaration => {
    const signature = signatureIn(declaration);
    const parameter = signature && parameterAt(signature, index);
    const keys = [String(index), (parameter && nameOf(parameter)) ?? ''];
    return parameter && keys.some(key => entry.params && Object.hasOwn(entry.params, key)) ? [parameter] : [];
  }));
}

export function mayFaultArguments(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const args = call.arguments;
  const isKnown = (argument: ts.Expression): boolean => mayInterestCatalog(project, argument);
  if (usageOf(project).values && mayBeAnnotated(project, call)) return true;
  if (!args?.length) return false;

  const target = calledBy(call);
  // Most calls of a catalogued name pass nothing that can be known, and need no entry resolved.
  if (!isCatalogued(project, target, constrainsArguments) || !args.some(isKnown)) return false;
  const entries = entriesFor(project, target, constrainsArguments);
  if (
    entries.length === 0 ||
    forwardingOf(call) ||
    args.some(argument => ts.isSpreadElement(argument) && isKnown(argument))
  )
    return entries.length > 0;
  return args.some(
    (argument, index) =>
      !passesAll(
        project,
        argument,
        entries.flatMap(entry => parametersAt(project, entry, index)),
      ),
  );
}

/** Whether an expression can hold a value that was declared with a typedef. */
export function mayBeTypedef(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (usageOf(project).typedefs && mayBeAnnotated(project, expression)) return true;
  switch (node.kind) {
    case SyntaxKind.BinaryExpression: {
      const { left, right } = node as ts.BinaryExpression;
      return [right, left].some(side => side.kind !== SyntaxKind.BinaryExpression && mayBeTypedef(project, side));
    }
    case SyntaxKind.AwaitExpression:
      return mayBeTypedef(project, (node as ts.AwaitExpression).expression);
    case SyntaxKind.CallExpression:
      return isCatalogued(project, calledBy(node as Call), statesTypedef);
    case SyntaxKind.Identifier:
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
      return isCatalogued(project, node, statesTypedef);
    default:
      return false;
  }
}

/** For `subject === other`, and for a `switch` with its cases. */
export function mayFaultComparison(
  project: Project,
  subject: ts.Expression,
  others: readonly ts.Expression[],
): boolean {
  if (!mayBeTypedef(project, subject)) return false;
  if (!isAccess(subject) || mayBeAnnotated(project, subject)) return others.some(other => mayBeKnown(project, other));
  const entries = entriesOfMember(project, subject, entriesNamed(project, lastNameOf(subject), statesTypedef));
  return others.some(other => mayFaultCatalogued(project, entries, other));
}

/** Whether two operands of a chain of `|`, `&` and `^` can each be of a typedef. */
export function mayMixTypedefs(project: Project, chain: ts.BinaryExpression): boolean {
  let count = 0;
  walk(chain, node => {
    if (
      isWrapper(node) ||
      ts.isBinaryExpression(node) ||
      ts.isPrefixUnaryExpression(node) ||
      ts.isConditionalExpression(node)
    )
      return true;
    const isReference = ts.isIdentifier(node) || isAccess(node) || isCall(node);
    const constant = isReference ? constantOfSymbol(project, staticSymbolOf(project, node)) : undefined;
    const source = constant && ts.isVariableDeclaration(constant.root) ? initializerOf(constant.root) : undefined;
    const isMix = source !== undefined && ts.isBinaryExpression(source) && isBitwise(source.operatorToken.kind);
    if (
      isReference &&
      (isMix || (constant && typedefsListing(project, constant).length > 0) || mayBeAnnotated(project, node))
    )
      count++;
    return false;
  });
  return count > 1;
}

export function mayHaveTag(project: Project, family: Family, name: string | undefined): boolean {
  return (
    (mayUse(project, family) && (name === undefined || mayBeAnnotated(project, name))) ||
    declarationsOf(project, entriesNamed(project, name, hasFamily(family))).length > 0
  );
}

export function mayCallTagged(project: Project, family: Family, call: Call): boolean {
  return (
    (mayUse(project, family) && mayBeAnnotated(project, call)) ||
    entriesFor(project, calledBy(call), hasFamily(family)).length > 0
  );
}

/** Whether a name in running code can refer to something with a thread, permission, API level or restriction. */
export function mayNameRequirement(project: Project, node: ts.Identifier | Access | ts.BindingElement): boolean {
  const { requirementNames, families } = usageOf(project);
  const isKnown = (name: string | undefined): boolean =>
    name !== undefined &&
    (requirementNames.has(name) || (families.has('thread') && entriesNamed(project, name, statesThread).length > 0));
  if (ts.isBindingElement(node)) return isKnown(keyOfBinding(node));
  const { parent } = withWrappers(node);
  if (requirementNames.has(ANY_CALLEE) && (isCall(parent) || ts.isExpressionWithTypeArguments(parent))) return true;
  // A module's export may have been renamed on its way here, and a default export may have no name at all.
  const names = namesBehind(project, node.getSourceFile(), lastNameOf(node) ?? '');
  return names.some(name => name === 'default' || isKnown(name));
}
