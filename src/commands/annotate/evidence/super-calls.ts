import ts from 'typescript';
import { overrideOf } from '../../../checks/super-calls/overrides.js';
import { wordsOf } from '../../../constants/enumerations.js';
import { annotationNamed } from '../../../contracts/annotation.js';
import type { Project } from '../../../project/project.js';
import { ancestorsOf } from '../../../symbols/inheritance.js';
import { returnedBy } from '../../../syntax/declarations.js';
import { nameOf } from '../../../syntax/names.js';
import type { Proposal } from '../proposal.js';
import { effectIn } from './effects.js';
import { overridesByBase, skipsBase } from './overrides.js';
import { onlyThrows } from './refusals.js';
import type { Scope } from './scope.js';

function callsBase(project: Project, member: ts.MethodDeclaration & { body: ts.Block }): boolean {
  const override = overrideOf(project, member);
  return !override || !skipsBase(project, override);
}

function hasBody(node: ts.Node): node is ts.MethodDeclaration & { body: ts.Block } {
  return ts.isMethodDeclaration(node) && node.body !== undefined;
}

/** Overrides call such a method for its answer, and one that has a better answer need not. */
function isQuery(method: ts.Node): boolean {
  const [verb = ''] = wordsOf(nameOf(method) ?? '');
  return (
    returnedBy(method).length > 0 &&
    /^(?:get|is|has|can|to|find|create|make|generate|compute|calc|calculate)$/.test(verb)
  );
}

/** The methods with an effect that at least two, and at least three quarters, of their overrides call. */
export function superCallProposals(scope: Scope): Proposal[] {
  const { project, writable } = scope;
  const unanimous = new Set<ts.Node>();
  const proposals = [...overridesByBase(scope)].flatMap(([method, members]): Proposal[] => {
    const effect =
      hasBody(method) && !isQuery(method) && writable.has(method.getSourceFile())
        ? effectIn(project, method)
        : undefined;
    if (!effect || [method, ...ancestorsOf(project, method)].some(base => annotationNamed(project, base, 'CallSuper')))
      return [];
    const overrides = members.filter(hasBody).filter(({ body }) => !onlyThrows(project, body));
    const calling = overrides.filter(override => callsBase(project, override));
    if (calling.length < 2 || calling.length * 4 < overrides.length * 3) return [];
    if (calling.length === overrides.length) unanimous.add(method);
    const reason = `it has an effect, and ${calling.length} of its ${overrides.length} overrides call it`;
    return [{ kind: 'call-super', declaration: method, contract: 'CallSuper', reason, evidence: [effect, ...calling] }];
  });
  return proposals.filter(({ declaration }) => !ancestorsOf(project, declaration).some(base => unanimous.has(base)));
}
