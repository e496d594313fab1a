import ts from 'typescript';
import type { CatalogEntry } from '../../catalog/entry.js';
import { PACKS } from '../../catalog/index.js';
import { entriesOfPack, type Pack } from '../../catalog/pack.js';
import { oncePerProject } from '../../project/cache.js';
import { filesByPackage } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import type { Settings } from '../../project/settings.js';
import { symbolInScope } from '../../symbols/names.js';
import { filesOutsidePlatform } from '../../symbols/origins.js';
import { filesMentioning } from '../../symbols/word-index.js';
import { addTo } from '../../syntax/lists.js';
import { perObject } from '../../syntax/node-cache.js';
import { someNode } from '../../syntax/walk.js';

/* The entries that apply to a project: those of the packs whose library it has, and those of its settings. */

export interface Entry extends CatalogEntry {
  /** True for the catalog's entries, false for the user's. */
  readonly platform: boolean;
  readonly pack?: Pack;
}

/** `volume` for `HTMLMediaElement.volume`, and `ImageData` for `new ImageData`. */
export function lastNameOfEntry({ name }: CatalogEntry): string {
  return name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf(' ')) + 1);
}

/** Kept on the file, so that an edit searches only the edited one again. */
const matcherOf = perObject((pattern: RegExp) => perObject(({ text }: ts.SourceFile) => pattern.test(text)));

/** Whether the user's code has a word as a name, or in a string such as the path of an import. */
function isUsedInCode(project: Project, word: string): boolean {
  const hasWord = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && node.text.includes(word);
  return filesMentioning(project, word).some(file => someNode(file, hasWord));
}

function applies(project: Project, { globals, mention, packages, unlessMentioned }: Pack): boolean {
  if (mention && !filesOutsidePlatform(project).some(matcherOf(mention))) return false;
  if (!packages) return globals?.some(name => symbolInScope(project, name)) ?? true;
  return (
    packages.some(name => filesByPackage(project, 'installed').has(name)) &&
    !packages.some(name => project.settings.packs[name] === false) &&
    (unlessMentioned === undefined || !isUsedInCode(project, unlessMentioned))
  );
}

const entriesOf = perObject((pack: Pack): readonly Entry[] =>
  entriesOfPack(pack).map(entry => Object.assign({ platform: true, pack }, entry)),
);

const NONE: readonly Entry[] = [];

/** The entries of the packs that apply to a project. */
export const catalogOf = oncePerProject(project =>
  project.settings.catalog
    ? PACKS.filter(pack => applies(project, pack))
        .flatMap(entriesOf)
        .filter(({ unless }) => !unless?.some(name => symbolInScope(project, name)))
    : NONE,
);

/** The same by their last names. */
export const catalogByNameOf = oncePerProject((project): ReadonlyMap<string | undefined, readonly Entry[]> => {
  const byName = new Map<string | undefined, Entry[]>();
  for (const entry of catalogOf(project)) addTo(byName, lastNameOfEntry(entry), entry);
  return byName;
});

export function catalogEntriesNamed(project: Project, lastName: string | undefined): readonly Entry[] {
  return catalogByNameOf(project).get(lastName) ?? NONE;
}

export const userEntriesOf = perObject(({ annotations }: Settings): readonly Entry[] =>
  annotations.map(entry => ({ ...entry, platform: false })),
);

export function isPlatformOption({ platform, name }: Entry): boolean {
  return platform && /(Params|Options|Init|^GPU\w+)\.\w+$/.test(name);
}
