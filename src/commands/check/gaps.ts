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

function missingDependencies({ name }: FileGroup): Problem[] {
  const folders = foldersUpFrom(name);
  const file = folders.map(folder => path.join(folder, 'package.json')).find(fs.existsSync);
  if (file === undefined) return [];
  const manifest = ts.readConfigFile(file, path => ts.sys.readFile(path)).config as
    { dependencies?: object } | undefined;
  const names = Object.keys(manifest?.dependencies ?? {});
  const isInstalled = (name: string): boolean =>
    folders.some(folder => fs.existsSync(path.join(folder, 'node_modules', name)));
  if (names.length === 0 || names.some(isInstalled)) return [];
  return [{ file, text: 'Its dependencies are not in node_modules, so calls into them are not checked.' }];
}

function skippedComponents([file, ...others]: readonly string[]): Problem[] {
  if (file === undefined) return [];
  const subject = others.length === 0 ? 'This component is' : `This component and ${others.length} more are`;
  return [{ file, text: `${subject} not checked. That takes an ESLint configuration with the framework's parser.` }];
}

/** What makes a run see less than the user would think. */
export function gapsIn({ components, unreadable }: Sources, groups: readonly FileGroup[]): Problem[] {
  return [
    ...unreadable,
    ...groups.flatMap(unreadOptions),
    ...groups.flatMap(missingDependencies),
    ...skippedComponents(components),
  ];
}
