import path from 'node:path';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { closureOf } from '../syntax/lists.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn } from '../syntax/references.js';
import { contains } from '../syntax/walk.js';
import { fileNamed } from './import-cycles.js';
import { usesOf } from './references.js';
import { sourceFilesOf } from './word-index.js';

const MOCKERS = ['mock', 'doMock', 'unstable_mockModule', 'hoisted'];

/** `vi.mock(…)`, `jest.mock(…)` and their kin. The object may be imported under any name. */
const mockCallsIn = perObject((file: ts.SourceFile): readonly ts.CallExpression[] =>
  MOCKERS.filter(name => file.text.includes(name))
    .flatMap(name => identifiersIn(file, file, name))
    .flatMap(({ parent }) => {
      const call = parent.parent;
      return ts.isPropertyAccessExpression(parent) && ts.isCallExpression(call) && call.expression === parent
        ? call
        : [];
    }),
);

/** Whether a node is in a mock factory, which the test runner moves above the imports, or in something that one uses. */
export function isUsedByMock(project: Project, start: ts.Node): boolean {
  const calls = mockCallsIn(start.getSourceFile());
  if (calls.length === 0) return false;
  const isTopLevel = (node: ts.Node): boolean =>
    ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent);
  const users = closureOf([start], node => usesOf(project, ts.findAncestor(node, isTopLevel) ?? node));
  return users.some(user => calls.some(call => contains(call, user)));
}

/** The files, and the specifiers of packages, that some test replaces with a mock of its own making. */
const mockedModules = oncePerProject((project): ReadonlySet<ts.SourceFile | string | undefined> => {
  const calls = sourceFilesOf(project)
    .filter(file => /\.(?:mock|doMock|unstable_mockModule)\s*[(<]/.test(file.text))
    .flatMap(mockCallsIn);
  return new Set(
    calls.flatMap(call => {
      const [first, factory] = call.arguments;
      // Vitest also takes `import('./module.js')`.
      const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first;
      if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
      const file = fileNamed(project, specifier.text, call.getSourceFile());
      // With no factory and no file in `__mocks__`, the runner copies the real module's constants.
      const isAutomatic = !factory && file && !ts.sys.directoryExists(`${path.posix.dirname(file.fileName)}/__mocks__`);
      return isAutomatic ? [] : (file ?? specifier.text);
    }),
  );
});

export function isMocked(project: Project, module: ts.SourceFile | string): boolean {
  return mockedModules(project).has(module);
}
