import ts from 'typescript';
import type { Audience } from '../../contracts/requirement-tags.js';
import { packageRootOf } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { supertypesOf } from '../../symbols/inheritance.js';
import type { Declared } from './declared.js';
import type { UseOf } from './unmet.js';

/* Whether a use lies outside the audience of a `@RestrictTo` or `@VisibleForTesting`. */

function isInSubclass(project: Project, use: ts.Node, carrier: ts.Node): boolean {
  const owner = ts.findAncestor(carrier, node => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  const isSubclass = (node: ts.Node): boolean =>
    ts.isClassLike(node) && owner !== undefined && supertypesOf(project, node).includes(owner);
  return ts.findAncestor(use, isSubclass) !== undefined || (!owner && use.getSourceFile() === carrier.getSourceFile());
}

function admits(project: Project, audience: Audience, use: ts.Node, carrier: ts.Node): boolean {
  const file = use.getSourceFile();
  const home = carrier.getSourceFile();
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
