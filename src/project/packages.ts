import path from 'node:path';
import ts from 'typescript';
import { addTo } from '../syntax/lists.js';
import { oncePerProject, perProject } from './cache.js';
import type { Project } from './project.js';

/** The nearest folder, from `folder` upwards, that has a `package.json`. */
const rootOfFolder: (project: Project, folder: string) => string | undefined = perProject((project, folder: string) => {
  if (ts.sys.fileExists(`${folder}/package.json`)) return folder;
  const parent = path.posix.dirname(folder);
  return parent === folder ? undefined : rootOfFolder(project, parent);
}, undefined);

const nameOfRoot = oncePerProject((_, root: string): string | undefined => {
  const manifest = ts.readConfigFile(`${root}/package.json`, file => ts.sys.readFile(file)).config as
    { name?: unknown } | undefined;
  return typeof manifest?.name === 'string' ? manifest.name : undefined;
});

const INSTALLED = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** The folder of the package that a file belongs to. */
export function packageRootOf(project: Project, fileName: string): string | undefined {
  return INSTALLED.exec(fileName)?.[0] ?? rootOfFolder(project, path.posix.dirname(fileName));
}

/** The name of the package that a file belongs to, or that it declares the types of. */
export function packageNameOf(project: Project, fileName: string): string | undefined {
  const installed = INSTALLED.exec(fileName)?.[1];
  if (installed) return installed.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
  // A `package.json` with no name, such as one that only sets `type`, is part of the package around it.
  for (let root = packageRootOf(project, fileName); root; root = packageRootOf(project, root)) {
    const name = nameOfRoot(project, root);
    if (name !== undefined || path.posix.dirname(root) === root) return name;
  }
  return undefined;
}

/** The source files of each package. Those in the project itself cost reads of `package.json`, so are asked for apart. */
export const filesByPackage = oncePerProject((project, where: 'installed' | 'linked') => {
  const byPackage = new Map<string | undefined, ts.SourceFile[]>();
  for (const file of project.program.getSourceFiles()) {
    if (file.fileName.includes('/node_modules/') !== (where === 'installed')) continue;
    const name = packageNameOf(project, file.fileName);
    addTo(byPackage, name, file);
  }
  return byPackage;
});
