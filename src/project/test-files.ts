import path from 'node:path';
import picomatch from 'picomatch';
import type ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';
import type { Project } from './project.js';
import type { Settings } from './settings.js';

const USUAL_TEST_FILE = /\.(test|spec)\.[^/]+$|(^|\/)__tests__\//;

/** As in `.gitignore`, a folder stands for all below it, and a pattern with no slash matches at any depth. */
function expand(glob: string, cwd: string): string[] {
  const relative = (path.isAbsolute(glob) ? path.relative(cwd, glob).replaceAll(path.sep, '/') : glob).replace(
    /\/$/,
    '',
  );
  const anchored = glob.includes('/') ? relative : `**/${relative}`;
  return relative === '' ? [] : [anchored, `${anchored}/**`];
}

const testFileMatcher = perObject(({ testFiles, cwd }: Settings) => {
  const included = testFiles.filter(glob => !glob.startsWith('!')).flatMap(glob => expand(glob, cwd));
  const ignore = testFiles.filter(glob => glob.startsWith('!')).flatMap(glob => expand(glob.slice(1), cwd));
  return picomatch(included, { dot: true, ignore });
});

export function isTestFile({ settings }: Project, { fileName }: ts.SourceFile): boolean {
  const relative = path.relative(settings.cwd, fileName).replaceAll(path.sep, '/');
  return USUAL_TEST_FILE.test(relative) || testFileMatcher(settings)(relative);
}
