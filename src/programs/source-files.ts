// Finds the source files at the paths that a user names.
import fs from 'node:fs';
import path from 'node:path';
import { ignoresIn, type Ignores } from './gitignore.js';
import { isMinified } from './minified.js';
import { Refusal, type Problem } from './refusal.js';

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const MAY_BE_MINIFIED = /\.[cm]?js$/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;

/** What a `tsconfig.json` leaves out of its wildcards too. */
const NEVER_SEARCHED = /^\.|^(?:node_modules|bower_components|jspm_packages)$|\.min\.js$/;

export interface Sources {
  /** Real, absolute paths. */
  readonly files: readonly string[];
  /** The files and folders that were asked for by name. */
  readonly named: readonly string[];
  /** Files with scripts that only their framework's parser can read. */
  readonly components: readonly string[];
  /** The files that were passed over because their text is minified. */
  readonly minified: readonly string[];
  /** The files and folders that were passed over because they cannot be read. */
  readonly unreadable: readonly Problem[];
}

/** Whether a file is TypeScript or JavaScript, by its extension. */
export function isSourceName(file: string): boolean {
  return SOURCE.test(file);
}

function isCompiledFromSibling(name: string, siblings: ReadonlySet<string>): boolean {
  const sources = [name.replace(/\.([cm]?)js$/, '.$1ts'), name.replace(/\.jsx?$/, '.tsx')];
  return sources.some(source => source !== name && siblings.has(source));
}

export function problemOfUnreadable(file: string, error: unknown): Problem {
  const { code = String(error) } = error as NodeJS.ErrnoException;
  return { file, text: `This cannot be read (${code}), so it is skipped.` };
}

function entriesOf(folder: string, unreadable: Problem[]): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    unreadable.push(problemOfUnreadable(folder, error));
    return [];
  }
}

function canBeRead(file: string, unreadable: Problem[]): boolean {
  try {
    fs.closeSync(fs.openSync(file, 'r'));
    return true;
  } catch (error) {
    unreadable.push(problemOfUnreadable(file, error));
    return false;
  }
}

/** Links are not followed: what they lead to is either found anyway, or not the project's. */
function filesUnder(folder: string, ignores: Ignores, unreadable: Problem[]): string[] {
  const entries = entriesOf(folder, unreadable);
  const names = new Set(entries.map(({ name }) => name));
  return entries.flatMap(entry => {
    const file = path.join(folder, entry.name);
    if (NEVER_SEARCHED.test(entry.name) || ignores.has(file, entry.isDirectory())) return [];
    if (entry.isDirectory()) return filesUnder(file, ignores.inside(file), unreadable);
    return entry.isFile() && !isCompiledFromSibling(entry.name, names) ? [file] : [];
  });
}

function problemsOf(file: string): Problem[] {
  if (!fs.existsSync(file)) return [{ file, text: 'There is no such file or folder.' }];
  const isReadable = fs.statSync(file).isDirectory() || SOURCE.test(file) || COMPONENT.test(file);
  return isReadable ? [] : [{ file, text: 'This is not a TypeScript or JavaScript file.' }];
}

/** The source files at some absolute paths. A file that is named counts even where a search would skip it. */
export function findSources(paths: readonly string[]): Sources {
  const problems = paths.flatMap(problemsOf);
  if (problems.length > 0) throw new Refusal(problems);
  const named = paths.map(file => fs.realpathSync.native(file));
  const unreadable: Problem[] = [];
  const found = named.flatMap(file =>
    fs.statSync(file).isDirectory() ? filesUnder(file, ignoresIn(file), unreadable) : file,
  );
  const all = [...new Set(found)].sort();
  const readable = all.filter(file => SOURCE.test(file) && canBeRead(file, unreadable));
  const minified = readable.filter(
    file => MAY_BE_MINIFIED.test(file) && !named.includes(file) && isMinified(fs.readFileSync(file, 'utf8')),
  );
  const skipped = new Set(minified);
  const files = readable.filter(file => !skipped.has(file));
  const components = all.filter(file => COMPONENT.test(file));
  return { named, files, components, minified, unreadable };
}
