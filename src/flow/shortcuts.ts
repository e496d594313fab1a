import ts from 'typescript';
import { isPlatformOption, type Entry } from '../annotations/external/entries.js';
import { declarationsOfEntry } from '../annotations/external/resolution.js';
import { elementPlace, isConstrained, type Place } from '../annotations/model.js';
import { placeOf } from '../annotations/places.js';
import type { Family } from '../annotations/tag-names.js';
import { ANY_CALLEE, usageOf } from '../annotations/usage.js';
import { perProject, type Project } from '../project/project.js';
import { parameterAt, signatureIn } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf, type Access } from '../syntax/names.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { forwardingOf, isCall, writtenCalleeOf, type Call } from '../values/calls.js';
import { valuesOf } from '../values/values-of.js';
import { judge } from '../values/verdicts/judge.js';
import {
  constrainsValue,
  entriesFor,
  entriesNamed,
  hasFamily,
  isCatalogued,
  isOtherMember,
  namesOf,
  type EntryTest,
} from './candidates.js';
import { namesBehind } from './renames.js';
import { hasAnyAnnotations, isPlainConstant, mayBeKnown } from './shapes.js';

/*
 * Every question here is "may there be a report?", answered without computing a type. Saying yes is always right, and
 * a test checks that saying yes to all of them changes no report.
 */

export { hasAnyAnnotations, mayBeKnown };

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

/** Whether any parameter, variable or result that goes by this name can be constrained by the user's annotations. */
export function mayBeAnnotated(project: Project, name: string | undefined): boolean {
  const { values, valueNames } = usageOf(project);
  return values || (name !== undefined && valueNames.has(name));
}

/** What is called: `f` in `f(…)`, and possibly in `f.call(…)`. */
function targetOf(call: Call): ts.Expression {
  const callee = writtenCalleeOf(call);
  return forwardingOf(call) ? (unwrap(callee) as Access).expression : callee;
}

function declarationsOf(project: Project, entries: readonly Entry[]): ts.Node[] {
  return entries.flatMap(entry => [...declarationsOfEntry(project, entry)]);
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
  target?: ts.Expression,
): boolean {
  if (mayBeAnnotated(project, name)) return !value || mayBeKnown(project, value);
  const entries = entriesNamed(project, name, constrainsValue);
  if (
    entries.length === 0 ||
    (target && isOtherMember(project, target, entries)) ||
    (value && !mayBeKnown(project, value))
  )
    return false;
  const declarations = declarationsOf(project, entries);
  return value
    ? !passesAll(
        project,
        value,
        declarations.map(declaration => placeOf(project, declaration)),
      )
    : declarations.length > 0;
}

const placesByIndex = perProject<Entry, (readonly Place[] | undefined)[] | undefined>(() => [], undefined);

function placesOfArgument(project: Project, entry: Entry, index: number): readonly Place[] {
  const known = placesByIndex(project, entry) ?? [];
  return (known[index] ??= declarationsOf(project, [entry]).flatMap(declaration => {
    const signature = signatureIn(declaration);
    const parameter = signature && parameterAt(signature, index);
    const keys = [String(index), (parameter && nameOf(parameter)) ?? ''];
    if (!parameter || !keys.some(key => entry.params && Object.hasOwn(entry.params, key))) return [];
    const place = placeOf(project, parameter);
    return [ts.isRestParameter(parameter) ? elementPlace(place) : place];
  }));
}

function mayCallAnnotated(project: Project, call: Call): boolean {
  const callee = unwrap(writtenCalleeOf(call));
  // `levels.push(300)` stores into the annotated `levels`.
  const references = isAccess(callee) ? [callee, callee.expression] : [callee];
  return references.some(reference => namesOf(project, reference).some(name => mayBeAnnotated(project, name)));
}

export function mayFaultArguments(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const { values, sizes, valueNames } = usageOf(project);
  const args = call.arguments;
  const isKnown = (argument: ts.Expression): boolean => mayBeKnown(project, argument);
  // A rest parameter's size counts the arguments, whatever they are.
  if (values) return sizes || (args?.some(isKnown) ?? false);
  if (valueNames.size > 0 && mayCallAnnotated(project, call)) return true;
  if (!args?.length) return false;

  const target = targetOf(call);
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
        entries.flatMap(entry => placesOfArgument(project, entry, index)),
      ),
  );
}

/** Whether an expression can hold a value that was declared with a typedef. */
export function mayBeTypedef(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const isAnywhere = usageOf(project).typedefs || project.settings.annotations.length > 0;
  switch (node.kind) {
    case SyntaxKind.BinaryExpression: {
      const { left, right } = node as ts.BinaryExpression;
      return (
        isAnywhere ||
        [right, left].some(side => side.kind !== SyntaxKind.BinaryExpression && mayBeTypedef(project, side))
      );
    }
    case SyntaxKind.AwaitExpression:
      return mayBeTypedef(project, (node as ts.AwaitExpression).expression);
    case SyntaxKind.CallExpression:
      return isAnywhere || isCatalogued(project, targetOf(node as Call), statesTypedef);
    case SyntaxKind.Identifier:
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
      return isAnywhere ? mayBeKnown(project, node) : isCatalogued(project, node, statesTypedef);
    default:
      return false;
  }
}

export function mayHaveTag(project: Project, family: Family, name: string | undefined): boolean {
  return mayUse(project, family) || declarationsOf(project, entriesNamed(project, name, hasFamily(family))).length > 0;
}

export function mayCallTagged(project: Project, family: Family, call: Call): boolean {
  return mayUse(project, family) || entriesFor(project, targetOf(call), hasFamily(family)).length > 0;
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
