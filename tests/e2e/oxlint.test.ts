import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { OXLINT_PACKAGE, startEditor } from '../../bench/editor/editor.mjs';
import { ROOT } from '../support/program.js';
import { npm } from './support/install.js';
import { shownIn } from './support/manual.js';
import { CONFIG, createProject, extendToolchain, tsconfig } from './support/project.js';
import { SETTINGS } from './support/samples.js';
import { edited, forSamples, sampleFiles } from './support/verdicts.js';

const PLUGIN = 'eslint-plugin-enum-discipline';
const [INSTALL, OXLINTRC] = shownIn('setups.md', 'oxlint');
const { scratch, tarball, toolchain: usual } = inject('installed');

let toolchain;
beforeAll(() => {
  toolchain = extendToolchain([OXLINT_PACKAGE]);
});

/** The manual's configuration, with oxlint's own rules off. */
function projectWith(files, config = 'recommended', keys = {}) {
  const base = JSON.parse(OXLINTRC.replace('./node_modules', `${usual}/node_modules`).replace('recommended', config));
  const oxlintrc = JSON.stringify({ ...base, categories: { correctness: 'off' }, ...keys });
  return createProject({ ...files, '.oxlintrc.json': oxlintrc }, toolchain);
}

/** oxlint's reports as `file:line rule «code» message`. */
function reportsOf(project, ...args) {
  const { diagnostics } = JSON.parse(project.run('oxlint', '--format=json', ...args).stdout);
  const lines = diagnostics.map(({ filename, code, message, labels: [{ span }] }) => {
    const bytes = Buffer.from(project.read(filename));
    const text = bytes.subarray(span.offset, span.offset + span.length).toString();
    return `${filename}:${span.line} ${/\((.*)\)/.exec(code)[1]} «${text}» ${message}`;
  });
  return lines.sort();
}

function reportsOfESLint(results) {
  const lines = results.flatMap(({ name, source, messages }) =>
    messages.map(({ line, column, endLine, endColumn, ruleId, message }) => {
      const rows = source.replace(/^\uFEFF/, '').split('\n');
      const offsetOf = (row, at) => rows.slice(0, row - 1).reduce((sum, { length }) => sum + length + 1, at - 1);
      const text = rows.join('\n').slice(offsetOf(line, column), offsetOf(endLine, endColumn));
      return `${name}:${line} ${ruleId.split('/')[1]} «${text}» ${message}`;
    }),
  );
  return lines.sort();
}

test('oxlint gives the reports, fixes and suggestions of ESLint with types, for every rule', () => {
  const samples = sampleFiles().files;
  const saved = sampleFiles('crlf.ts', code => `\uFEFF/* 🎨 é */\n${code}\n`.replaceAll('\n', '\r\n')).files;
  const files = { ...forSamples(CONFIG), ...samples, ...saved };
  const create = () => projectWith(files, 'all', { settings: { 'enum-discipline': SETTINGS } });
  const project = create();
  const results = project.results().filter(({ messages }) => messages.length > 0);
  expect(results).toHaveLength(2 * Object.keys(samples).length);
  expect(reportsOf(project)).toEqual(reportsOfESLint(results));

  // oxlint applies a report's fix, or with --fix-suggestions, its first suggestion.
  const suggested = create();
  project.run('oxlint', '--fix');
  suggested.run('oxlint', '--fix', '--fix-suggestions');
  for (const { name, messages } of results) {
    const [{ fix, suggestions = [] }] = messages;
    const [, mark, text] = /^(\uFEFF?)([^]*)/.exec(files[name]);
    const after = edit => mark + (edit ? edited(text, edit) : text);
    expect(project.read(name), name).toBe(after(fix));
    expect(suggested.read(name), name).toBe(after(fix ?? suggestions[0]?.fix));
  }
});

test('oxlint honours its own disable comments, and passes over a component', () => {
  const project = projectWith({
    'main.ts':
      '// oxlint-disable-next-line enum-discipline/int-range\nvoid (1).toFixed(200);\nvoid (1).toFixed(300);\n',
    'App.vue': '<script>\nvoid (1).toFixed(200);\n</script>\n',
  });
  expect(reportsOf(project)).toEqual([expect.stringMatching(/^main\.ts:3 int-range/)]);
});

describe('oxlint --lsp', () => {
  const limit = to => `export declare function set(/** @IntRange(0, ${to}) */ n: number): void;\n`;
  const calling = value => `import { set } from './lib.js';\nset(${value});\n`;
  const small = tsconfig({ lib: ['es5'] });

  async function editing(files) {
    const project = projectWith({ 'tsconfig.json': small, ...files });
    const editor = await startEditor(toolchain, project.folder, 'oxlint');
    onTestFinished(editor.close);
    /** Edits a file, since the server lints only what has changed. */
    const messagesWith = async (name, text) => {
      editor.change(name, text);
      // The server may answer a request that follows at once before it has taken the change.
      await editor.diagnostics(name);
      return (await editor.diagnostics(name)).map(({ message }) => message);
    };
    /** The server handles messages side by side, so an edit that came at once could overtake the opening. */
    const open = (name, text) => {
      editor.open(name, text);
      return editor.diagnostics(name);
    };
    return { project, editor, open, messagesWith };
  }

  test('has a quick fix, and follows buffers and the disk', async () => {
    const modes = 'export const FILL = 0, STROKE = 1;\n';
    const fixable = `${modes}function setMode(/** @IntDef(FILL, STROKE) */ mode: number) {}\n/* 🎨 */ setMode(1);\n`;
    const { project, editor, open, messagesWith } = await editing({ 'lib.ts': limit(10), 'main.ts': calling(5) });
    expect(await open('main.ts')).toEqual([]);
    expect(await messagesWith('main.ts', calling(50))).toEqual([expect.stringMatching(/0 to 10\b.*got 50/)]);

    await open('lib.ts');
    expect(await messagesWith('lib.ts', limit(100))).toEqual([]);
    editor.discard('lib.ts');
    expect(await messagesWith('main.ts', calling(51))).toEqual([expect.stringMatching(/0 to 10\b.*got 51/)]);
    project.write('lib.ts', limit(20));
    expect(await messagesWith('main.ts', calling(52))).toEqual([expect.stringMatching(/0 to 20\b.*got 52/)]);

    const [diagnostic] = await open('never-saved.ts', fixable);
    const actions = await editor.actions('never-saved.ts', diagnostic);
    await editor.apply('never-saved.ts', actions[0]);
    expect(editor.textOf('never-saved.ts')).toBe(fixable.replace('(1)', '(STROKE)'));
    expect(await editor.diagnostics('never-saved.ts')).toEqual([]);
  });

  test('keeps its heap flat over 200 edits across projects', async () => {
    const names = ['a', 'b', 'c'];
    const files = names.flatMap(name => [
      [`${name}/tsconfig.json`, small],
      [`${name}/lib.ts`, limit(10)],
      [`${name}/main.ts`, calling(0)],
    ]);
    const { editor, open, messagesWith } = await editing(Object.fromEntries(files));
    for (const name of names) await open(`${name}/main.ts`);
    const heapAfter = async (from, to) => {
      for (let value = from; value < to; value++)
        expect(await messagesWith(`${names[value % 3]}/main.ts`, calling(value))).toHaveLength(1);
      return editor.liveHeap();
    };
    const warm = await heapAfter(100, 130);
    // Keeping these programs would take about 60 MB.
    expect((await heapAfter(130, 330)) - warm).toBeLessThan(10e6);
  });
});

test('a new Vite project goes from the README to a report and a fix under its own scripts', () => {
  const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
  expect(readme).toContain(INSTALL);
  expect(readme).toContain(OXLINTRC);
  const run = (cwd, ...args) =>
    spawnSync('npm', args, { cwd, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } });
  const creator = path.join(extendToolchain(['create-vite@9.4.1']), 'node_modules/.bin/create-vite');
  spawnSync(creator, ['vite-app', '--template', 'react-ts', '--no-interactive'], { cwd: scratch });
  const folder = path.join(scratch, 'vite-app');
  const at = name => path.join(folder, name);

  npm(folder, ...INSTALL.trim().replace(PLUGIN, tarball).split(' ').slice(1), '--prefer-offline');
  const oxlintrc = { ...JSON.parse(fs.readFileSync(at('.oxlintrc.json'), 'utf8')), ...JSON.parse(OXLINTRC) };
  fs.writeFileSync(at('.oxlintrc.json'), JSON.stringify(oxlintrc));
  fs.writeFileSync(
    at('src/Sizes.tsx'),
    `const Size = { Small: 's', Large: 'l' } as const

export function Sizes() {
  return <ul>{Object.values(Size).map(size => <li key={size}>{size}</li>)}</ul>
}
`,
  );
  const { stdout, stderr } = run(folder, 'run', 'lint', '--', '--format=unix');
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^src\/Sizes\.tsx:4:\d+: .*on every render.*no-values-in-loop[^]*^1 problem/m);
  expect(run(folder, 'run', 'lint', '--', '--fix').status).toBe(0);
  expect(fs.readFileSync(at('src/Sizes.tsx'), 'utf8')).toContain('{SIZE_VALUES.map(');
  expect(run(folder, 'run', 'build')).toMatchObject({ status: 0 });
  expect(run(folder, 'exec', '--', 'tsc', '--version').stdout).toMatch(/^Version 7\./);
});
