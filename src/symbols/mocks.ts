// Tells which modules a test replaces, and which code a test runner moves above the imports.
import path from 'node:path';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isTestFile } from '../project/test-files.js';
import { isRequire } from '../syntax/calls.js';
import { holdsNoCode } from '../syntax/file-nodes.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn } from '../syntax/references.js';
import { walk } from '../syntax/walk.js';
import { fileNamed } from './import-cycles.js';
import { reaching } from './reachability.js';
import { usesOf } from './references.js';
import { sourceFilesOf } from './word-index.js';

const HOISTED = ['mock', 'doMock', 'unstable_mockModule', 'hoisted'];

/** `vi.mock(…)`, `jest.mock(…)` and their kin. The object may be imported under any name. */
const hoistedCallsIn = perObject((file: ts.SourceFile): ReadonlySet<ts.Node> => {
  const names = HOISTED.filter(name => file.text.includes(name)).flatMap(name => identifiersIn(file, file, name));
  const callees = names.flatMap(name =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : [],
  );
  const isCalled = (callee: ts.Node): boolean =>
    ts.isCallExpression(callee.parent) && callee.parent.expression === callee;
  return new Set(callees.filter(isCalled).map(({ parent }) => parent));
});

function isInHoistedCall(node: ts.Node): boolean {
  const calls = hoistedCallsIn(node.getSourceFile());
  return ts.findAncestor(node, outer => calls.has(outer)) !== undefined;
}

/** The variable or statement of the top level that holds a node. */
function topLevelHolderOf(node: ts.Node): ts.Node {
  const isTopLevel = (outer: ts.Node): boolean =>
    ts.isSourceFile(ts.isVariableDeclaration(outer) ? outer.parent.parent.parent : outer.parent);
  return ts.findAncestor(node, isTopLevel) ?? node;
}

const reachesHoistedCall = oncePerProject(project =>
  reaching(
    (holder: ts.Node) => usesOf(project, holder).some(isInHoistedCall),
    holder => usesOf(project, holder).map(topLevelHolderOf),
  ),
);

/** Whether a node is in a mock factory, which the test runner moves above the imports, or in something that one uses. */
export function isUsedByMock(project: Project, node: ts.Node): boolean {
  if (hoistedCallsIn(node.getSourceFile()).size === 0) return false;
  return isInHoistedCall(node) || reachesHoistedCall(project)(topLevelHolderOf(node));
}

/** `vi.mock(…)`, `mock.module(…)`, `esmock(…)`: a call whose name, or whose object's name, speaks of a mock. */
function isMockCall(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  const names = [lastNameOf(callee), isAccess(callee) ? lastNameOf(callee.expression) : undefined];
  return names.some(name => /mock(?:Module)?$/i.test(name ?? ''));
}

/** The mock call that a string is the first argument of. Vitest also takes `import('./module.js')` there. */
function mockCallNaming(specifier: ts.Node): ts.CallExpression | undefined {
  const argument = isMockCall(specifier.parent) ? specifier : specifier.parent;
  const call = argument.parent;
  const isFirst = isMockCall(call) && call.arguments[0] === argument;
  return isFirst ? call : undefined;
}

/** Whether a string is given to something that is known to load the real module. */
function loadsRealModule({ parent }: ts.Node): boolean {
  if (!ts.isCallExpression(parent)) return ts.isExternalModuleReference(parent);
  const name = lastNameOf(parent.expression);
  const isImport = parent.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isImport || isRequire(parent) || name === 'importActual' || name === 'requireActual';
}

/** The strings of a file that are given to a mock call, and those that are a relative path and no plain import. */
const specifiersIn = perObject((file: ts.SourceFile): readonly ts.StringLiteralLike[] => {
  const found: ts.StringLiteralLike[] = [];
  walk(file, node => {
    if (!ts.isStringLiteralLike(node)) return !holdsNoCode(node);
    const isPath = node.text.startsWith('./') || node.text.startsWith('../');
    if (mockCallNaming(node) || (isPath && !loadsRealModule(node))) found.push(node);
    return false;
  });
  return found;
});

/** With no factory and no file in `__mocks__`, `vi.mock` and `jest.mock` copy the real module's constants. */
function isAutomatic(call: ts.CallExpression, module: ts.SourceFile): boolean {
  const isBare = call.arguments.length === 1 && hoistedCallsIn(call.getSourceFile()).has(call);
  return isBare && !ts.sys.directoryExists(`${path.posix.dirname(module.fileName)}/__mocks__`);
}

/** The file that a string replaces, or the string itself where it names a package or is a key. */
function moduleReplacedBy(project: Project, specifier: ts.StringLiteralLike): ts.SourceFile | string | undefined {
  // In `proxyquire('./shop', { './rates': stub })`, a key is spelt as the module under test spells it.
  if (ts.isPropertyAssignment(specifier.parent) && specifier.parent.name === specifier) return specifier.text;
  const call = mockCallNaming(specifier);
  const module = fileNamed(project, specifier.text, specifier.getSourceFile());
  if (!module) return call && specifier.text;
  return call && isAutomatic(call, module) ? undefined : module;
}

/** A test may replace any module that it names without importing it. Elsewhere, only a mock call counts. */
const mockedModules = oncePerProject((project): ReadonlySet<ts.SourceFile | string | undefined> => {
  const specifiers = sourceFilesOf(project).flatMap(file => {
    if (isTestFile(project, file)) return specifiersIn(file);
    return /mock/i.test(file.text) ? specifiersIn(file).filter(mockCallNaming) : [];
  });
  return new Set(specifiers.map(specifier => moduleReplacedBy(project, specifier)));
});

/** Whether a test may replace a file, or whatever is imported under a specifier. */
export function isMocked(project: Project, module: ts.SourceFile | string): boolean {
  return mockedModules(project).has(module);
}
