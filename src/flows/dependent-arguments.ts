import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { catalogEntriesNamed, type Entry } from '../contracts/entries/entries.js';
import { tagsOfEntry } from '../contracts/entries/matching.js';
import { declarationsOfEntry } from '../contracts/entries/resolution.js';
import { PLAIN } from '../contracts/model.js';
import { applyConstraints } from '../contracts/tag-application.js';
import { constraintsOf } from '../contracts/value-tags.js';
import { oncePerProject } from '../project/cache.js';
import { hasStrictNullChecks, type Project } from '../project/project.js';
import { calleeOf } from '../symbols/callees.js';
import { globalNameOf } from '../symbols/origins.js';
import { parametersOf, signatureIn } from '../syntax/declarations.js';
import { lastNameOf, nameOf } from '../syntax/names.js';
import { contains } from '../syntax/walk.js';
import { unwrap } from '../syntax/wrappers.js';
import { byteLengthOf } from '../values/byte-lengths.js';
import { contentsAt } from '../values/storage/contents.js';
import { exactLength, seenFrom, type Value } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

type Invocation = ts.CallExpression | ts.NewExpression;

const signaturesOf = oncePerProject((project, entry: Entry) =>
  [...declarationsOfEntry(project, entry)].flatMap(declaration => signatureIn(declaration) ?? []),
);

/** Where a call has the parameter of this name, if the overloads that take so many arguments agree. */
function positionOf(project: Project, entry: Entry, name: string, count: number): number | undefined {
  if (/^\d+$/.test(name)) return Number(name);
  const positions = signaturesOf(project, entry).flatMap(signature => {
    const parameters: readonly ts.ParameterDeclaration[] = parametersOf(signature);
    const takesCount =
      count <= parameters.length && parameters.slice(count).every(({ questionToken }) => questionToken);
    const position = parameters.findIndex(parameter => nameOf(parameter) === name);
    return takesCount && position >= 0 ? [position] : [];
  });
  return new Set(positions).size === 1 ? positions[0] : undefined;
}

function propertyIn(project: Project, object: ts.Expression | undefined, name: string): ts.Expression | undefined {
  const found = object && contentsAt(project, object, name);
  return found?.expressions.length === 1 && found.trust !== 'doubtful' ? found.expressions[0] : undefined;
}

function argumentAt(project: Project, call: Invocation, entry: Entry, key: string): ts.Expression | undefined {
  const args = call.arguments ?? [];
  const [parameter = '', ...path] = key.split('.');
  const position = positionOf(project, entry, parameter, args.length);
  return path.reduce(
    (object, name) => propertyIn(project, object, name),
    position === undefined ? undefined : args[position],
  );
}

function isGiven(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isNewExpression(node) || ts.isObjectLiteralExpression(node)) return true;
  if (ts.isCallExpression(node) && globalNameOf(project, node.expression) === 'JSON.stringify')
    return node.arguments.every(argument => !ts.isIdentifier(argument) || argument.text !== 'undefined');
  const isWritten = ({ kind, basis }: Value): boolean =>
    (kind === 'exact' || kind === 'container') && basis !== 'default';
  if (valuesOf(project, node).every(isWritten)) return true;
  const isPresent = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Object)) !== 0;
  return hasStrictNullChecks(project) && unionConstituents(project.checker.getTypeAtLocation(node)).every(isPresent);
}

/** A default or a member of a type says what an argument can be, but not that a call pairs it with the other. */
function isListed(list: readonly unknown[] | string, value: Value): boolean {
  if (value.kind !== 'exact' || typeof list === 'string') return false;
  return (
    list.includes(value.value) && value.basis !== 'default' && (value.source !== 'type' || value.names !== undefined)
  );
}

function holds(project: Project, call: Invocation, entry: Entry): boolean {
  return Object.entries(entry.when ?? {}).every(([key, list]) => {
    const argument = argumentAt(project, call, entry, key);
    if (!argument) return false;
    // Of an argument that is itself judged, each branch that has a listed value is.
    if (key in (entry.params ?? {})) return true;
    return list === 'given'
      ? isGiven(project, argument)
      : valuesOf(project, argument).every(value => isListed(list, value));
  });
}

function valuesAt(project: Project, entry: Entry, key: string, node: ts.Expression): readonly Value[] {
  const list = entry.when?.[key];
  if (!entry.countsBytes) return valuesOf(project, node).filter(value => !list || isListed(list, value));
  const bytes = byteLengthOf(project, node);
  if (bytes === undefined) return [];
  return [{ kind: 'container', base: 'collection', lengths: exactLength(bytes), counts: 'length', items: [], node }];
}

function flowsOfEntry(project: Project, call: Invocation, entry: Entry): readonly Flow[] {
  const judged = [...tagsOfEntry(entry).byParameter].flatMap(([key, tags]) => {
    const expression = argumentAt(project, call, entry, key);
    return expression ? [{ key, tags, expression }] : [];
  });
  const runs = ({ declaration }: ts.Signature): boolean =>
    signaturesOf(project, entry).some(own => own === declaration);
  if (judged.length === 0 || !calleeOf(project, call)?.overloads.some(runs) || !holds(project, call, entry))
    return NO_FLOWS;
  return judged.map(({ key, tags, expression }) => {
    const isInline = expression.getSourceFile() === call.getSourceFile() && contains(call, expression);
    // What a constant object holds may suit its other uses, so the report goes where the object is passed.
    const passed = isInline ? undefined : argumentAt(project, call, entry, key.replace(/\..*/, ''));
    const values = (): readonly Value[] => valuesAt(project, entry, key, expression);
    return {
      expression: passed ?? expression,
      place: applyConstraints(project, PLAIN, constraintsOf(project, tags)),
      valuesAt: (entry.countsBytes ?? entry.when?.[key]) ? other => valuesAt(project, entry, key, other) : undefined,
      values: passed ? () => seenFrom(passed, values()) : values,
    };
  });
}

export function dependentEntriesOf(project: Project, call: Invocation): readonly Entry[] {
  const named = catalogEntriesNamed(project, lastNameOf(call.expression));
  return named.length === 0 ? named : named.filter(({ when }) => when);
}

/** The flows of the catalog's entries that hold only for some calls, or that reach into an object argument. */
export const dependentArgumentFlows: Site<Invocation> = (project, call) =>
  call.arguments?.some(ts.isSpreadElement)
    ? NO_FLOWS
    : dependentEntriesOf(project, call).flatMap(entry => flowsOfEntry(project, call, entry));
