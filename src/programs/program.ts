import ts from 'typescript';
import { remember } from './remember.js';

/** A program whose files can be changed in memory. */
export interface EditableProgram {
  readonly current: () => ts.Program;
  readonly edit: (file: string, text: string) => void;
}

type Host = ts.CompilerHost & Pick<ts.WatchCompilerHost<ts.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

/** Parsing the standard library and typings is most of the cost of a small package, so all programs share them. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

const LIBRARY_FILE = /\/node_modules\/.*\.d\.[cm]?ts$/;

function keyOf(format: ts.ScriptTarget | ts.CreateSourceFileOptions): string {
  return String(typeof format === 'object' ? [format.languageVersion, format.impliedNodeFormat] : format);
}

export function openProgram({
  options: given,
  fileNames,
  projectReferences = [],
}: ts.ParsedCommandLine): EditableProgram {
  const options = { ...given, noEmit: true, disableSourceOfProjectReferenceRedirect: false };
  const disk = ts.createCompilerHost(options, true);
  const ownFiles = new Map<string, ts.SourceFile | undefined>();
  const edited = new Map<string, string>();
  const host: Host = {
    ...disk,
    // As in an editor, a referenced project is read from its sources, and need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(name, format) {
      const text = edited.get(name);
      if (text === undefined && LIBRARY_FILE.test(name)) {
        return remember(libraryFiles, `${name} ${keyOf(format)}`, () => disk.getSourceFile(name, format));
      }
      return remember(ownFiles, name, () =>
        text === undefined ? disk.getSourceFile(name, format) : ts.createSourceFile(name, text, format, true),
      );
    },
  };
  const create = (oldProgram?: ts.Program): ts.Program =>
    ts.createProgram({ rootNames: fileNames, options, projectReferences, host, oldProgram });
  let [program, isStale] = [create(), false];
  return {
    current() {
      if (isStale) [program, isStale] = [create(program), false];
      return program;
    },
    edit(file, text) {
      const before = program.getSourceFile(file);
      if (!before || (edited.get(before.fileName) ?? before.text) === text) return;
      edited.set(before.fileName, text);
      ownFiles.delete(before.fileName);
      isStale = true;
    },
  };
}
