// Makes the text of one generated file from the exports of one source.
import type ts from 'typescript';
import { projectOf, type Project } from '../../project/project.js';
import { defaultSettings } from '../../project/settings.js';
import { declarationOf } from '../../symbols/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { problemAt, problemOn } from '../../programs/problem.js';
import { Refusal, type Problem } from '../../programs/refusal.js';
import { specifierFor } from './file-names.js';
import { linesOf, type Note } from './notes.js';
import { problemsInSources } from './read/broken-sources.js';
import { definitionOf, definitionWithDefaults } from './read/definitions.js';
import { exportsOf, type Export } from './read/exports.js';
import { withInstances, type Instances } from './read/instances.js';
import { createReader, note, type Reader } from './read/reader.js';
import { noteForeignConstraints } from './read/unenforced.js';
import { Abandoned, withDeadline } from './resources.js';
import { writeModule } from './write/module.js';
import { planFor, type Root } from './write/plan.js';

export interface Choices {
  /** The names that `--only` gives. */
  readonly only?: readonly string[] | undefined;
  /** The file that `--project` gives. */
  readonly project?: string | undefined;
  readonly jsonSchemaTags?: boolean | undefined;
  /** Is told what was skipped. */
  readonly onNote?: (note: Note) => void;
}

/** A file with no type that can have a schema. That is an error only where it was named alone. */
export class NothingToGenerate extends Refusal {
  constructor(
    source: ts.SourceFile,
    readonly notes: readonly Note[],
  ) {
    const text = ['This file exports no interface or type that can have a schema.', ...linesOf(notes)].join(' ');
    super([problemAt(source, 0, text)]);
  }
}

const projectFor = perObject((program: ts.Program): Project =>
  projectOf(program, defaultSettings(program.getCurrentDirectory())),
);

/** What a file exports, or those of its exports that `--only` names. */
export function chosenExports(program: ts.Program, source: ts.SourceFile, only: Choices['only']): Export[] {
  return exportsOf(projectFor(program), source).filter(({ name, sort }) =>
    only ? only.includes(name) : sort !== 'value',
  );
}

function isUsable(root: Root): boolean {
  try {
    return planFor([root]).problems.length === 0;
  } catch (error) {
    if (error instanceof Refusal && !(error instanceof Abandoned)) return false;
    throw error;
  }
}

function rootsOf(
  reader: Reader,
  source: ts.SourceFile,
  references: Instances['references'],
  only: Choices['only'],
): Root[] {
  return chosenExports(reader.project.program, source, only).flatMap(({ exportName, name, symbol, sort }) => {
    const node = declarationOf(symbol) ?? source;
    const reference = references.get(exportName);
    if (sort === 'generic' || sort === 'namespace') {
      const clause =
        sort === 'generic'
          ? 'needs type arguments. Export an alias that gives them'
          : 'is a namespace. Export an alias of a type in it';
      if (only) throw new Refusal([problemOn(node, `\`${name}\` ${clause}.`)]);
      note(reader, sort === 'generic' ? 'generics' : 'namespaces', `\`${name}\``);
      return [];
    }
    const definition = reference
      ? definitionWithDefaults(reader, node, reference)
      : definitionOf(reader, symbol, source);
    const root = { exportName, name, node, definition };
    // Such a type is often a helper for others, so it does not hold them up.
    if (!reference || only || isUsable(root)) return [root];
    note(reader, 'unusable', `\`${name}\``);
    return [];
  });
}

/** The text of the file `output`, with the schemas for the types that `source` exports. Throws a `Refusal`. */
export function schemasFor(given: ts.Program, source: ts.SourceFile, output: string, choices: Choices = {}): string {
  const { only, jsonSchemaTags = false, onNote } = choices;
  const generics = chosenExports(given, source, only).filter(({ sort }) => sort === 'defaults');
  const { program, references } = withInstances(
    given,
    source,
    generics.map(({ exportName }) => exportName),
  );
  const reader = createReader(projectFor(program), jsonSchemaTags);
  const roots = rootsOf(reader, source, references, only);
  const plan = planFor(roots);
  // A syntax error or a broken tag may be the cause of the other problems.
  const tooMuch = (clause: string): Problem =>
    problemAt(source, 0, `This file ${clause}. Pick fewer types with --only.`);
  const broken = withDeadline(() => problemsInSources(reader, source, !only && roots.length > 0), tooMuch);
  const problems = broken.length > 0 ? broken : plan.problems;
  if (problems.length > 0) throw new Refusal(problems);
  noteForeignConstraints(reader);
  const notes = [...reader.notes.values()];
  if (roots.length === 0) throw new NothingToGenerate(source, notes);
  for (const skipped of notes) onNote?.(skipped);
  const specifierOf = (file: string): string => specifierFor(output, file, program.getCompilerOptions());
  const names = only && roots.map(({ name }) => name);
  const invocation = { source: source.fileName, output, project: choices.project, only: names, jsonSchemaTags };
  return withDeadline(() => writeModule(roots, plan, { ...invocation, specifierOf }), tooMuch);
}
