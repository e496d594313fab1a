import type ts from 'typescript';
import { projectOf } from '../../project/project.js';
import { defaultSettings } from '../../project/settings.js';
import { specifierFor } from './file-names.js';
import { problemAt, Refusal } from '../problem.js';
import { problemsInSources } from './read/broken-sources.js';
import { exportedTypesOf } from './read/exports.js';
import { createReader } from './read/reader.js';
import { writeModule } from './write/module.js';
import { planFor } from './write/plan.js';

/** The text of the file `output`, with the schemas for the types that `source` exports. Throws a `Refusal`. */
export function schemasFor(program: ts.Program, source: ts.SourceFile, output: string): string {
  const reader = createReader(projectOf(program, defaultSettings(program.getCurrentDirectory())));
  const types = exportedTypesOf(reader, source);
  const plan = planFor(types.map(({ definition }) => definition));
  // A syntax error or a broken tag may be the cause of the other problems.
  const broken = problemsInSources(reader, source);
  const problems = broken.length > 0 ? broken : plan.problems;
  if (problems.length > 0) throw new Refusal(problems);
  if (types.length === 0)
    throw new Refusal([problemAt(source, 0, 'This file exports no interface or type without type parameters.')]);
  const specifierOf = (file: string): string => specifierFor(output, file, program.getCompilerOptions());
  return writeModule(types, plan.constants, { source: source.fileName, specifierOf });
}
