import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { catalogEntriesNamed, type Entry } from '../contracts/entries/entries.js';
import { tagsOfEntry } from '../contracts/entries/matching.js';
import { declarationsOfEntry } from '../contracts/entries/resolution.js';
import type { Place } from '../contracts/model.js';
import { applyConstraints } from '../contracts/tag-application.js';
import { constraintsOf } from '../contracts/value-tags.js';
import { oncePerProject } from '../project/cache.js';
import { hasStrictNullChecks, type Project } from '../project/project.js';
import { calleeOf } from '../symbols/callees.js';
import { globalNameOf } from '../symbols/origins.js';
import { initializerOf, parametersOf, signatureIn } from '../syntax/declarations.js';
import { lastNameOf, nameOf } from '../syntax/names.js';
import { castType, isConstCast, isWrapper, unwrap } from '../syntax/wrappers.js';
import { byteLengthOf } from '../values/byte-lengths.js';
import { exactLength, type Value } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

type Invocation = ts.CallExpression | ts.NewExpression;

const PLAIN: Place = (['number', 'string', 'collection'] as const).map(base => ({ base, constraints: [] }));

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

function propertyIn(object: ts.Expression | undefined, name: string): ts.Expression | undefined {
  // A cast is the deliberate escape.
  if (object && isWrapper(object))
    return castType(object) && !isConstCast(object) ? undefined : propertyIn(object.expression, name);
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const last = object.properties.findLast(property => (nameOf(property) ?? name) === name);
  return last && nameOf(last) === name ? initializerOf(last) : undefined;
}

function argumentAt(project: Project, call: Invocation, entry: Entry, key: string): ts.Expression | undefined {
  const [args = [], [parameter = '', ...path]] = [call.arguments, key.split('.')];
  const position = positionOf(project, entry, parameter, args.length);
  return path.reduce(propertyIn, position === undefined ? undefined : args[position]);
}

function isGiven(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isNewExpression(node) || ts.isObjectLiteralExpression(node)) return true;
  if (ts.isCallExpression(node) && globalNameOf(project, node.expression) === 'JSON.stringify')
    return node.arguments.every(argument => !ts.isIdentifier(argument) || argument.text !== 'undefined');
  if (valuesOf(project, node).every(({ kind }) => kind === 'exact' || kind === 'container')) return true;
  const isPresent = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Object)) !== 0;
  return hasStrictNullChecks(project) && unionConstituents(project.checker.getTypeAtLocation(node)).every(isPresent);
}

function isListed(list: readonly unknown[] | string, value: Value): boolean {
  return value.kind === 'exact' && typeof list !== 'string' && list.includes(value.value);
}

function holds(project: Project, call: Invocation, entry: Entry): boolean {
  return Object.entries(entry.when ?? {}).every(([key, list]) => {
    const argument = argumentAt(project, call, entry, key);
    if (!argument || list === 'absent') return !argument && list === 'absent';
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
  return bytes === undefined
    ? []
    : [
        {
          kind: 'container',
          base: 'collection',
          lengths: exactLength(bytes),
          counts: 'length',
          items: [],
          built: true,
          node,
        },
      ];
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
  return judged.map(({ key, tags, expression }) => ({
    expression,
    place: applyConstraints(project, PLAIN, constraintsOf(project, tags)),
    values: () => valuesAt(project, entry, key, expression),
  }));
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
