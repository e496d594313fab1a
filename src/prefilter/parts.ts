/* Whether the parts of a whole object or function can fail to match those that are expected of it. */
import ts from 'typescript';
import { userEntriesOf } from '../contracts/entries/entries.js';
import { inventoryOf } from '../contracts/inventory.js';
import { readValueTag } from '../contracts/value-tags.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { filesOutsidePlatform } from '../symbols/origins.js';
import { tagsInFile } from '../tags/file-tags.js';
import { isInRange } from '../values/verdicts/ranges.js';
import { contextOf, typeSearchOf } from './types.js';

/** A part is wrong only if no value fits both sides. That cannot happen where all tags are ranges that share a number. */
const mayConflict = oncePerProject((project): boolean => {
  const { values, markers, typedefs } = inventoryOf(project);
  if (!values) return false;
  if (markers || typedefs || userEntriesOf(project.settings).length > 0) return true;
  const tags = filesOutsidePlatform(project).flatMap(tagsInFile);
  const constraints = tags.flatMap(tag => readValueTag(project, tag).meaning ?? []);
  const ranges = constraints.filter(constraint => constraint.kind === 'range');
  const shared = ranges.reduce((highest, { from }) => Math.max(highest, Number(from)), 0);
  return ranges.length < constraints.length || !ranges.every(range => isInRange(shared, range));
});

/** For a value, both its own type and the expected one must have a constraint in them. A file asks about any value. */
export function mayMismatch(project: Project, node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return mayConflict(project);
  const search = typeSearchOf(project, 'parts');
  if (!search(node)) return false;
  // In `each(statuses, send)`, it is another argument that says what is expected.
  return !ts.isExpression(node) || contextOf(node, true).some(question => question !== node && search(question));
}
