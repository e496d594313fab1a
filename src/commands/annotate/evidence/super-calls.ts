/* Proposes `@CallSuper` for a method that its overrides call, or that itself always calls `super`. */
import ts from 'typescript';
import { overrideOf } from '../../../checks/super-calls/overrides.js';
import { wordsOf } from '../../../constants/enumerations.js';
import { annotationNamed } from '../../../contracts/annotation.js';
import type { Project } from '../../../project/project.js';
import { ancestorsOf } from '../../../symbols/inheritance.js';
import { returnedBy } from '../../../syntax/declarations.js';
import { isExported } from '../../../syntax/exports.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { isAccess, lastNameOf, nameOf } from '../../../syntax/names.js';
import { someStatement } from '../../../syntax/walk.js';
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

function mayGetTag({ project, writable }: Scope, method: ts.Node): boolean {
  if (!hasBody(method) || isQuery(method) || !writable.has(method.getSourceFile())) return false;
  return ![method, ...ancestorsOf(project, method)].some(base => annotationNamed(project, base, 'CallSuper'));
}

interface CallSuperProposal extends Proposal {
  /** False if some override skips the call, so that the tag will not be written. */
  readonly isUnanimous: boolean;
}

/** A method with an effect that at least two, and at least three quarters, of its overrides call. */
function proposalByOverrides(scope: Scope, method: ts.Node): CallSuperProposal | undefined {
  const { project } = scope;
  const effect = mayGetTag(scope, method) ? effectIn(project, method) : undefined;
  if (!effect) return undefined;
  const members = overridesByBase(scope).get(method) ?? [];
  const overrides = members.filter(hasBody).filter(({ body }) => !onlyThrows(project, body));
  const calling = overrides.filter(override => callsBase(project, override));
  if (calling.length < 2 || calling.length * 4 < overrides.length * 3) return undefined;
  return {
    kind: 'call-super',
    declaration: method,
    contract: 'CallSuper',
    reason: `it has an effect, and ${calling.length} of its ${overrides.length} overrides call it`,
    evidence: [effect, ...calling],
    doubts: overrides.filter(override => !calling.includes(override)),
    isUnanimous: calling.length === overrides.length,
  };
}

/** The `super.m()` that every run of a method reaches, and whose answer is not the point of the call. */
function certainSuperCall(method: ts.MethodDeclaration): ts.Node | undefined {
  for (const statement of method.body?.statements ?? []) {
    const isPlain = ts.isExpressionStatement(statement) || ts.isReturnStatement(statement);
    const value = isPlain ? statement.expression : undefined;
    const call = value && ts.isAwaitExpression(value) ? value.expression : value;
    const callee = call && ts.isCallExpression(call) ? call.expression : undefined;
    const isSuper = callee && isAccess(callee) && callee.expression.kind === ts.SyntaxKind.SuperKeyword;
    if (isSuper && lastNameOf(callee) === nameOf(method)) return call;
    if (someStatement(statement, ts.isReturnStatement)) return undefined;
  }
  return undefined;
}

/** An override that always calls `super`. An override of it that does not would cut off both. */
function proposalByOwnCall(scope: Scope, method: ts.MethodDeclaration): CallSuperProposal | undefined {
  const { project } = scope;
  const call = certainSuperCall(method);
  if (!call || !ts.isClassLike(method.parent) || !mayGetTag(scope, method)) return undefined;
  const mayBeOverridden = overridesByBase(scope).has(method) || isExported(method.parent);
  // A base without a body is a library's, whose effect cannot be seen.
  const hasEffect = (member: ts.Node): boolean =>
    !hasBody(member) || effectIn(project, member, node => node !== certainSuperCall(member)) !== undefined;
  if (!mayBeOverridden || !effectIn(project, method)) return undefined;
  if (![method, ...ancestorsOf(project, method)].some(hasEffect)) return undefined;
  const reason = 'it is an override that always calls `super`';
  return {
    kind: 'call-super',
    declaration: method,
    contract: 'CallSuper',
    reason,
    evidence: [call],
    doubts: overridesByBase(scope).get(method) ?? [],
    isUnanimous: true,
  };
}

export function superCallProposals(scope: Scope): Proposal[] {
  const { project, writable } = scope;
  const byMethod = new Map<ts.Node, CallSuperProposal>();
  for (const method of overridesByBase(scope).keys()) {
    const proposal = proposalByOverrides(scope, method);
    if (proposal) byMethod.set(method, proposal);
  }
  const ancestorProposals = (method: ts.Node): CallSuperProposal[] =>
    ancestorsOf(project, method).flatMap(base => byMethod.get(base) ?? []);
  for (const method of [...writable].flatMap(file => nodesOf(file, ts.SyntaxKind.MethodDeclaration))) {
    const proposal = byMethod.has(method) ? undefined : proposalByOwnCall(scope, method);
    // The tag belongs on the base, even while a conflict keeps it from being written there.
    if (proposal && ancestorProposals(method).length === 0) byMethod.set(method, proposal);
  }
  const isCovered = ({ declaration }: Proposal): boolean =>
    ancestorProposals(declaration).some(base => base.isUnanimous);
  return [...byMethod.values()].filter(proposal => !isCovered(proposal));
}
