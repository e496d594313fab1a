import ts from 'typescript';
import { expect, it } from 'vitest';
import { declarationsOfEntry } from '../../src/contracts/entries/resolution.js';
import { problemInEntryTags } from '../../src/tags/entry-text.js';
import { somePart } from '../../src/contracts/model.js';
import { placeOf } from '../../src/contracts/places.js';
import { readValueTag } from '../../src/contracts/value-tags.js';
import { parametersOf, signatureIn } from '../../src/syntax/declarations.js';
import { nameOf } from '../../src/syntax/names.js';
import { claims, claimsTagged, project } from './proof/claims.js';

/** The titles of the claims that fail a check, each with what the check says. */
function failing(list, problemsOf) {
  return list.flatMap(claim => [problemsOf(claim) || []].flat().map(problem => `${claim.title}: ${problem}`));
}

function targetsOf({ entry, key }) {
  return [...declarationsOfEntry(project, entry)].flatMap(declaration => {
    const signature = signatureIn(declaration);
    if (key === undefined) return signature ?? declaration;
    const parameters = signature ? parametersOf(signature) : [];
    return parameters.filter((parameter, position) =>
      [String(position), nameOf(parameter)].includes(key.split('.')[0]),
    );
  });
}

it('finds the declaration or the parameter that each entry names', () => {
  const keysOf = ({ entry, key }) => [key, ...Object.keys(entry.when ?? {})];
  const missing = claim =>
    keysOf(claim)
      .filter(key => targetsOf({ ...claim, key }).length === 0)
      .map(key => `${key} not found`);
  expect(failing(claims, missing)).toEqual([]);
});

it('reads every tag', () => {
  const problems = ({ entry, key, tags }) => [
    problemInEntryTags(key === undefined ? entry.tags : entry.params[key], key !== undefined) ?? [],
    ...tags.map(tag => readValueTag(project, tag).problem ?? []),
  ];
  expect(failing(claims, claim => problems(claim).flat())).toEqual([]);
});

it('puts each constraint in force on the place that it names', () => {
  const holds = (target, { kind, origin }) =>
    somePart(placeOf(project, target), part =>
      part.constraints.some(found => found.kind === kind && (kind === 'unit' || found.origin.effect === origin.effect)),
    );
  const unused = claim =>
    claim.constraints
      .filter(constraint => !targetsOf(claim).some(target => holds(target, constraint)))
      .map(({ kind }) => `the ${kind} does not apply`);
  // An entry with `when` is on a call, and not on a declaration.
  expect(
    failing(
      claims.filter(({ entry }) => !entry.when),
      unused,
    ),
  ).toEqual([]);
});

it('states no value that a declaration contradicts', () => {
  const contradicted = ({ constraints }) =>
    constraints
      .flatMap(({ members = [] }) => members)
      .filter(({ value, constant }) => constant?.value !== undefined && constant.value !== value)
      .map(({ label }) => label);
  expect(failing(claims, contradicted)).toEqual([]);
});

it('asks for the result only of what has one', () => {
  const { checker } = project;
  const hasResult = target =>
    (ts.isFunctionLike(target)
      ? [checker.getSignatureFromDeclaration(target)]
      : checker.getTypeAtLocation(target).getCallSignatures()
    ).some(signature => !(checker.getAwaitedType(signature.getReturnType())?.flags & ts.TypeFlags.VoidLike));
  expect(failing(claimsTagged('CheckResult'), claim => !targetsOf(claim).some(hasResult) && 'no result')).toEqual([]);
});

it('asks for a super call only of a method', () => {
  const isMethod = claim => targetsOf(claim).every(ts.isMethodDeclaration);
  expect(failing(claimsTagged('CallSuper'), claim => !isMethod(claim) && 'not a method')).toEqual([]);
});
