/* Gathers all that a declaration gets and is tested against, also through the declarations that its values come from. */
import ts from 'typescript';
import { unlessTooDeep } from '../../../project/cache.js';
import { nameOf } from '../../../syntax/names.js';
import { perObject } from '../../../syntax/node-cache.js';
import { flowsIn, type Scope } from './scope.js';
import { ownPlaceOf, sightingsIn, type Sighting } from './sightings.js';
import { usesIn, type Look } from './uses.js';

export interface Observation {
  readonly place: ts.Node;
  readonly given: readonly Sighting[];
  readonly tested: readonly Sighting[];
  /** True if a value that nothing is known of can reach it. */
  readonly hasUnknown: boolean;
}

export interface Observations {
  readonly own: Observation;
  /** Those of the declarations that its values come from. */
  readonly sources: readonly Observation[];
  readonly hasUnknown: boolean;
  /** Those of the parameters and properties of the same name that it is passed to. */
  readonly receivers: readonly Observation[];
}

export interface Observer {
  /** Every declaration that something is given to or read from. */
  readonly places: readonly ts.Node[];
  /** `undefined` for an amount. */
  readonly observe: (place: ts.Node) => Observations | undefined;
}

/** Past so many, what else reaches a declaration counts as unknown. It keeps the work linear. */
const MAX_SOURCES = 64;

export function isResult(place: ts.Node): boolean {
  return ts.isFunctionLike(place) && !ts.isAccessor(place);
}

function mayBeAnything(sighting: Sighting): boolean {
  return sighting.kind === 'unknown' || (sighting.kind === 'family' && sighting.isOpen);
}

export function observerOf(scope: Scope): Observer {
  const { project } = scope;
  const { into, from } = flowsIn(scope);
  const uses = usesIn(scope);

  const sightingsOf = (looks: readonly Look[]): Sighting[] | undefined => {
    const lists: Sighting[][] = [];
    for (const look of looks) {
      const found = unlessTooDeep(look, project, undefined);
      if (!found || found.some(({ kind }) => kind === 'amount')) return undefined;
      lists.push(found);
    }
    return lists.flat();
  };

  const observationOf = perObject((place: ts.Node): Observation | undefined => {
    // The first value of an object literal's property has no flow.
    if (ts.isPropertyAssignment(place)) return undefined;
    const flows = into.get(place) ?? [];
    const looks = flows.map(({ expression, confirm, key }): Look => {
      if (key !== undefined) return () => [{ kind: 'unknown', node: expression }];
      return () => (confirm && !confirm() ? [] : sightingsIn(project, expression));
    });
    const tested = sightingsOf(uses.get(place) ?? []);
    const given = tested && sightingsOf(looks);
    if (!given) return undefined;
    // Callers that are not in the program may pass members. A property that nothing sets is filled from outside.
    const isFilledOutside = flows.length === 0 && !ts.isParameter(place);
    const hasUnknown = isFilledOutside || [...given, ...tested].some(mayBeAnything);
    return { place, given, tested, hasUnknown };
  });

  const receiversOf = (place: ts.Node): Observation[] => {
    const reached = new Set([place]);
    for (const giver of reached) {
      const flows = ts.isParameter(giver) && reached.size <= MAX_SOURCES ? from.get(giver) : undefined;
      for (const { target } of flows ?? []) {
        const receiver = target && nameOf(target) === nameOf(place) ? ownPlaceOf(project, target) : undefined;
        if (receiver) reached.add(receiver);
      }
    }
    return [...reached].slice(1).flatMap(receiver => observationOf(receiver) ?? []);
  };

  const observe = (place: ts.Node): Observations | undefined => {
    const own = observationOf(place);
    if (!own) return undefined;
    const reached = new Set([own]);
    let hasUnknown = false;
    for (const observation of reached) {
      hasUnknown ||= observation.hasUnknown;
      for (const sighting of observation.given) {
        if (sighting.kind !== 'place') continue;
        const source = reached.size > MAX_SOURCES ? undefined : observationOf(sighting.place);
        // What one caller of `readByte()` compares the result with says nothing about the others.
        if (!source || (isResult(source.place) && source.hasUnknown)) hasUnknown = true;
        else reached.add(source);
      }
    }
    return { own, sources: [...reached].slice(1), hasUnknown, receivers: receiversOf(place) };
  };

  return { places: [...new Set([...into.keys(), ...uses.keys()])], observe };
}
