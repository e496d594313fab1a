// Spells the command that makes a generated file, for that file's header.
import path from 'node:path';
import ts from 'typescript';
import { defaultOutputFor } from './file-names.js';

/** All paths are absolute. */
export interface Invocation {
  readonly source: string;
  readonly output: string;
  readonly project: string | undefined;
  readonly only: readonly string[] | undefined;
  readonly jsonSchemaTags: boolean;
}

/** One word to a shell, which also stays on the line of its comment. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_.,/@+-]+$/u.test(word)) return word;
  return `'${word.replaceAll("'", `'\\''`).replace(/[\r\n\u2028\u2029]/g, '?')}'`;
}

/** The command, and where to run it. Neither depends on the folder that it was started in, so `--check` does not. */
export function spell({ source, output, project, only, jsonSchemaTags }: Invocation): { where: string; line: string } {
  const manifest = ts.findConfigFile(path.dirname(output), file => ts.sys.fileExists(file), 'package.json');
  const folder = path.dirname(manifest ?? output);
  const relative = (file: string): string => path.relative(folder, file).split(path.sep).join('/').replace(/^-/, './-');
  const words = ['npx', 'enum-discipline', 'generate', relative(source)];
  if (path.relative(output, defaultOutputFor(source)) !== '') words.push('--out', relative(output));
  if (project !== undefined) words.push('--project', relative(project));
  if (only) words.push('--only', only.join());
  if (jsonSchemaTags) words.push('--json-schema-tags');
  return {
    where: manifest === undefined ? 'in this folder' : "in the package's folder",
    line: words.map(quoted).join(' '),
  };
}
