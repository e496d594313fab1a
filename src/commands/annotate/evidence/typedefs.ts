/* Proposes a typedef for each parameter, property or result that holds the members of one family. */
import ts from 'typescript';
import { wordsOf } from '../../../constants/enumerations.js';
import { USER, type Typedef } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { listOf } from '../../../rules/messages/constraints.js';
import { usesOfHolder } from '../../../symbols/function-uses.js';
import { callOf } from '../../../syntax/calls.js';
import { hasModifier, holderOf, isStatic, writtenTypeOf } from '../../../syntax/declarations.js';
import { isCommonJsExport } from '../../../syntax/exports.js';
import { nameOf } from '../../../syntax/names.js';
import type { Proposal } from '../proposal.js';
import { familiesOf, isQuantity, type Family } from './families.js';
import { endOfName, isNamedAfter, nameOfPlace, namesakesIn } from './namesakes.js';
import { isResult, observerOf, type Observation, type Observations } from './observations.js';
import { fateOfOthers, testAround } from './other-values.js';
import { isOverloaded, topOf, type Base } from './places.js';
import { baseToTag, type Scope } from './scope.js';
import type { Sighting } from './sightings.js';

/** With an unknown value about, code must test for so many members to show that it expects the family. */
const MIN_TESTED = 3;

/** So long a list is a registry, such as one of vendors, and never has every code that is in use. */
const REGISTRY_SIZE = 100;

/** A function that is passed on is called with arguments that no flow shows. */
function isPassedOn(project: Project, fn: ts.Node): boolean {
  const declaration = holderOf(fn) ?? fn;
  const isValue = (use: ts.Node): boolean =>
    !callOf(use) && !ts.isExportAssignment(use.parent) && !isCommonJsExport(use.parent);
  return !ts.isExpression(declaration) && usesOfHolder(project, declaration, isValue).length > 0;
}

function nounOfPlace(place: ts.Node): string {
  return endOfName(nameOfPlace(place), 1);
}

/** `isValidMode(mode)` is there to be given anything. */
function isValidated(place: ts.Node): boolean {
  if (!ts.isParameter(place)) return false;
  const { parent: fn } = place;
  const isGuard = fn.type !== undefined && ts.isTypePredicateNode(fn.type);
  return isGuard || wordsOf(nameOfPlace(fn) ?? '').some(word => /^(?:valid|validate|known|supported)$/.test(word));
}

/** `Mode | string`: the author has said that the list is open. */
function isWidened(place: ts.Node): boolean {
  const written = writtenTypeOf(place);
  return written !== undefined && ts.isUnionTypeNode(written) && written.types.some(ts.isTypeReferenceNode);
}

/** A field for the names that users give, of which some constants are only the built-in ones. */
function holdsNames(place: ts.Node): boolean {
  const isProperty = !ts.isParameter(place) && !ts.isFunctionLike(place);
  return isProperty && /^(?:name|id|key|title)$/.test(nounOfPlace(place));
}

/** `readonly mask = A | B` is a constant, which nobody can give a wrong value. Nor can the getter of an object literal get one. */
function isFixed(place: ts.Node): boolean {
  if (ts.isGetAccessor(place)) return ts.isObjectLiteralExpression(place.parent);
  if (!ts.isPropertyDeclaration(place) || !place.initializer) return false;
  return hasModifier(place, ts.ModifierFlags.Readonly) || (isStatic(place) && /^[A-Z]/.test(nameOf(place) ?? ''));
}

function sightingsOf(observations: readonly Observation[]): Sighting[] {
  return observations.flatMap(({ given, tested }) => [...tested, ...given]);
}

function isOf(family: Family, sighting: Sighting): boolean {
  if (sighting.kind === 'family') return sighting.family === family;
  return sighting.kind === 'constant' && family.byRoot.has(sighting.constant.root);
}

/** How many members some sightings show. A value of the family's own type shows them all. */
function countOf(family: Family, sightings: readonly Sighting[]): number {
  const own = sightings.filter(sighting => isOf(family, sighting));
  if (own.some(({ kind }) => kind === 'family')) return family.members.length;
  return new Set(own.map(sighting => sighting.kind === 'constant' && sighting.constant.root)).size;
}

/** The family that explains most. Of equals, the widest one whose values differ is the safest. */
function likeliestFamily(project: Project, sightings: readonly Sighting[]): Family | undefined {
  const constants = sightings.flatMap(sighting => (sighting.kind === 'constant' ? sighting.constant : []));
  const listed = new Set([
    ...constants.flatMap(({ declaration }) => familiesOf(project, declaration)),
    ...sightings.flatMap(sighting => (sighting.kind === 'family' ? sighting.family : [])),
  ]);
  const families = new Set([...listed, ...constants.flatMap(({ root }) => familiesOf(project, root))]);
  const ranked = [...families].map(family => ({
    family,
    ranks: [
      sightings.filter(sighting => isOf(family, sighting)).length,
      Number(listed.has(family)),
      Number(!family.isLoose),
      Number(family.hasOwnValues),
      family.members.length,
    ],
  }));
  ranked.sort((a, b) => a.ranks.map((rank, index) => (b.ranks[index] ?? 0) - rank).find(Boolean) ?? 0);
  return ranked[0]?.family;
}

/** A declaration, and the family that it may hold. */
interface Candidate extends Observations {
  readonly project: Project;
  readonly family: Family;
  readonly flag: boolean;
  /** True for `isolationLevel` and `IsolationLevels`, or `mode` and `MODE_*`. */
  readonly isNamedAlike: boolean;
}

/** The known values that are no members. */
function strangersIn({ family, flag }: Candidate, sightings: readonly Sighting[]): Sighting[] {
  return sightings.filter(sighting => {
    if (sighting.kind === 'literal') return !flag || (sighting.value !== 0 && sighting.value !== -1);
    return (sighting.kind === 'constant' || sighting.kind === 'family') && !isOf(family, sighting);
  });
}

/** A stranger or two are likely mistakes, which the trial lists. More show that the family is not the whole story. */
function hasManyStrangers(candidate: Candidate, members: readonly Sighting[]): boolean {
  const strangers = strangersIn(candidate, sightingsOf([candidate.own]));
  const variety = new Set(strangers.map(({ node }) => node.getText())).size;
  return variety > 2 || strangers.length * 2 > members.length;
}

/** Whether the code shows all that reaches the declaration, and that is two or more members. */
function getsOnlyMembers(candidate: Candidate, members: readonly Sighting[]): boolean {
  const { project, family, own, sources, hasUnknown, isNamedAlike } = candidate;
  if (hasUnknown || countOf(family, members) < 2 || strangersIn(candidate, sightingsOf(sources)).length > 0)
    return false;
  // A helper such as `toHex(n)` is not for members just because its only caller has one.
  const telling = [...sightingsOf([own]), ...sources.flatMap(({ given }) => given), ...testsOf(candidate)];
  const isNamed = telling.some(sighting => sighting.kind === 'constant' && isOf(family, sighting));
  const isNamedTwice = members.length >= 2 && isNamed;
  if (!isNamedTwice && !isNamedAlike) return false;
  const places = [own, ...sources].map(({ place }) => place);
  if (places.some(place => isWidened(place) || holdsNames(place))) return false;
  return !places.some(place => ts.isParameter(place) && isPassedOn(project, place.parent));
}

/** The tests of the declaration itself, and of the sources and receivers that have its name and so hold the same thing. */
function testsOf({ own, sources, receivers, isNamedAlike }: Candidate): Sighting[] {
  const noun = nounOfPlace(own.place);
  const isTelling = noun.length > 1 && !/^(?:value|val|data|number|num|arg)$/.test(noun);
  const namesakes = sources.filter(({ place }) => isNamedAlike || (isTelling && nounOfPlace(place) === noun));
  return [own, ...namesakes, ...(isTelling ? receivers : [])].flatMap(({ tested }) => tested);
}

/** Whether the code expects the family there, whatever unknown values also arrive. */
function expectsMembers(candidate: Candidate, tests: readonly Sighting[]): boolean {
  const { family, own, sources, isNamedAlike } = candidate;
  const given = sources.flatMap(source => source.given);
  if (strangersIn(candidate, given).length > 0 || (isResult(own.place) && !isNamedAlike)) return false;
  // A parser compares any byte or character with the few that are special.
  const noun = nounOfPlace(own.place);
  if (isQuantity(noun) || /^(?:address|addr|ch|c)$/.test(noun)) return false;
  const named = tests.filter(({ kind }) => kind === 'constant');
  if (countOf(family, named) >= MIN_TESTED) return true;
  if (holdsNames(own.place) && !isNamedAlike) return false;
  if (tests.some(test => test.kind === 'family' && test.family === family)) return true;
  const seen = countOf(family, [...tests, ...own.given]);
  if (isNamedAfter(own.place, family)) return seen >= 2;
  const isTyped = own.given.some(({ kind }) => kind === 'family');
  const isAlike = isNamedAlike && (isTyped || named.length > 0);
  return seen >= MIN_TESTED && (isAlike || countOf(family, named) >= 2);
}

/** Whether the tag must allow other values, because they may come and the code copes with them. */
function isOpen(candidate: Candidate, tests: readonly Sighting[], isAllKnown: boolean): boolean {
  const { project, family, flag, own } = candidate;
  // A stranger that is passed is for the trial to list.
  if (flag || strangersIn(candidate, own.given).length > 0) return false;
  if (own.given.some(sighting => sighting.kind === 'family' && sighting.isOpen)) return true;
  if (family.members.length > REGISTRY_SIZE && [...own.given, ...tests].some(({ kind }) => kind === 'family'))
    return true;
  const named = tests.filter(({ kind }) => kind === 'constant');
  const oneForEachTest = new Map(named.map(({ node }) => [testAround(node), node]));
  const fates = new Set([...oneForEachTest.values()].map(node => fateOfOthers(project, node)));
  const isComplete = countOf(family, named) === family.byRoot.size;
  // With no caller in sight, a `default` that copes is all that shows what may come.
  const isOnlyTested = own.given.length === 0 && countOf(family, named) >= MIN_TESTED;
  if (isAllKnown) return isOnlyTested && fates.has('handled');
  if (strangersIn(candidate, tests).some(sighting => !hasValueOfMember(family, sighting))) return true;
  return fates.has('handled') || !(fates.has('refused') || isComplete);
}

function hasValueOfMember({ members }: Family, sighting: Sighting): boolean {
  return sighting.kind === 'literal' && members.some(({ value }) => value === sighting.value);
}

function switchesWithNoDefault(members: readonly Sighting[]): ts.Node[] {
  const tests = new Set(members.flatMap(({ node }) => testAround(node) ?? []));
  return [...tests].filter(test => ts.isSwitchStatement(test) && !test.caseBlock.clauses.some(ts.isDefaultClause));
}

function labelsOf(family: Family, members: readonly Sighting[]): string {
  const labels = members.map(member => {
    const named = member.kind === 'constant' ? family.byRoot.get(member.constant.root) : undefined;
    return named?.label ?? `a value of ${family.name}`;
  });
  return listOf([...new Set(labels)], 'and');
}

function proposalFor(project: Project, base: Base, observations: Observations): Proposal | undefined {
  const { own, sources, receivers } = observations;
  const all = [...sightingsOf([own, ...sources]), ...receivers.flatMap(({ tested }) => tested)];
  const family = likeliestFamily(project, all);
  if (!family || (base !== 'any' && base !== family.base)) return undefined;
  const isMixed = sightingsOf(observations.hasUnknown ? [own, ...receivers] : [own, ...sources]).some(
    ({ kind, node }) => kind === 'mix' && all.some(one => isOf(family, one) && isOperandOf(one.node, node)),
  );
  const flag = family.base === 'number' && (family.isBits || isMixed);
  const isNamedAlike = nounOfPlace(own.place) === endOfName(family.name, 1);
  const candidate: Candidate = { ...observations, project, family, flag, isNamedAlike };
  const members = all.filter(sighting => isOf(family, sighting));
  if (hasManyStrangers(candidate, members)) return undefined;

  const tests = testsOf(candidate);
  const ownMembers = sightingsOf([own, ...sources]).filter(sighting => isOf(family, sighting));
  const isAllKnown = getsOnlyMembers(candidate, ownMembers);
  if (!isAllKnown && !expectsMembers(candidate, tests)) return undefined;
  const open = isOpen(candidate, tests, isAllKnown);
  const typedef: Typedef = { kind: 'typedef', origin: USER, base: family.base, members: family.members, flag, open };
  const isPure = isAllKnown && strangersIn(candidate, all).length === 0;
  return {
    kind: 'typedef',
    declaration: own.place,
    contract: [typedef],
    reason: `it gets or is compared with ${labelsOf(family, members)}${isPure ? ', and nothing else' : ''}`,
    evidence: members.map(({ node }) => node),
    doubts: [...strangersIn(candidate, all).map(({ node }) => node), ...(open ? [] : switchesWithNoDefault(members))],
  };
}

/** Whether a node lies in a chain of operators. `header | kind` alone does not make flags of `kind`. */
function isOperandOf(node: ts.Node, operation: ts.Node): boolean {
  return ts.findAncestor(node, outer => outer === operation || (!ts.isExpression(outer) && 'quit')) !== undefined;
}

/** Nothing but the name speaks for the family, so the tag is open, and any known value outside it rules it out. */
function proposalByName(base: Base, { own, sources }: Observations, namesake: Sighting): Proposal | undefined {
  if (namesake.kind !== 'family' || namesake.family.base !== base) return undefined;
  const { family } = namesake;
  const isKnown = ({ kind }: Sighting): boolean => kind === 'constant' || kind === 'family' || kind === 'literal';
  const fits = (sighting: Sighting): boolean => isOf(family, sighting) || hasValueOfMember(family, sighting);
  if (
    !sightingsOf([own, ...sources])
      .filter(isKnown)
      .every(fits)
  )
    return undefined;
  const { members, isBits: flag } = family;
  return {
    kind: 'typedef',
    declaration: own.place,
    contract: [{ kind: 'typedef', origin: USER, base: family.base, members, flag, open: true }],
    reason: `it is named after ${family.name}, and has the name of a declaration of that type`,
    evidence: [namesake.node],
  };
}

export function typedefProposals(scope: Scope): Proposal[] {
  const { project } = scope;
  const { places, observe } = observerOf(scope);
  const namesakes = namesakesIn(scope);
  return [...new Set([...places, ...namesakes.keys()])].flatMap(place => {
    if (ts.isVariableDeclaration(place) || isFixed(place) || isWidened(place) || isValidated(place)) return [];
    const base = baseToTag(scope, place);
    if ((base !== 'number' && base !== 'string' && base !== 'any') || isOverloaded(project, place)) return [];
    const observations = observe(place);
    if (!observations) return [];
    const namesake = topOf(project, place) === place ? namesakes.get(place) : undefined;
    return proposalFor(project, base, observations) ?? (namesake && proposalByName(base, observations, namesake)) ?? [];
  });
}
