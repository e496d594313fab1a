// Opens a TypeScript program on a configuration, and keeps it in step with edits in memory and on disk.
import ts from 'typescript';
import { stampOf } from './disk-state.js';
import { remember } from './remember.js';

/** A program whose files can be changed in memory. */
export interface EditableProgram {
  readonly current: () => ts.Program;
  /** Does nothing to a file that the program lacks. */
  readonly edit: (file: string, text: string) => void;
  /** Makes this the only edit, and adds the file if the program lacks it. It need not exist on disk. */
  readonly editOnly: (file: string, text: string) => void;
  /** Reads again these paths, which have changed on disk. */
  readonly reload: (paths: readonly string[]) => void;
}

export interface ProgramOptions {
  /**
   * Parses faster, and no more than the rules need. JSDoc gets nodes only in JavaScript, where it holds types, and nodes
   * get their parents only once the checker is made.
   */
  readonly isForRules?: boolean;
  /** Told of each path before the compiler reads it or looks for it. */
  readonly onAccess?: (path: string) => void;
}

type Host = ts.CompilerHost & Pick<ts.WatchCompilerHost<ts.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

/** `ts.JSDocParsingMode.ParseForTypeInfo`, which came with TypeScript 5.3. An older compiler ignores it. */
const ONLY_JSDOC_TYPES: object = { jsDocParsingMode: 3 };

/** Parsing the standard library and typings is most of the cost of a small package, so all programs share them. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

const LIBRARY_FILE = /\/node_modules\/.*\.d\.[cm]?ts$/;

/** Frees the shared library files that none of these programs has. */
export function keepLibrariesOf(programs: readonly ts.Program[]): void {
  const used = new Set(programs.flatMap(program => program.getSourceFiles()));
  for (const [key, file] of libraryFiles) {
    if (!file || !used.has(file)) libraryFiles.delete(key);
  }
}

function keyOf(format: ts.ScriptTarget | ts.CreateSourceFileOptions): string {
  return String(typeof format === 'object' ? [format.languageVersion, format.impliedNodeFormat] : format);
}

function diskHost(options: ts.CompilerOptions, { isForRules, onAccess }: ProgramOptions): ts.CompilerHost {
  const host = Object.assign(ts.createCompilerHost(options, !isForRules), isForRules && ONLY_JSDOC_TYPES);
  if (!onAccess) return host;
  const noting =
    <Result>(access: (name: string) => Result) =>
    (name: string): Result => {
      onAccess(name);
      return access(name);
    };
  // The host's own `getSourceFile` reads through its `readFile`, so these replace the methods in place.
  host.readFile = noting(name => ts.sys.readFile(name));
  host.fileExists = noting(name => ts.sys.fileExists(name));
  host.directoryExists = noting(name => ts.sys.directoryExists(name));
  return host;
}

export function openProgram(config: ts.ParsedCommandLine, choices: ProgramOptions = {}): EditableProgram {
  const { fileNames, projectReferences = [] } = config;
  const options = { ...config.options, noEmit: true, disableSourceOfProjectReferenceRedirect: false };
  const disk = diskHost(options, choices);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const edited = new Map<string, string>();

  function parse(name: string, format: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const text = edited.get(name);
    if (text !== undefined) return ts.createSourceFile(name, text, format, true);
    if (!LIBRARY_FILE.test(name)) return disk.getSourceFile(name, format);
    choices.onAccess?.(name);
    const key = [name, keyOf(format), choices.isForRules, stampOf(name)].join(' ');
    return remember(libraryFiles, key, () => disk.getSourceFile(name, format));
  }

  const host: Host = {
    ...disk,
    // As in an editor, a referenced project is read from its sources, and need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile: (name, format) => remember(parsed, name, () => parse(name, format)),
  };
  let added: string | undefined;
  const create = (oldProgram?: ts.Program): ts.Program => {
    const rootNames = added === undefined ? fileNames : [...fileNames, added];
    // The compiler wraps methods of the host in place. On one host, each wrapper would keep its program alive.
    return ts.createProgram({ rootNames, options, projectReferences, host: { ...host }, oldProgram });
  };

  let program = create();
  let isStale = false;
  let keepsResolutions = true;

  function current(): ts.Program {
    if (isStale) program = create(keepsResolutions ? program : undefined);
    isStale = false;
    keepsResolutions = true;
    return program;
  }

  function setText(name: string, text: string | undefined): void {
    if (text === undefined) edited.delete(name);
    else edited.set(name, text);
    parsed.delete(name);
    isStale = true;
  }

  function edit(file: string, text: string): void {
    const before = program.getSourceFile(file);
    if (before && (edited.get(before.fileName) ?? before.text) !== text) setText(before.fileName, text);
  }

  function editOnly(file: string, text: string): void {
    // The compiler writes paths with forward slashes on every system.
    const name = program.getSourceFile(file)?.fileName ?? file.replaceAll('\\', '/');
    for (const other of edited.keys()) {
      if (other !== name) setText(other, undefined);
    }
    if (added !== name) added = undefined;
    if (edited.has(name) || current().getSourceFile(name)) {
      edit(name, text);
    } else {
      added = name;
      setText(name, text);
    }
  }

  function reload(paths: readonly string[]): void {
    for (const name of paths) {
      // A file that came or went, or a `package.json`, can change what any import leads to.
      if (!program.getSourceFile(name) || !ts.sys.fileExists(name)) keepsResolutions = false;
      parsed.delete(name);
      isStale = true;
    }
    // A `package.json` also says whether the files beside it are modules, which is settled as they are parsed.
    if (paths.some(name => name.endsWith('/package.json'))) parsed.clear();
  }

  return { current, edit, editOnly, reload };
}
