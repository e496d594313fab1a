import { oncePerProject } from '../project/cache.js';
import { hasStrictNullChecks, type Project } from '../project/project.js';
import { filesOutsidePlatform } from '../symbols/origins.js';
import type { Tag } from '../tags/comment-scanner.js';
import { userEntriesOf, type Entry } from './entries/entries.js';
import { tagsOfEntry } from './entries/matching.js';
import { declarationsOfEntry } from './entries/resolution.js';
import { tagsInFile } from '../tags/file-tags.js';
import { mayDeclareMarkers } from './marks.js';
import { constrainedUnionsOf } from './named-unions.js';
import { untaggedQueriesOf } from './untagged-enums.js';
import { TAG_SPECS, type Family } from '../tags/tag-names.js';

/** Which annotations a program has at all. What it lacks, no rule needs to look for. */
export interface Inventory {
  readonly markers: boolean;
  /** True if the checker's types can carry a constraint: that of a marker, or of the alias of a union. */
  readonly inTypes: boolean;
  /** True if the user has put a constraint on any value. */
  readonly values: boolean;
  /** The same, for typedefs alone. */
  readonly typedefs: boolean;
  readonly families: ReadonlySet<Family>;
}

function tagsInForce(project: Project, entry: Entry): readonly Tag[] {
  const { own, byParameter } = tagsOfEntry(entry);
  return declarationsOfEntry(project, entry).size > 0 ? [own, ...byParameter.values()].flat() : [];
}

export const inventoryOf = oncePerProject((project): Inventory => {
  const files = filesOutsidePlatform(project);
  const tags = [
    ...userEntriesOf(project.settings).flatMap(entry => tagsInForce(project, entry)),
    ...files.flatMap(tagsInFile),
  ];
  const families = new Set(tags.map(({ name }) => TAG_SPECS[name].family));
  if (hasStrictNullChecks(project)) families.delete('nullness');
  const markers = files.some(mayDeclareMarkers);
  const hasEnums = untaggedQueriesOf(project).length > 0;
  return {
    markers,
    inTypes: markers || hasEnums || constrainedUnionsOf(project).size > 0,
    values: markers || hasEnums || families.has('value') || families.has('nullness'),
    typedefs: markers || hasEnums || tags.some(({ name }) => name.endsWith('Def')),
    families,
  };
});
