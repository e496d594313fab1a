import type { AnnotationEntry } from '../../catalog/entry.js';
import { catalog } from '../../catalog/index.js';
import type { Settings } from '../../project/settings.js';
import { perObject } from '../../syntax/node-cache.js';

export interface Entry extends AnnotationEntry {
  /** True for the catalog's entries, false for the user's. */
  readonly platform: boolean;
}

/** `volume` for `HTMLMediaElement.volume`, and `ImageData` for `new ImageData`. */
export function lastNameOfEntry({ name }: AnnotationEntry): string {
  return name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf(' ')) + 1);
}

const CATALOG_BY_NAME = new Map<string | undefined, Entry[]>();
for (const data of catalog) {
  const [name, entry] = [lastNameOfEntry(data), { ...data, platform: true }];
  if (!CATALOG_BY_NAME.get(name)?.push(entry)) CATALOG_BY_NAME.set(name, [entry]);
}

const NONE: readonly Entry[] = [];

export function catalogEntriesNamed(lastName: string | undefined): readonly Entry[] {
  return CATALOG_BY_NAME.get(lastName) ?? NONE;
}

export const userEntriesOf = perObject(({ annotations }: Settings): readonly Entry[] =>
  annotations.map(entry => ({ ...entry, platform: false })),
);

export function isPlatformOption({ platform, name }: Entry): boolean {
  return platform && /(Params|Options|Init)\.\w+$/.test(name);
}
