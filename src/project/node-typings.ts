import path from 'node:path';
import ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';

/** Bare names such as `events` and `buffer` are left out, since browser code gets those from npm. */
const NODE_MODULE = String.raw`node:[\w/]+|fs|fs/promises|child_process|crypto|dgram|https?|net|os|zlib`;
const MAY_IMPORT_NODE = new RegExp(String.raw`(?:from|import|require)\s*\(?\s*['"](?:${NODE_MODULE})['"]`);
const IS_NODE_MODULE = new RegExp(`^(?:${NODE_MODULE})$`);

const hasNodeTypings = perObject((program: ts.Program) =>
  program
    .getTypeChecker()
    .getAmbientModules()
    .some(({ name }) => name === '"fs"' || name === '"node:fs"'),
);

/** What to tell the user if a file imports from Node and the program lacks Node's typings, which the catalog needs. */
export function nodeTypingsProblem(program: ts.Program, text: string): string | undefined {
  if (hasNodeTypings(program) || !MAY_IMPORT_NODE.test(text)) return undefined;
  const { importedFiles } = ts.preProcessFile(text, true, true);
  const imported = importedFiles.find(({ fileName }) => IS_NODE_MODULE.test(fileName));
  if (!imported) return undefined;
  const config = program.getCompilerOptions().configFilePath;
  const advice =
    typeof config === 'string'
      ? `Install @types/node, and list "node" under "types" in ${path.relative('.', config)}.`
      : 'Install @types/node, or with npx, add `--package @types/node`.';
  return `imports '${imported.fileName}', but Node's typings are not loaded, so calls into Node are not checked. ${advice}`;
}
