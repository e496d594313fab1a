import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import ts from 'typescript';
import { foldersUpFrom } from './folders.js';

/** The patterns of one `.gitignore`. A list of them has the deepest first, since that one decides. */
export interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

function read(folder: string, name: string): IgnoreFile[] {
  const text = ts.sys.readFile(path.join(folder, name));
  const ignorecase = !ts.sys.useCaseSensitiveFileNames;
  return text === undefined ? [] : [{ folder, patterns: ignore({ ignorecase }).add(text) }];
}

export function isIgnored(files: readonly IgnoreFile[], entry: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of files) {
    const { ignored, unignored } = patterns.test(path.relative(folder, entry) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

const isRepository = (folder: string): boolean => fs.existsSync(path.join(folder, '.git'));

/** What applies inside a folder. One that is entered although a file ignores it was asked for, and is free of that file. */
export function ignoresIn(folder: string, outer: readonly IgnoreFile[]): IgnoreFile[] {
  const rest = isRepository(folder)
    ? read(folder, '.git/info/exclude')
    : outer.filter(file => !isIgnored([file], folder, true));
  return [...read(folder, '.gitignore'), ...rest];
}

/** What a folder inherits from the ones above it. */
export function ignoresAbove(folder: string): IgnoreFile[] {
  return foldersUpFrom(folder)
    .slice(1)
    .reduceRight<IgnoreFile[]>((outer, above) => ignoresIn(above, outer), []);
}
