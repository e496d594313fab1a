// Says when a program rests on a guess about the project, so that the proof of a fix may not hold in the real one.
import ts from 'typescript';
import { isUnknownOption } from './compiler-options.js';
import type { FileGroup } from './projects.js';

function mayBeScript(file: string, text: string): boolean {
  if (/\.[cm][jt]s$/.test(file) || ts.preProcessFile(text, true, true).importedFiles.length > 0) return false;
  return !ts.isExternalModule(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
}

/** Why a file must not be fixed, as words that complete "because". The rules cannot tell: they trust their options. */
export function guessBehind({ config, isInferred }: FileGroup, file: string, text: string): string | undefined {
  if (!config.errors.every(isUnknownOption)) return 'its configuration has errors';
  if (isInferred && mayBeScript(file, text)) return 'it may be a global script, and no tsconfig.json lists it';
  return undefined;
}
