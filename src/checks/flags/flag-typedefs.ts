import type ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import { catalogOf, userEntriesOf, type Entry } from '../../contracts/entries/entries.js';
import { tagsOfEntry } from '../../contracts/entries/matching.js';
import { inventoryOf } from '../../contracts/inventory.js';
import type { Member } from '../../contracts/model.js';
import { typedefsListing } from '../../contracts/typedef-lists.js';
import { readValueTag } from '../../contracts/value-tags.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { isJavaScript } from '../../syntax/wrappers.js';

/* The flags that a typedef lists: in the user's code, in the settings or in the catalog. */

const flagsOfEntry = oncePerProject((project, entry: Entry): readonly Member[] => {
  const { own, byParameter } = tagsOfEntry(entry);
  return [own, ...byParameter.values()].flat().flatMap(tag => {
    const typedef = tag.name.endsWith('Def') ? readValueTag(project, tag).meaning : undefined;
    return typedef?.kind === 'typedef' && typedef.flag ? typedef.members : [];
  });
});

const flagsOfSetting = oncePerProject((project, entries: readonly Entry[]) => {
  const members = entries.flatMap(entry => flagsOfEntry(project, entry));
  return new Map<ts.Node | undefined, Member>(members.map(member => [member.constant?.root, member]));
});

/** The member that a declaration is, in a flag typedef of the user's code or settings. */
export function listedFlag(project: Project, declaration: ts.Declaration): Member | undefined {
  const inSetting = flagsOfSetting(project, userEntriesOf(project.settings));
  const constant =
    inSetting.size > 0 || inventoryOf(project).typedefs ? constantOfDeclaration(project, declaration) : undefined;
  if (!constant) return undefined;
  const members = typedefsListing(project, constant).flatMap(({ flag, members }) => (flag ? members : []));
  return [...members, inSetting.get(constant.root)].find(member => member?.constant?.declaration === declaration);
}

/** For each name that the catalog lists as a flag, an entry that does. */
const entriesByFlagName = perObject((entries: readonly Entry[]) => {
  const byName = new Map<string | undefined, Entry>();
  for (const entry of entries) {
    for (const text of entry.params ? [entry.tags, ...Object.values(entry.params)] : [entry.tags])
      if (text?.startsWith('@FlagDef'))
        for (const name of text.match(/(?<=\.)[A-Z_]+\b(?!\.)/g) ?? []) if (!byName.has(name)) byName.set(name, entry);
  }
  return byName;
});

const ON_EVERY_SYSTEM = /^O_(?:CREAT|EXCL|TRUNC|APPEND)$/;

/**
 * The platform's flag that an expression reads, from whichever object. One whose value differs between systems may be
 * missing on some, where `A || B` is a fallback, so it counts only if all have it.
 */
export function platformFlag(project: Project, reference: ts.Expression): Member | undefined {
  const name = lastNameOf(reference);
  const entry = /^[A-Z_]{2,}$/.test(name ?? '') && entriesByFlagName(catalogOf(project)).get(name);
  if (!entry) return undefined;
  const declaration = declarationOf(symbolOf(project, reference));
  // In JavaScript a context that is passed in has no type, but a name such as `COLOR_BUFFER_BIT` is nobody else's.
  const isUntyped = !declaration && isJavaScript(reference) && isAccess(reference) && name?.includes('_') === true;
  if (!isUntyped && !isPlatformDeclaration(project, declaration)) return undefined;
  return flagsOfEntry(project, entry).find(
    ({ path, value }) => path?.at(-1) === name && (value !== undefined || ON_EVERY_SYSTEM.test(name ?? '')),
  );
}
