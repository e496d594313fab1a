// Says which files and folders git ignores. It asks git, and reads the `.gitignore` files itself where git cannot answer.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import ts from 'typescript';
import { foldersUpFrom } from './folders.js';

/** What is ignored in one folder. */
export interface Ignores {
  readonly has: (entry: string, isFolder: boolean) => boolean;
  readonly inside: (subfolder: string) => Ignores;
}

/** One line of a `.gitignore`. */
interface Pattern {
  readonly matches: (entry: string, isFolder: boolean) => boolean;
  /** True for `!name`, which includes a file again. */
  readonly isNegated: boolean;
}

/** The patterns of each `.gitignore` that applies, the outermost first. The last one that matches decides. */
type IgnoreFiles = readonly (readonly Pattern[])[];

const GLOB_OPTIONS = {
  dot: true,
  posix: true,
  nobrace: true,
  noextglob: true,
  nonegate: true,
  literalBrackets: false,
  strictSlashes: true,
  nocase: !ts.sys.useCaseSensitiveFileNames,
};

/** To git, `?` and `[a-z]` stand for one byte, so names and patterns are compared as bytes. */
const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

function patternOf(folder: string, line: string): Pattern[] {
  const isNegated = line.startsWith('!');
  const written = line.slice(isNegated ? 1 : 0).replace(/(?<!\\) +$/, '');
  const name = written.replace(/\/$/, '');
  const anchored = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  if (line.startsWith('#') || name === '' || anchored === '') return [];
  // To git these are ordinary characters, and to picomatch they are not.
  const glob = anchored.replace(/(?<!\\)[()|+"]/g, '\\$&');
  const expression = picomatch.makeRe(asBytes(glob), GLOB_OPTIONS);
  const matches = (entry: string, isFolder: boolean): boolean =>
    (isFolder || name === written) && expression.test(asBytes(path.relative(folder, entry).replaceAll(path.sep, '/')));
  return [{ matches, isNegated }];
}

function readPatterns(folder: string, name: string): Pattern[] {
  const lines = ts.sys.readFile(path.join(folder, name))?.split(/\r?\n/) ?? [];
  return lines.flatMap(line => patternOf(folder, line));
}

function isIgnoredBy(patterns: readonly Pattern[], entry: string, isFolder: boolean): boolean {
  return patterns.findLast(({ matches }) => matches(entry, isFolder))?.isNegated === false;
}

const isRepository = (folder: string): boolean => fs.existsSync(path.join(folder, '.git'));

/** An ignored folder is entered only if the user asked for it, and is then free of the files that ignore it. */
function ignoreFilesIn(folder: string, outer: IgnoreFiles): IgnoreFiles {
  const own = readPatterns(folder, '.gitignore');
  if (isRepository(folder)) return [readPatterns(folder, '.git/info/exclude'), own];
  if (!isIgnoredBy(outer.flat(), folder, true)) return [...outer, own];
  return [...outer.filter(patterns => !isIgnoredBy(patterns, folder, true)), own];
}

function fromPatterns(files: IgnoreFiles): Ignores {
  const patterns = files.flat();
  return {
    has: (entry, isFolder) => isIgnoredBy(patterns, entry, isFolder),
    inside: folder => (isRepository(folder) ? ignoresIn(folder) : fromPatterns(ignoreFilesIn(folder, files))),
  };
}

/** The ignored paths under a folder. `undefined` with no git, outside a repository, or if the folder is itself ignored. */
function askGit(folder: string): Set<string> | undefined {
  if (!foldersUpFrom(folder).some(isRepository)) return undefined;
  // A repository's configuration may name a program as its `fsmonitor`, which a linter should not start.
  const command = '-c core.fsmonitor=false ls-files -z --others --ignored --exclude-standard --directory';
  // In a git hook these name the hook's repository, by paths that are wrong in any other folder.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync('git', command.split(' '), options);
  if (status !== 0) return undefined;
  const names = stdout.split('\0').filter(name => name !== '');
  const ignored = new Set(names.map(name => path.resolve(folder, name)));
  return ignored.has(folder) ? undefined : ignored;
}

function fromGit(ignored: ReadonlySet<string>): Ignores {
  return {
    has: entry => ignored.has(entry),
    inside: folder => (isRepository(folder) ? ignoresIn(folder) : fromGit(ignored)),
  };
}

export function ignoresIn(folder: string): Ignores {
  const ignored = askGit(folder);
  if (ignored) return fromGit(ignored);
  return fromPatterns(foldersUpFrom(folder).reduceRight<IgnoreFiles>((outer, next) => ignoreFilesIn(next, outer), []));
}
