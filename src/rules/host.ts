// Gets the types for the file that is being linted: from the host's parser, or else from a program of the plugin's own.
import path from 'node:path';
import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Document } from '../edits/document.js';
import { isUnknownOption } from '../programs/compiler-options.js';
import { guessBehind } from '../programs/guesses.js';
import { ownProgramFor } from '../programs/own-programs.js';
import { problemOfDiagnostic } from '../programs/problem.js';
import { formatProblem } from '../programs/refusal.js';
import { isSourceName } from '../programs/source-files.js';
import { setupProblem } from '../project/setup.js';
import { nodeMapByRange } from './host-nodes.js';
import { warnOnce } from './setup-advice.js';

type Context = TSESLint.RuleContext<string, readonly unknown[]>;

export interface Types {
  readonly program: ts.Program;
  /** `undefined` if there is nothing to check, as in a component with no script. */
  readonly file: ts.SourceFile | undefined;
  readonly services: Document['services'];
  /** Gives false where a program of our own rests on a guess, such as that a file is a module. */
  readonly mayFix?: () => boolean;
}

function typesFromParser({ sourceCode, filename }: Context): Types {
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
  const { program, esTreeNodeToTSNodeMap: nodes } = services;
  // Svelte's parser makes a root of its own, which maps to nothing.
  const file = nodes.has(sourceCode.ast) ? nodes.get(sourceCode.ast) : program.getSourceFile(filename);
  return { program, file, services };
}

/** ESLint calls text with no file `<text>` or `<input>`. It gets a name under which the compiler can parse it. */
function pathOf({ filename, cwd, sourceCode }: Context): string {
  if (!/^<\w+>$/.test(filename)) return path.resolve(cwd, filename);
  const hasJsx = sourceCode.ast.tokens.some(({ type }) => type.startsWith('JSX'));
  return path.join(cwd, hasJsx ? '__untitled__.tsx' : '__untitled__.ts');
}

function ownTypes({ sourceCode, cwd }: Context, name: string): Types {
  const { text } = sourceCode;
  const { program, group } = ownProgramFor(name, text);
  const warn = (error: ts.Diagnostic, outcome: string): void => {
    warnOnce(`${formatProblem(problemOfDiagnostic(error, group.name), cwd)} ${outcome}`);
  };
  for (const error of group.config.errors) {
    if (!isUnknownOption(error)) warn(error, 'Until this is put right, enum-discipline makes no fixes there.');
  }
  const file = program.getSourceFile(name);
  if (!file) throw new Error(`enum-discipline cannot add ${name} to its program.`);
  // The host may read more than the compiler does, such as Flow.
  const [syntaxError] = program.getSyntacticDiagnostics(file);
  if (syntaxError) warn(syntaxError, `TypeScript ${ts.version} cannot parse this file, so enum-discipline skips it.`);
  let mayFix: boolean | undefined;
  return {
    program,
    file: syntaxError ? undefined : file,
    services: { tsNodeToESTreeNodeMap: nodeMapByRange(sourceCode, file) },
    mayFix: () => (mayFix ??= guessBehind(group, name, text) === undefined),
  };
}

/** The types for a file, or else what is wrong with the set-up. */
export function typesFor(context: Context): Types | string {
  const problem = setupProblem(context.sourceCode.parserServices?.program);
  if (problem === undefined) return typesFromParser(context);
  // Only its framework's parser knows which parts of a component are code.
  const name = pathOf(context);
  return isSourceName(name) ? ownTypes(context, name) : problem;
}
