// Finds what makes a command see less of a project than the user would think.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { foldersUpFrom } from '../../programs/folders.js';
import { problemOfDiagnostic } from '../../programs/problem.js';
import type { FileGroup } from '../../programs/projects.js';
import type { Problem } from '../../programs/refusal.js';
import type { Sources } from '../../programs/source-files.js';

function unreadOptions({ name, config }: FileGroup): Problem[] {
  return config.errors
    .map(error => problemOfDiagnostic(error, name))
    .map(problem => ({ ...problem, text: `${problem.text} TypeScript ${ts.version} reads the rest.` }));
}

/** Under Plug'n'Play there is no node_modules, and Yarn patches the compiler to find packages in its own way. */
function isResolved(dependency: string, manifest: string): boolean {
  const options = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return ts.resolveModuleName(dependency, manifest, options, ts.sys).resolvedModule !== undefined;
}

function missingDependencies({ name }: FileGroup): Problem[] {
  const folders = foldersUpFrom(name);
  const file = folders.map(folder => path.join(folder, 'package.json')).find(fs.existsSync);
  if (file === undefined) return [];
  const manifest = ts.readConfigFile(file, path => ts.sys.readFile(path)).config as
    { dependencies?: object } | undefined;
  const names = Object.keys(manifest?.dependencies ?? {});
  const exists = (...parts: string[]): boolean => folders.some(folder => fs.existsSync(path.join(folder, ...parts)));
  const isInstalled = (name: string): boolean => exists('node_modules', name) || isResolved(name, file);
  if (names.length === 0 || names.some(isInstalled)) return [];
  if (!exists('.pnp.cjs'))
    return [{ file, text: 'Its dependencies are not in node_modules, so calls into them are not checked.' }];
  const advice = process.versions.pnp
    ? 'Set `nodeLinker: node-modules` in .yarnrc.yml.'
    : 'Add this package with Yarn, and run `yarn enum-discipline`.';
  const text = 'This TypeScript cannot find dependencies through Yarn PnP, so calls into them are not checked.';
  return [{ file, text: `${text} ${advice}` }];
}

function skippedComponents([file, ...others]: readonly string[]): Problem[] {
  if (file === undefined) return [];
  const subject = others.length === 0 ? 'This component is' : `This component and ${others.length} more are`;
  return [{ file, text: `${subject} not checked. That takes an ESLint configuration with the framework's parser.` }];
}

export function gapsIn({ components, unreadable }: Sources, groups: readonly FileGroup[]): Problem[] {
  return [
    ...unreadable,
    ...groups.flatMap(unreadOptions),
    ...groups.flatMap(missingDependencies),
    ...skippedComponents(components),
  ];
}
