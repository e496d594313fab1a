import type { AnnotationEntry } from '../catalog/entry.js';

/** Which const-object enums count as typedefs although they have no tag. */
export type UntaggedEnums = 'numbers' | 'all';

export interface Settings {
  /** ESLint's working directory, to which the settings' paths are relative. */
  readonly cwd: string;
  readonly catalog: boolean;
  /** `false` turns off the pack that covers the package of that name. */
  readonly packs: Readonly<Record<string, boolean>>;
  readonly annotations: readonly AnnotationEntry[];
  /** The granted permissions, or the path of the manifest that lists them. */
  readonly permissions: readonly string[] | string;
  readonly minApi: number | undefined;
  /** Globs of test files, beside the usual names. */
  readonly testFiles: readonly string[];
  /** No user sets this. `int-def` and `string-def` do, for their own view of the program. */
  readonly untaggedEnums?: UntaggedEnums;
}

export function defaultSettings(cwd: string): Settings {
  return { cwd, catalog: true, packs: {}, annotations: [], permissions: [], minApi: undefined, testFiles: [] };
}
