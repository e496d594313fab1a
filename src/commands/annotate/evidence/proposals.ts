import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import { symbolOfReference } from '../../../symbols/written-types.js';
import { writtenTypeOf } from '../../../syntax/declarations.js';
import type { EvidenceKind, Proposal } from '../proposal.js';
import { wholePlaceOf } from './places.js';
import { proseProposals } from './prose.js';
import { rangeProposals } from './ranges.js';
import { resultProposals } from './results.js';
import type { Scope } from './scope.js';
import { superCallProposals } from './super-calls.js';
import { typedefProposals } from './typedefs.js';
import { wrapperProposals } from './wrappers.js';

/** The aliases that a declaration's written type names, whose tags apply to it. */
function aliasesOf(project: Project, declaration: ts.Node): ts.Node[] {
  const type = writtenTypeOf(declaration);
  const parts: readonly ts.Node[] = type && ts.isUnionTypeNode(type) ? type.types : [type ?? declaration];
  const symbols = parts.filter(ts.isTypeReferenceNode).map(reference => symbolOfReference(project, reference));
  return symbols.flatMap(symbol => symbol?.declarations?.filter(ts.isTypeAliasDeclaration) ?? []);
}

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
  add([...of('range', rangeProposals), ...of('typedef', typedefProposals), ...of('prose', proseProposals)]);
  add(of('wrapper', () => wrapperProposals(scope, nearestTo)));
  return [
    ...[...byPlace.values()].filter(proposal => !nearestTo(proposal.declaration, proposal)),
    ...of('call-super', superCallProposals),
    ...of('check-result', resultProposals),
  ];
}
