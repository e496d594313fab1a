// Lints one file at a time with this plugin alone. It loads ESLint and the parser only once a file needs them.
import type { ESLint } from 'eslint';
import plugin from '../../index.js';
import { cleanFileTest } from './dry-run.js';
import type { Job, RealLinter } from './eslint.js';

export interface LinterOptions {
  /** ESLint skips files outside this folder. */
  readonly cwd: string;
  readonly strict: boolean;
  readonly fix: boolean;
}

export type Formatter = (results: ESLint.LintResult[]) => Promise<string>;

export interface FileLinter {
  readonly lint: (job: Job) => Promise<ESLint.LintResult[]>;
  readonly loadFormatter: (name: string) => Promise<Formatter>;
}

export const DEFAULT_FORMAT = 'stylish';

function cleanResult(filePath: string): ESLint.LintResult {
  return {
    filePath,
    messages: [],
    suppressedMessages: [],
    errorCount: 0,
    fatalErrorCount: 0,
    warningCount: 0,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
    usedDeprecatedRules: [],
  };
}

export function createLinter({ cwd, strict, fix }: LinterOptions): FileLinter {
  const config = plugin.configs[strict ? 'strict' : 'recommended'];
  const isClean = cleanFileTest(config, cwd);
  let real: Promise<RealLinter> | undefined;
  const realLinter = (): Promise<RealLinter> =>
    (real ??= import('./eslint.js').then(({ createRealLinter }) => createRealLinter(config, cwd, fix)));

  const formatByDefault: Formatter = async results => {
    const reported = results.filter(({ messages }) => messages.length > 0);
    if (reported.length === 0) return '';
    const format = await (await realLinter()).loadFormatter(DEFAULT_FORMAT);
    return format(reported);
  };
  return {
    async lint(job) {
      const { file, text, program } = job;
      program.edit(file, text.replace(/^\uFEFF/, ''));
      return isClean(program.current(), file) ? [cleanResult(file)] : (await realLinter()).lint(job);
    },
    loadFormatter: async name => (name === DEFAULT_FORMAT ? formatByDefault : (await realLinter()).loadFormatter(name)),
  };
}
