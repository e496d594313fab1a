// Decides which files are read together in one program, and under which configuration.
import fs from 'node:fs';
import path from 'node:path';
import type ts from 'typescript';
import { addTo } from '../syntax/lists.js';
import { perObject } from '../syntax/node-cache.js';
import { adapted, inferred } from './compiler-options.js';
import { foldersUpFrom, isInside, namesIn } from './folders.js';
import { remember, remembered } from './remember.js';
import { findSources, isSourceName, type Sources } from './source-files.js';
import { configsAbove, filesOf, namedConfig, projectWith, readConfig } from './tsconfig.js';

/** Files that are read in one program. */
export interface FileGroup {
  /** The configuration file, or the folder where there is none. */
  readonly name: string;
  /** It may list more files than were asked for. What is wrong with it is in its `errors`. */
  readonly config: ts.ParsedCommandLine;
  /** True for files that no configuration lists. */
  readonly isInferred: boolean;
  readonly files: readonly string[];
}

/** Where a file belongs: to a configuration that lists it, or else near one, or in a package. */
interface Home {
  readonly name: string;
  readonly folder: string;
  readonly config: ts.ParsedCommandLine | undefined;
  readonly isInferred: boolean;
}

function homeFinder(project: string | undefined): (file: string) => Home | undefined {
  const read = remembered(readConfig);
  const named = project === undefined ? undefined : [fs.realpathSync.native(namedConfig(project))];
  const configsOf = remembered(folder => named ?? configsAbove(folder));
  const homeAt = (isInferred: boolean): ((name: string) => Home) =>
    remembered(name => ({ name, folder: path.dirname(name), config: read(name), isInferred }));
  const listedIn = homeAt(false);
  const near = homeAt(true);
  const inPackage = remembered((folder): Home => ({ name: folder, folder, config: undefined, isInferred: true }));
  return file => {
    const configs = configsOf(path.dirname(file));
    for (const config of configs) {
      const name = projectWith(file, config, read)?.options.configFilePath;
      if (typeof name === 'string') return listedIn(path.resolve(name));
    }
    if (configs[0] !== undefined) return near(configs[0]);
    const root = foldersUpFrom(path.dirname(file)).find(folder => fs.existsSync(path.join(folder, 'package.json')));
    return root === undefined ? undefined : inPackage(root);
  };
}

/** Whether `tsc` wrote the file, and nobody asked for it or for its folder. */
function isOutput(file: string, { config, folder, isInferred }: Home, named: readonly string[]): boolean {
  const outputs = [config?.options.outDir, config?.options.declarationDir].flatMap(name => name ?? []);
  return (
    isInferred &&
    outputs
      .map(name => path.resolve(name))
      .some(out => isInside(file, out) && !isInside(folder, out) && !named.some(name => isInside(name, out)))
  );
}

type HomeFinder = ReturnType<typeof homeFinder>;

function groupAt(home: Home, homeOf: HomeFinder, files: readonly string[], named: readonly string[]): FileGroup {
  const { name, folder, config, isInferred } = home;
  if (config && !isInferred) return { name, isInferred, files, config: adapted(config, folder) };
  // The rules look across files, so a verdict must not depend on which of them were asked for.
  const others = findSources([folder]).files.filter(file => homeOf(file) === home && !isOutput(file, home, named));
  return { name, isInferred, files, config: inferred(config, folder, [...others, ...files]) };
}

/** Sorts files into programs, as an editor would. `project` is a configuration to use in place of the nearest. */
export function groupsOf({ files, named }: Sources, cwd: string, project?: string): FileGroup[] {
  const homeOf = homeFinder(project);
  const byHome = new Map<Home | undefined, string[]>();
  for (const file of files) {
    const home = homeOf(file);
    if (!home || !isOutput(file, home, named)) addTo(byHome, home, file);
  }
  return [...byHome].map(([home, files]) => {
    if (home) return groupAt(home, homeOf, files, named);
    return { name: cwd, isInferred: true, files, config: inferred(undefined, cwd, files) };
  });
}

/**
 * `groupsOf` for files that come one at a time, so its groups have no `files`. A host may also lint what a search skips,
 * such as `dist`. Those files share a group for each folder, since a program for each file would take minutes.
 */
export function groupFinder(): (file: string) => FileGroup {
  const homeOf = homeFinder(undefined);
  const groupOfHome = perObject((home: Home) => groupAt(home, homeOf, [], []));
  const groupsOfFolders = new Map<string, FileGroup>();
  return file => {
    const home = homeOf(file);
    const group = home && groupOfHome(home);
    if (group && (!group.isInferred || filesOf(group.config).has(file))) return group;
    const folder = path.dirname(file);
    return remember(groupsOfFolders, folder, () => {
      const files = namesIn(folder)
        .filter(isSourceName)
        .map(name => path.join(folder, name));
      const config = inferred(home?.config, home?.folder ?? folder, files);
      return { name: path.join(folder, '*'), isInferred: true, files: [], config };
    });
  };
}
