import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import ts from 'typescript';
import { isUnknownOption } from '../../programs/compiler-options.js';
import type { FileGroup } from '../../programs/projects.js';
import { obstacleToWriting } from '../rewrite/write-files.js';

function mayBeScript(file: string, text: string): boolean {
  if (/\.[cm][jt]s$/.test(file) || ts.preProcessFile(text, true, true).importedFiles.length > 0) return false;
  return !ts.isExternalModule(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
}

/** Why a file must not be fixed, where the rules cannot tell: their proofs rest on the options and text they are given. */
export function obstacleToFixing({ config, isInferred }: FileGroup, file: string, text: string): string | undefined {
  if (fs.existsSync(file) && !isUtf8(fs.readFileSync(file))) return 'it is not in UTF-8';
  if (!config.errors.every(isUnknownOption)) return 'its configuration has errors';
  if (isInferred && mayBeScript(file, text)) return 'it may be a global script, and no tsconfig.json lists it';
  return obstacleToWriting({ file, before: text });
}
