import ts from 'typescript';
import { equalityOf, isBitwise, operatorOf } from '../constants/operators.js';
import { oncePerProject, unlessTooDeep } from '../project/cache.js';
import { isAssignment } from '../syntax/declarations.js';
import { firstIndexFrom } from '../syntax/lists.js';
import { contains } from '../syntax/walk.js';
import { withWrappers } from '../syntax/wrappers.js';
import type { Fault } from '../values/verdicts/fault.js';
import { argumentFaults } from './arguments.js';
import { assignmentFaults } from './assignments.js';
import { caseFaults, equalityFaults, mixedFlagFaults, platformMaskFaults } from './comparisons.js';
import {
  arrowBodyFaults,
  bindingDefaultFaults,
  initializerFaults,
  returnFaults,
  satisfiesFaults,
} from './declarations.js';
import { dereferenceFaults, destructuringFaults } from './dereferences.js';
import { nodesOf } from './file-nodes.js';
import { hasAnyAnnotations } from './gates/carriers.js';
import { propertyFaults } from './properties.js';
import { mayHaveTypedefs, mayUse } from './shortcuts.js';
import { FINE, type Site } from './site.js';
import { isUnderAssertion } from './throw-probes.js';

const { SyntaxKind } = ts;

const operatorFaults: Site<ts.BinaryExpression> = (project, node) => {
  if (isAssignment(node)) return assignmentFaults(project, node);
  if (node.operatorToken.kind === SyntaxKind.AmpersandToken) return platformMaskFaults(project, node);
  return equalityOf(node.operatorToken.kind) === undefined ? FINE : equalityFaults(project, node);
};

function isOutermostMix(node: ts.BinaryExpression): boolean {
  if (!isBitwise(operatorOf(node))) return false;
  const { parent } = withWrappers(node);
  return !ts.isBinaryExpression(parent) || !isBitwise(operatorOf(parent));
}

/** Every value in a file that its place does not accept, one for each node and kind of constraint. */
export const faultsIn = oncePerProject((project, file: ts.SourceFile): readonly Fault[] => {
  const found = new Map<ts.Node, Fault[]>();
  const check = <Node extends ts.Node>(site: Site<Node>, nodes: readonly Node[]): void => {
    for (const node of nodes) {
      for (const fault of unlessTooDeep(site, project, node) ?? FINE) {
        const others = found.get(fault.node) ?? [];
        if (!others.some(({ constraint }) => constraint.kind === fault.constraint.kind))
          found.set(fault.node, [...others, fault]);
      }
    }
  };
  const operators = nodesOf(file, SyntaxKind.BinaryExpression);
  check(argumentFaults, nodesOf(file, SyntaxKind.CallExpression, SyntaxKind.NewExpression));
  check(
    propertyFaults,
    nodesOf(file, SyntaxKind.PropertyAssignment, SyntaxKind.ShorthandPropertyAssignment, SyntaxKind.JsxAttribute),
  );
  check(operatorFaults, operators);
  check(caseFaults, nodesOf(file, SyntaxKind.SwitchStatement));
  // The catalog constrains only what the platform declares, so the user's own declarations need the user's annotations.
  if (hasAnyAnnotations(project)) {
    check(
      initializerFaults,
      nodesOf(file, SyntaxKind.VariableDeclaration, SyntaxKind.Parameter, SyntaxKind.PropertyDeclaration),
    );
    check(bindingDefaultFaults, nodesOf(file, SyntaxKind.BindingElement));
    check(returnFaults, nodesOf(file, SyntaxKind.ReturnStatement));
    check(arrowBodyFaults, nodesOf(file, SyntaxKind.ArrowFunction));
    check(satisfiesFaults, nodesOf(file, SyntaxKind.SatisfiesExpression));
  }
  if (mayHaveTypedefs(project)) {
    // Where a mix flows into a typedef, that typedef has already said which operand is the stranger.
    const faulted = [...found.keys()].sort((a, b) => a.pos - b.pos);
    const hasFault = (node: ts.Node): boolean => contains(node, faulted[firstIndexFrom(faulted, node.pos)] ?? file);
    check(
      mixedFlagFaults,
      operators.filter(node => isOutermostMix(node) && !hasFault(node)),
    );
  }
  if (mayUse(project, 'nullness')) {
    const accesses = nodesOf(file, SyntaxKind.PropertyAccessExpression, SyntaxKind.ElementAccessExpression);
    check(destructuringFaults, nodesOf(file, SyntaxKind.VariableDeclaration));
    check(dereferenceFaults, [
      ...accesses,
      ...nodesOf(file, SyntaxKind.CallExpression, SyntaxKind.ForOfStatement, SyntaxKind.SpreadElement),
    ]);
  }
  return [...found.values()]
    .flat()
    .filter(({ constraint, node }) => !constraint.origin.platform || !isUnderAssertion(project, node));
});
