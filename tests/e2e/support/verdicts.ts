import { tsconfig } from './project.js';
import { SAMPLES, SETTINGS, SHARED } from './samples.js';

export const unmarked = text => text.replace(/[«»]/g, '');

/** The text with «brackets» around each report. Positions must not overlap. */
export function marked(text, messages) {
  const lines = text.split('\n');
  const insert = (line, column, bracket) => {
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + bracket + lines[line - 1].slice(column - 1);
  };
  for (const { line, column, endLine, endColumn, message } of messages.toReversed()) {
    if (endLine === undefined) throw new Error(message);
    insert(endLine, endColumn, '»');
    insert(line, column, '«');
  }
  return lines.join('\n');
}

export const edited = (text, { range, text: inserted }) => text.slice(0, range[0]) + inserted + text.slice(range[1]);

function changedLines(text, edit) {
  const linesOf = whole => whole.split('\n').map(line => line.trim());
  const before = linesOf(text);
  return linesOf(edited(text, edit)).filter(line => line !== '' && !before.includes(line));
}

/** Adds what the samples need to a configuration's text: every rule, and the settings. */
export function forSamples(config) {
  return {
    'base.config.js': config
      .replace('enumDiscipline.configs.recommended', 'enumDiscipline.configs.all')
      .replace("'**/*.ts'", "'**/*.ts', 'documented.js'"),
    'eslint.config.js': `import base from './base.config.js';
export default [...base, { settings: { 'enum-discipline': ${JSON.stringify(SETTINGS)} } }];`,
    // `nullness` only speaks where `strictNullChecks` is off.
    'tsconfig.json': tsconfig({ strictNullChecks: false, allowJs: true, lib: ['es2022'] }),
    ...SHARED,
  };
}

/** The samples as files named `sample.NAME.EXTENSION`, and the verdict that each must get. */
export function sampleFiles(extension = 'ts', wrap = code => `${code}\n`) {
  const entries = Object.entries(SAMPLES).map(([name, sample]) => [`sample.${name}.${extension}`, sample]);
  return {
    files: Object.fromEntries(entries.map(([name, { code }]) => [name, unmarked(wrap(code))])),
    expected: Object.fromEntries(
      entries.map(([name, { rule, code, fix, suggestions = [] }]) => [
        name,
        { code: wrap(code), reports: [{ rule, fix, suggestions }] },
      ]),
    ),
  };
}

/** Runs the `eslint` command, and gives each file's reports in the form of `sampleFiles`. Clean files are left out. */
export function verdictsOf(project, ...args) {
  const reported = project.results(...args).filter(({ messages }) => messages.length > 0);
  return Object.fromEntries(
    reported.map(({ name, source, messages }) => {
      const reports = messages.map(({ ruleId, fix, suggestions = [] }) => ({
        rule: ruleId?.replace('enum-discipline/', ''),
        fix: fix && changedLines(source, fix),
        suggestions: suggestions.map(suggestion => changedLines(source, suggestion.fix)),
      }));
      return [name, { code: marked(source, messages), reports }];
    }),
  );
}
