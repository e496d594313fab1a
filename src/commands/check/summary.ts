// The line with which `check` ends, so that a clean run can be told from one that checked nothing.
import type { ESLint } from 'eslint';

export interface Totals {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
}

export function totalsOf(results: readonly ESLint.LintResult[]): Totals {
  return {
    files: results.length,
    errors: results.reduce((sum, { errorCount }) => sum + errorCount, 0),
    warnings: results.reduce((sum, { warningCount }) => sum + warningCount, 0),
  };
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Such as "Checked 12 files: 1 error, 2 warnings. Skipped 1 minified file." */
export function closingLine({ files, errors, warnings }: Totals, minified: number, maxWarnings: number): string {
  const found =
    errors + warnings === 0 ? 'no problems' : `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  const sentences = [`Checked ${counted(files, 'file')}: ${found}.`];
  if (warnings > maxWarnings) sentences.push(`--max-warnings allows ${maxWarnings}.`);
  if (minified > 0) sentences.push(`Skipped ${counted(minified, 'minified file')}.`);
  return sentences.join(' ');
}
