import ts from 'typescript';
import { inventoryOf } from '../contracts/inventory.js';
import { unlessTooDeep } from '../project/cache.js';
import { NO_PREFILTER, type Project, type Topic } from '../project/project.js';
import { enclosingFunction, isAssignment } from '../syntax/declarations.js';
import { nodesOf, type NodesByKind } from '../syntax/file-nodes.js';
import { lastNameOf } from '../syntax/names.js';
import { mayHaveValue } from '../values/values-of.js';
import { argumentFlows } from './arguments.js';
import { assignmentFlows, storeTargetsOf } from './assignments.js';
import { caseFlows, equalityFlows, isEqualityOfValues } from './comparisons.js';
import {
  arrowBodyFlows,
  bindingDefaultFlows,
  initializerFlows,
  returnFlows,
  satisfiesFlows,
  yieldFlows,
} from './declarations.js';
import { dependentArgumentFlows, dependentEntriesOf } from './dependent-arguments.js';
import { dereferenceFlows, destructuringFlows } from './dereferences.js';
import type { Flow, Site } from './flow.js';
import { computedKeyOf, keyFlows } from './keys.js';
import { fileModeFlows, mayMixKinds, modeBeside, operandKindFlows } from './kinds.js';
import { importFlows, mapEntryFlows, propertyFlows, valueOfProperty } from './properties.js';

const { SyntaxKind } = ts;

/** The sites of one kind in a file. */
interface Row {
  /** The catalog constrains only what the platform declares, so some sites need annotations of the user's. */
  readonly needs?: 'values' | 'typedefs' | 'nullness' | undefined;
  readonly visit: (project: Project, file: ts.SourceFile, take: (flow: Flow) => void) => void;
}

/** `subjects` are the nodes of a site through which a contract may be reached. With none, nothing flows there. */
function row<Kind extends keyof NodesByKind>(
  kinds: Kind[],
  site: Site<NodesByKind[Kind]>,
  topic: Topic,
  subjects: (node: NodesByKind[Kind], project: Project) => ts.Node | readonly ts.Node[] | false | undefined,
  needs?: Row['needs'],
): Row {
  return {
    needs,
    visit(project, file, take) {
      const reaches = (subject: ts.Node): boolean => project.prefilter(project, subject, topic);
      const visit = (_: Project, node: NodesByKind[Kind]): void => {
        const found = subjects(node, project);
        if (found && ('kind' in found ? reaches(found) : found.some(reaches))) site(project, node).forEach(take);
      };
      for (const node of nodesOf(file, ...kinds)) unlessTooDeep(visit, project, node);
    },
  };
}

export const PROPERTIES = [
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.JsxAttribute,
] as const;
export const VARIABLES = [
  SyntaxKind.VariableDeclaration,
  SyntaxKind.Parameter,
  SyntaxKind.PropertyDeclaration,
] as const;
const ACCESSES = [SyntaxKind.PropertyAccessExpression, SyntaxKind.ElementAccessExpression] as const;
const DEREFERENCES = [
  ...ACCESSES,
  SyntaxKind.CallExpression,
  SyntaxKind.ForOfStatement,
  SyntaxKind.SpreadElement,
] as const;

const IMPORTS: Row = {
  visit(project, file, take) {
    for (const { importClause } of file.statements.filter(ts.isImportDeclaration)) {
      const names = importClause?.namedBindings;
      for (const specifier of names && ts.isNamedImports(names) ? names.elements : [])
        if (!ts.isTypeOnlyImportDeclaration(specifier)) unlessTooDeep(importFlows, project, specifier)?.forEach(take);
    }
  },
};

const SITES: readonly Row[] = [
  row(
    [SyntaxKind.CallExpression, SyntaxKind.NewExpression],
    argumentFlows,
    'argument',
    (call, project) => (inventoryOf(project).values || call.arguments?.some(mayHaveValue)) && call,
  ),
  row(
    [SyntaxKind.CallExpression, SyntaxKind.NewExpression],
    dependentArgumentFlows,
    'argument',
    (call, project) => dependentEntriesOf(project, call).length > 0 && call,
  ),
  row([...PROPERTIES], propertyFlows, 'store', node => mayHaveValue(valueOfProperty(node)) && node),
  row([SyntaxKind.BinaryExpression], assignmentFlows, 'store', node => isAssignment(node) && storeTargetsOf(node)),
  row(
    [SyntaxKind.BinaryExpression],
    equalityFlows,
    'reading',
    node => isEqualityOfValues(node) && [node.left, node.right],
  ),
  row(
    [SyntaxKind.BinaryExpression],
    operandKindFlows,
    'reading',
    (node, project) => mayMixKinds(node) && project.prefilter(project, node.right, 'reading') && node.left,
  ),
  row([SyntaxKind.BinaryExpression], fileModeFlows, 'reading', modeBeside),
  row([SyntaxKind.SwitchStatement], caseFlows, 'reading', node => node.expression),
  row([...VARIABLES], initializerFlows, 'store', node => mayHaveValue(node.initializer) && node, 'values'),
  row([SyntaxKind.BindingElement], bindingDefaultFlows, 'store', node => node.initializer && node, 'values'),
  row(
    [SyntaxKind.ReturnStatement],
    returnFlows,
    'store',
    node => mayHaveValue(node.expression) && enclosingFunction(node),
    'values',
  ),
  row(
    [SyntaxKind.ArrowFunction],
    arrowBodyFlows,
    'store',
    node => !ts.isBlock(node.body) && mayHaveValue(node.body) && node,
    'values',
  ),
  row(
    [SyntaxKind.YieldExpression],
    yieldFlows,
    'store',
    node => mayHaveValue(node.expression) && enclosingFunction(node),
    'values',
  ),
  row(
    [SyntaxKind.NewExpression],
    mapEntryFlows,
    'argument',
    node => lastNameOf(node.expression) === 'Map' && !node.typeArguments && node,
    'values',
  ),
  row(
    [SyntaxKind.ElementAccessExpression],
    keyFlows,
    'reading',
    node => computedKeyOf(node) && node.expression,
    'typedefs',
  ),
  row([SyntaxKind.PropertyAssignment], keyFlows, 'store', node => computedKeyOf(node) && node, 'typedefs'),
  IMPORTS,
  row([SyntaxKind.SatisfiesExpression], satisfiesFlows, 'store', node => node.type, 'values'),
  row(
    [SyntaxKind.VariableDeclaration],
    destructuringFlows,
    'reading',
    node => !ts.isIdentifier(node.name) && node.initializer,
    'nullness',
  ),
  row([...DEREFERENCES], dereferenceFlows, 'reading', node => node.expression, 'nullness'),
];

/** Hands over each flow in a file that the project's prefilter lets through. */
export function forEachFlow(project: Project, file: ts.SourceFile, take: (flow: Flow) => void): void {
  const { values, typedefs, families } = inventoryOf(project);
  const has = { values: values || project.prefilter === NO_PREFILTER, typedefs, nullness: families.has('nullness') };
  for (const { needs, visit } of SITES) if (!needs || has[needs]) visit(project, file, take);
}
