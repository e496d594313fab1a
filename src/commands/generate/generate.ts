// Checks the files that the command was given, opens their programs, and collects the text for each output.
import fs from 'node:fs';
import path from 'node:path';
import type ts from 'typescript';
import { openProgram } from '../../programs/program.js';
import { Refusal, type Problem } from '../../programs/refusal.js';
import { configFor, identityOf } from '../../programs/tsconfig.js';
import type { Output } from '../rewrite/write-files.js';
import { refuseGarbled } from './encoding.js';
import { defaultOutputFor, isSourceName, isTypeScriptName } from './file-names.js';
import { isGenerated } from './output.js';
import { Abandoned } from './resources.js';
import { chosenExports, NothingToGenerate, schemasFor, type Choices } from './schemas.js';
import { refuseOldZod } from './zod-version.js';

/** All paths are absolute. */
export interface Request extends Choices {
  readonly sources: readonly string[];
  readonly out: string | undefined;
}

const ORPHAN = 'The source of this file no longer exports a type that can have a schema. Delete it.';

function problemOfSource(file: string): string | undefined {
  if (!fs.existsSync(file)) return 'There is no such file.';
  if (fs.statSync(file).isDirectory()) return 'This is a directory. Name the files that hold the types.';
  return isSourceName(file) ? undefined : 'This is not a TypeScript or JavaScript file.';
}

function problemOfOutput(file: string, all: readonly string[], sources: readonly string[]): string | undefined {
  if (!isTypeScriptName(file)) return 'Schemas are TypeScript, so the name must end in .ts, .mts or .cts.';
  if (sources.includes(file)) return 'The schemas cannot replace a file that they are read from.';
  return all.indexOf(file) === all.lastIndexOf(file) ? undefined : 'Two sources would both be written to this file.';
}

function refuseAny(files: readonly string[], problemOf: (file: string) => string | undefined): void {
  const problems = files.flatMap(file => {
    const text = problemOf(file);
    return text === undefined ? [] : [{ file, text }];
  });
  if (problems.length > 0) throw new Refusal(problems);
}

function programFor(config: ts.ParsedCommandLine, sources: readonly string[]): ts.Program {
  // Without `strictNullChecks`, the checker drops `null` from every type, and the schemas would refuse it.
  const options = { ...config.options, strictNullChecks: true, allowJs: true };
  const fileNames = [...config.fileNames, ...sources];
  return openProgram({ options, fileNames, errors: [] }, { isForRules: true }).current();
}

/** What each output file should hold. Throws one `Refusal` with the problems of all the sources. */
export function generate({ sources: given, out, ...choices }: Request): Output[] {
  refuseAny(given, problemOfSource);
  // `src/*.ts` also matches the results of an earlier run.
  const sources = [...new Set(given)].filter(file => !isGenerated(file));
  if (sources.length === 0) refuseAny(given, () => 'This file is generated. Name the one that holds the types.');
  if (out !== undefined && sources.length > 1) throw new Refusal([{ text: '--out takes one source file.' }]);
  const jobs = sources.map(source => ({
    source,
    file: out ?? defaultOutputFor(source),
    config: configFor(source, choices.project),
  }));
  const files = jobs.map(({ file }) => file);
  refuseAny(files, file => problemOfOutput(file, files, sources));

  const programs = new Map<unknown, ts.Program>();
  const problems: Problem[] = [];
  const unfound = new Set(choices.only);
  const outputs = jobs.flatMap(({ source, file, config }) => {
    const peers = jobs.filter(job => identityOf(job.config) === identityOf(config)).map(job => job.source);
    const program = programs.get(identityOf(config)) ?? programFor(config, peers);
    programs.set(identityOf(config), program);
    try {
      const parsed = program.getSourceFile(source);
      if (!parsed) throw new Refusal([{ file: source, text: 'This file cannot be read.' }]);
      const chosen = choices.only && chosenExports(program, parsed, choices.only);
      for (const { name } of chosen ?? []) unfound.delete(name);
      if (chosen?.length === 0) {
        choices.onNote?.({ topic: 'unchosen', item: path.basename(source) });
        return [];
      }
      const text = schemasFor(program, parsed, file, choices);
      refuseGarbled(program, text);
      refuseOldZod({ file, text });
      return [{ file, text }];
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof Abandoned) throw error;
      if (!(error instanceof NothingToGenerate) || given.length === 1) problems.push(...error.problems);
      else if (isGenerated(file)) problems.push({ file, text: ORPHAN });
      else
        for (const note of [{ topic: 'empty', item: path.basename(source) } as const, ...error.notes])
          choices.onNote?.(note);
      return [];
    }
  });
  for (const name of unfound)
    problems.push({ text: `--only names \`${name}\`, and no type of that name is exported.` });
  if (problems.length > 0) throw new Refusal(problems);
  return outputs;
}
