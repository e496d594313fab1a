import ts from 'typescript';
import { wordsOf } from '../../../constants/enumerations.js';
import { USER, type Typedef } from '../../../contracts/model.js';
import { unlessTooDeep } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { listOf } from '../../../rules/messages/constraints.js';
import { usesOfHolder } from '../../../symbols/function-uses.js';
import { callOf } from '../../../syntax/calls.js';
import { hasModifier, holderOf, writtenTypeOf } from '../../../syntax/declarations.js';
import { isCommonJsExport } from '../../../syntax/exports.js';
import { nameOf } from '../../../syntax/names.js';
import { perObject } from '../../../syntax/node-cache.js';
import type { Proposal } from '../proposal.js';
import { familiesOf, type Family } from './families.js';
import type { Base } from './places.js';
import { baseToTag, flowsIn, type Scope } from './scope.js';
import { sightingsIn, usesIn, type Sighting } from './sightings.js';

type Named = Extract<Sighting, { kind: 'constant' }>;

const isNamed = (sighting: Sighting): sighting is Named => sighting.kind === 'constant';

/** A function that is passed on is called with arguments that no flow shows. */
function isPassedOn(project: Project, fn: ts.Node): boolean {
  const declaration = holderOf(fn) ?? fn;
  const isValue = (use: ts.Node): boolean =>
    !callOf(use) && !ts.isExportAssignment(use.parent) && !isCommonJsExport(use.parent);
  return !ts.isExpression(declaration) && usesOfHolder(project, declaration, isValue).length > 0;
}

/** `Mode | string`, or a field for the names that users give: the author has said that the list is open. */
function isMeantOpen(place: ts.Node): boolean {
  const written = writtenTypeOf(place);
  const isWidened = written && ts.isUnionTypeNode(written) && written.types.some(ts.isTypeReferenceNode);
  const isProperty = !ts.isParameter(place) && !ts.isFunctionLike(place);
  return (
    isWidened === true || (isProperty && /^(?:name|id|key|title)$/.test(wordsOf(nameOf(place) ?? '').at(-1) ?? ''))
  );
}

/** What a place is seen with itself, and what reaches it through other places. */
interface Seen {
  readonly own: readonly Sighting[];
  readonly passed: readonly Sighting[];
  /** The place, and those others. */
  readonly reached: readonly ts.Node[];
}

/** `undefined` for a place that anything unknown can reach. */
function watcher(scope: Scope, uses: ReturnType<typeof usesIn>): (place: ts.Node) => Seen | undefined {
  const { project } = scope;
  const { into } = flowsIn(scope);
  const sightingsAt = perObject((place: ts.Node): Sighting[] | undefined => {
    const flows = into.get(place) ?? [];
    // Callers that are not in the program may pass members. A property that nothing sets is filled from outside.
    if (flows.length === 0 && !ts.isParameter(place)) return undefined;
    // The first value of an object literal's property has no flow.
    if (ts.isPropertyAssignment(place) || isMeantOpen(place)) return undefined;
    const looks = flows.map(
      ({ expression, confirm }) =>
        () =>
          confirm && !confirm() ? [] : sightingsIn(project, expression),
    );
    const all: Sighting[][] = [];
    for (const look of [...(uses.get(place) ?? []), ...looks]) {
      const found = unlessTooDeep(look, project, undefined);
      if (!found || found.some(({ kind }) => kind === 'unknown')) return undefined;
      all.push(found);
    }
    return all.flat();
  });
  return place => {
    const reached = new Set([place]);
    const lists: Sighting[][] = [];
    for (const source of reached) {
      const sightings = sightingsAt(source);
      if (!sightings) return undefined;
      lists.push(sightings);
      for (const sighting of sightings) if (sighting.kind === 'place') reached.add(sighting.place);
    }
    const [own = [], ...passed] = lists;
    return { own, passed: passed.flat(), reached: [...reached] };
  };
}

const hasOwnValues = ({ members }: Family): boolean =>
  new Set(members.map(({ value }) => value)).size === members.length;

/** The family that explains most. Of equals, the widest one whose values differ is the safest. */
function likeliestFamily(project: Project, named: readonly Named[]): Family | undefined {
  const families = new Set(named.flatMap(({ constant }) => familiesOf(project, constant.declaration)));
  const listed = new Set(families);
  for (const { constant } of named) for (const family of familiesOf(project, constant.root)) families.add(family);
  const ranked = [...families].map(family => ({
    family,
    ranks: [
      named.filter(({ constant }) => family.roots.has(constant.root)).length,
      Number(listed.has(family)),
      Number(hasOwnValues(family)),
      family.members.length,
    ],
  }));
  return ranked.sort((a, b) => a.ranks.map((rank, index) => (b.ranks[index] ?? 0) - rank).find(Boolean) ?? 0)[0]
    ?.family;
}

function proposalFor(
  project: Project,
  declaration: ts.Node,
  base: Base,
  { own, passed, reached }: Seen,
): Proposal | undefined {
  const all = [...own, ...passed];
  const family = likeliestFamily(project, all.filter(isNamed));
  if (!family || (base !== 'any' && base !== family.base)) return undefined;
  const isMember = (sighting: Sighting): sighting is Named =>
    isNamed(sighting) && family.roots.has(sighting.constant.root);
  const flag = family.base === 'number' && (family.isBits || all.some(({ kind }) => kind === 'mix'));
  const isStranger = (sighting: Sighting): boolean =>
    sighting.kind === 'literal'
      ? !flag || (sighting.value !== 0 && sighting.value !== -1)
      : isNamed(sighting) && !isMember(sighting);
  const members = all.filter(isMember);
  const sites = new Set(members.map(({ node }) => node));
  const firsts = new Map(members.toReversed().map(({ constant, node }) => [constant.root, node]));
  const strangers = own.filter(isStranger);
  // A stranger or two are likely mistakes, which the trial lists. Those of another place are that place's business.
  const variety = new Set(strangers.map(stranger => stranger.node.getText())).size;
  const isOutnumbered = new Set(strangers.map(({ node }) => node)).size * 2 > sites.size;
  if (variety > 2 || isOutnumbered || passed.some(isStranger)) return undefined;
  if (firsts.size < 2 || sites.size < 2 || !members.some(member => member.isNamed)) return undefined;
  if (reached.some(place => ts.isParameter(place) && isPassedOn(project, place.parent))) return undefined;

  const typedef: Typedef = {
    kind: 'typedef',
    origin: USER,
    base: family.base,
    members: family.members,
    flag,
    open: false,
  };
  const labels = [
    ...new Set(
      members.map(
        ({ constant, isNamed: byName }) =>
          (byName ? family.members.find(member => member.constant?.root === constant.root)?.label : undefined) ??
          `a value of ${family.name}`,
      ),
    ),
  ];
  const reason = `it gets or is compared with ${listOf(labels, 'and')}${strangers.length > 0 ? '' : ', and nothing else'}`;
  return {
    kind: 'typedef',
    declaration,
    contract: [typedef],
    reason,
    evidence: [...[...firsts.values()].reverse(), ...sites],
  };
}

/** `readonly mask = A | B` is a constant, which nobody can give a wrong value. */
function isFixed(place: ts.Node): boolean {
  return (
    ts.isPropertyDeclaration(place) && place.initializer !== undefined && hasModifier(place, ts.ModifierFlags.Readonly)
  );
}

/** The places that only ever get, or are compared with, the members of one family. */
export function typedefProposals(scope: Scope): Proposal[] {
  const { project } = scope;
  const places = flowsIn(scope).into.keys();
  const uses = usesIn(scope);
  const seenAt = watcher(scope, uses);
  return [...new Set([...places, ...uses.keys()])].flatMap(place => {
    const base = ts.isVariableDeclaration(place) || isFixed(place) ? undefined : baseToTag(scope, place);
    if (base !== 'number' && base !== 'string' && base !== 'any') return [];
    const seen = seenAt(place);
    return (seen && proposalFor(project, place, base, seen)) ?? [];
  });
}
