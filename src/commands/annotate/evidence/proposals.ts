/* Gathers the proposals of all kinds, and keeps one for each declaration. */
import type ts from 'typescript';
import { lineageOf } from '../../../symbols/inheritance.js';
import type { EvidenceKind, Proposal } from '../proposal.js';
import { enumProposals } from './enums.js';
import { aliasesOf, wholePlaceOf } from './places.js';
import { proseProposals } from './prose.js';
import { rangeProposals } from './ranges.js';
import { resultProposals } from './results.js';
import type { Scope } from './scope.js';
import { superCallProposals } from './super-calls.js';
import { typedefProposals } from './typedefs.js';
import { wrapperProposals } from './wrappers.js';

/** All that the code implies. A proposal comes after its basis. */
export function proposalsIn(scope: Scope, kinds: ReadonlySet<EvidenceKind>): Proposal[] {
  const { project } = scope;
  const of = (kind: EvidenceKind, find: (scope: Scope) => Proposal[]): Proposal[] =>
    kinds.has(kind) ? find(scope) : [];
  // A place gets one proposal, of the surest kind, and none if it would inherit one.
  const byPlace = new Map<ts.Node, Proposal>();
  const add = (proposals: readonly Proposal[]): void => {
    for (const proposal of proposals)
      if (!byPlace.has(proposal.declaration)) byPlace.set(proposal.declaration, proposal);
  };
  const nearestTo = (declaration: ts.Node, except?: Proposal): Proposal | undefined =>
    [...lineageOf(project, declaration), ...aliasesOf(project, declaration)]
      .map(source => byPlace.get(wholePlaceOf(project, source)))
      .findLast(found => found !== undefined && found !== except);
  add(of('enum', enumProposals));
  add(of('range', rangeProposals));
  add(of('typedef', typedefProposals));
  add(of('prose', proseProposals));
  add(of('wrapper', () => wrapperProposals(scope, nearestTo)));
  return [
    ...[...byPlace.values()].filter(proposal => !nearestTo(proposal.declaration, proposal)),
    ...of('call-super', superCallProposals),
    ...of('check-result', resultProposals),
  ];
}
