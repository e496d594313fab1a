// Runs ESLint with this plugin alone, whatever configuration the project has, on a program that is open already.
import * as typescriptParser from '@typescript-eslint/parser';
import { ESLint, type Linter } from 'eslint';
import plugin from '../../index.js';
import type { EditableProgram } from '../../programs/program.js';

/** The file that is being linted. */
export interface Job {
  readonly file: string;
  readonly text: string;
  readonly program: EditableProgram;
  /** Asked only if the file has something to fix. */
  readonly mayFix: () => boolean;
}

export interface RealLinter {
  readonly lint: (job: Job) => Promise<ESLint.LintResult[]>;
  readonly loadFormatter: (name: string) => Promise<(results: ESLint.LintResult[]) => Promise<string>>;
}

const isOurs = (ruleId: string | null): boolean => ruleId?.startsWith(`${plugin.meta.namespace}/`) ?? false;

/** Each pass of `--fix` parses a new text, which the program must follow. */
function parse({ file, text, program }: Job, code: string, options: typescriptParser.ParserOptions): unknown {
  // ESLint turns a shebang into a comment before it parses.
  program.edit(file, /^\uFEFF?#!/.test(text) ? code.replace(/^\/\//, '#!') : code);
  return typescriptParser.parseForESLint(code, { ...options, programs: [program.current()] });
}

/** Comments meant for the project's own linter name rules that are not loaded here, which ESLint would report. */
function kept({ mayFix }: Job, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  const ours = messages.filter(({ ruleId, message }) => isOurs(ruleId) || message.startsWith('Parsing error:'));
  return ours.some(({ fix }) => fix) && !mayFix() ? ours.map(message => ({ ...message, fix: undefined })) : ours;
}

/** It lints one file at a time, and skips files outside `cwd`. */
export function createRealLinter(config: Linter.Config, cwd: string, fix: boolean): RealLinter {
  let job: Job;
  const parser = {
    meta: typescriptParser.meta,
    parseForESLint: (code: string, options: typescriptParser.ParserOptions) => parse(job, code, options),
  };
  const processor: Linter.Processor = {
    supportsAutofix: true,
    preprocess: text => [text],
    postprocess: lists => kept(job, lists.flat()),
  };
  const eslint = new ESLint({
    cwd,
    fix,
    ruleFilter: ({ ruleId }) => isOurs(ruleId),
    overrideConfigFile: true,
    overrideConfig: [
      { ignores: ['!**/node_modules/'] },
      config,
      {
        files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
        // No rule asks ESLint for scopes, so the globals of `lib` need not be declared anew for each file.
        languageOptions: { parser, parserOptions: { tsconfigRootDir: cwd, lib: [] } },
        linterOptions: { reportUnusedDisableDirectives: 'off' },
        processor,
      },
    ],
  });
  return {
    lint(next) {
      job = next;
      return eslint.lintText(job.text, { filePath: job.file });
    },
    async loadFormatter(name) {
      const formatter = await eslint.loadFormatter(name);
      return async results => {
        // A formatter may ask for the rules of any file, which ESLint knows only for those that it has seen.
        for (const { filePath } of results) await eslint.isPathIgnored(filePath);
        return formatter.format(results);
      };
    },
  };
}
