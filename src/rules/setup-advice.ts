// Tells the user what to change where the rules cannot run, or cannot see everything.
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { nodeTypingsProblem } from '../project/node-typings.js';

type Context = TSESLint.RuleContext<'wrongSetup', readonly unknown[]>;

export const SETUP_MESSAGES = {
  wrongSetup: 'Set-up problem, not a fault in this code. The enum-discipline rules did not run, because {{problem}}.',
};

/** The rule that speaks for all in each file, by the file's tree. */
const speakers = new WeakMap<object, Context>();

/**
 * Reports a wrong set-up once a file. A report needs a rule's name: `valid-annotation`, which says when an annotation
 * has no effect, lends its own where it is on.
 */
export function adviseOnSetup(rule: string, context: Context, problem: string): TSESLint.RuleListener {
  const { ast } = context.sourceCode;
  if (rule === 'valid-annotation' || !speakers.has(ast)) speakers.set(ast, context);
  return {
    Program() {
      if (speakers.get(ast) !== context) return;
      context.report({ loc: { line: 1, column: 0 }, messageId: 'wrongSetup', data: { problem } });
    },
  };
}

const warnings = new Set<string>();

/** For what is no fault of the linted code, and so must not fail the run. */
export function warnOnce(text: string): void {
  if (!warnings.has(text)) process.emitWarning(text, 'EnumDisciplineWarning');
  warnings.add(text);
}

let hasWarned = false;

/** The code is not wrong and the other checks still run, so this is one warning a process, and no report. */
export function warnOfNodeTypings({ sourceCode, filename, cwd }: Context, program: ts.Program): void {
  if (hasWarned) return;
  const problem = nodeTypingsProblem(program, sourceCode.text);
  if (problem === undefined) return;
  hasWarned = true;
  warnOnce(`${path.relative(cwd, filename)} ${problem}`);
}
