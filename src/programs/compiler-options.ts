import path from 'node:path';
import ts from 'typescript';
import { installedVersion } from '../project/peers.js';
import { WITHOUT_CONFIG } from './tsconfig.js';

const [UNKNOWN_OPTION, MISSPELT_OPTION, UNKNOWN_VALUE] = [5023, 5025, 6046];

/** The project's compiler may be newer than the one here, and know more options. */
export function isUnknownOption({ code }: ts.Diagnostic): boolean {
  return code === UNKNOWN_OPTION || code === MISSPELT_OPTION || code === UNKNOWN_VALUE;
}

/** A `target` or `lib` that is too new for this compiler is dropped, and the standard library would go with it. */
function newestFor({ options, errors }: ts.ParsedCommandLine): ts.CompilerOptions {
  const lacks = (option: string): boolean =>
    errors.some(
      ({ code, messageText }) =>
        code === UNKNOWN_VALUE && ts.flattenDiagnosticMessageText(messageText, ' ').includes(`'--${option}'`),
    );
  return {
    ...(lacks('target') && { target: ts.ScriptTarget.ESNext }),
    ...(lacks('lib') && { lib: ['lib.esnext.d.ts', ...(options.lib ?? []).filter(Boolean)] }),
  };
}

/** TypeScript 6 changed some defaults, and npx brings it to projects that are written for an older one. */
function olderDefaultsIn(folder: string, { types, strict }: ts.CompilerOptions): ts.CompilerOptions {
  const own = installedVersion('typescript', path.join(folder, 'package.json'));
  if (parseInt(ts.version) < 6 || own === undefined || parseInt(own) >= 6) return {};
  return { types: types ?? ['*'], strict: strict ?? false };
}

/** The project's typings of Node, or else those that were installed beside this command. */
function nodeTypingsFor(folder: string): string[] {
  const resolve = (from: string): string | undefined =>
    ts.resolveTypeReferenceDirective('node', path.join(from, 'index.ts'), { typeRoots: [] }, ts.sys)
      .resolvedTypeReferenceDirective?.resolvedFileName;
  const found = resolve(folder) ?? resolve(__dirname);
  return found === undefined ? [] : [found];
}

/** A configuration in `folder`, such that this compiler sees what the project's own does, and Node if it may. */
export function adapted(config: ts.ParsedCommandLine, folder: string): ts.ParsedCommandLine {
  return {
    ...config,
    options: { ...config.options, ...olderDefaultsIn(folder, config.options), ...newestFor(config) },
    fileNames: [...config.fileNames, ...(config.options.types ? [] : nodeTypingsFor(folder))],
  };
}

/** Before TypeScript 5.4, resolving as a bundler does could not be relied on for `require`. */
const ANY_MODULES: ts.CompilerOptions = {
  ...WITHOUT_CONFIG.options,
  ...(parseFloat(ts.versionMajorMinor) < 5.4 && {
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
  }),
};

/** A configuration for files that none lists. They get the options and the ambient declarations of the nearest. */
export function inferred(
  nearest: ts.ParsedCommandLine | undefined,
  folder: string,
  files: readonly string[],
): ts.ParsedCommandLine {
  const base = nearest && adapted(nearest, folder);
  const given = base?.options ?? { types: [] };
  const choosesModules = given.module !== undefined || given.moduleResolution !== undefined;
  const declarations = base?.fileNames.filter(name => /\.d\.[cm]?ts$/.test(name)) ?? [];
  return {
    ...base,
    errors: base?.errors ?? [],
    options: {
      ...(!choosesModules && ANY_MODULES),
      target: ts.ScriptTarget.ESNext,
      ...given,
      allowJs: true,
      // Unrelated scripts would share one global scope, and each read the other's constants for its own.
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
    fileNames: [...new Set([...files, ...declarations, ...nodeTypingsFor(folder)])],
  };
}
