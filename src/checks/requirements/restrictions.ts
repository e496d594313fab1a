import path from 'node:path';
import picomatch from 'picomatch';
import ts from 'typescript';
import type { Audience } from '../../contracts/requirement-tags.js';
import { packageRootOf } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import type { Settings } from '../../project/settings.js';
import { supertypesOf } from '../../symbols/inheritance.js';
import { perObject } from '../../syntax/node-cache.js';
import type { Declared } from './declared.js';
import type { UseOf } from './unmet.js';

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

function isTestFile({ settings }: Project, { fileName }: ts.SourceFile): boolean {
  const relative = path.relative(settings.cwd, fileName).replaceAll(path.sep, '/');
  return USUAL_TEST_FILE.test(relative) || testFileMatcher(settings)(relative);
}

function isInSubclass(project: Project, use: ts.Node, carrier: ts.Node): boolean {
  const owner = ts.findAncestor(carrier, node => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  const isSubclass = (node: ts.Node): boolean =>
    ts.isClassLike(node) && owner !== undefined && supertypesOf(project, node).includes(owner);
  return ts.findAncestor(use, isSubclass) !== undefined || (!owner && use.getSourceFile() === carrier.getSourceFile());
}

function admits(project: Project, audience: Audience, use: ts.Node, carrier: ts.Node): boolean {
  const [file, home] = [use.getSourceFile(), carrier.getSourceFile()];
  if (audience === 'SUBCLASSES') return isInSubclass(project, use, carrier);
  if (audience === 'TESTS') return file === home || isTestFile(project, file);
  return packageRootOf(project, file.fileName) === packageRootOf(project, home.fileName);
}

/** The restriction that keeps a use out. Code that is itself only for tests may use what is only for tests. */
export function brokenRestrictionOf(
  project: Project,
  { use, needs, holds }: UseOf<'restriction'>,
): Declared<'restriction'> | undefined {
  const isForTests = holds
    .flat()
    .some(({ tag, audiences }) => tag.name === 'RestrictTo' && audiences.every(audience => audience === 'TESTS'));
  // An override inherits the tag, and is at home where it is written as well.
  const isAdmitted = ({ audiences, carrier }: Declared<'restriction'>): boolean =>
    (isForTests && audiences.includes('TESTS')) ||
    audiences.some(audience => [carrier, ...use.declarations].some(home => admits(project, audience, use.name, home)));
  return needs.flat().find(restriction => !isAdmitted(restriction));
}
