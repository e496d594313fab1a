import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { fix, lint, lintProgram } from './support/lint.js';
import { createProgram, ROOT, typeErrors, typeErrorsIn } from './support/program.js';

const read = name => fs.readFileSync(path.join(ROOT, name), 'utf8');
const blocksIn = (text, language = 'ts') =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
const WITH_DOM = { lib: ['es2023', 'esnext.iterator', 'dom'] };

/** A line `// file: name.ts` starts another file. */
function filesOf(block) {
  const [first, ...rest] = block.split(/^\/\/ file: (\S+)\n/m);
  const named = rest.flatMap((name, index) => (index % 2 === 0 ? [[name, rest[index + 1]]] : []));
  return Object.fromEntries([['example.ts', first], ...named]);
}

/** The advice on a wrong set-up, and the labels of suggestions. */
const NEED_NO_EXAMPLE = ['wrongSetup', 'importMember', 'lookUp'];

describe.each(Object.keys(plugin.rules))('the page of %s', rule => {
  const page = read(`rules-docs/${rule}.md`);
  const noted = key => JSON.parse(new RegExp(`<!-- ${key}: (.*) -->`).exec(page)?.[1] ?? '{}');
  const setup = {
    rules: { [rule]: page.includes('<!-- options:') ? ['error', noted('options')] : 'error' },
    settings: noted('settings'),
    compilerOptions: { ...WITH_DOM, ...noted('compilerOptions') },
  };
  const section = title => page.split(/^## /m).find(text => text.startsWith(`${title}\n`)) ?? '';

  it('has examples that compile, are what it says, and show each message', () => {
    const unseen = new Set(Object.keys(plugin.rules[rule].meta.messages));
    for (const title of ['Incorrect', 'Correct']) {
      const blocks = blocksIn(section(title));
      expect(blocks, title).not.toEqual([]);
      for (const block of blocks) {
        const files = filesOf(block);
        const program = createProgram(files, setup.compilerOptions);
        const reports = Object.values(lintProgram(program, files, setup)).flat();
        expect(typeErrorsIn(program, files)).toEqual([]);
        expect(reports.length > 0, block).toBe(title === 'Incorrect');
        for (const { messageId, suggestions = [] } of reports)
          for (const shown of [{ messageId }, ...suggestions]) unseen.delete(shown.messageId);
      }
    }
    expect([...unseen].filter(id => !NEED_NO_EXAMPLE.includes(id))).toEqual([]);
  });
});

const recommended = Object.fromEntries(
  Object.entries(plugin.configs.recommended.rules).map(([name, entry]) => [name.split('/')[1], entry]),
);

it("shows the real output for the README's example", () => {
  const [[code], [output]] = ['ts', 'text'].map(language => blocksIn(read('README.md'), language));
  const messages = lint({ 'brush.ts': code }, { rules: recommended, compilerOptions: WITH_DOM })['brush.ts'];
  expect(
    messages
      .map(({ line, column, message, ruleId }) => `${line}:${column}  ${message}  (${ruleId.split('/')[1]})\n`)
      .join(''),
  ).toBe(output);
  expect(code).toBe(read('examples/src/brush.ts'));
  const asInVite = { erasableSyntaxOnly: true, noUnusedLocals: true, verbatimModuleSyntax: true };
  expect(typeErrors({ 'brush.ts': code }, asInVite)).toEqual([]);
});

it("shows the real fixes for the README's example", () => {
  const [[code], [diff]] = ['ts', 'diff'].map(language => blocksIn(read('README.md'), language));
  const fixed = fix({ 'brush.ts': code }, { rules: recommended, compilerOptions: WITH_DOM }).files['brush.ts'];
  const only = (text, other) => text.split('\n').filter(line => !other.split('\n').includes(line));
  const marked = sign => diff.split('\n').flatMap(line => (line.startsWith(sign) ? line.slice(1) : []));
  expect([marked('-'), marked('+')]).toEqual([only(code, fixed), only(fixed, code)]);
});

it("gives the README the manual's configuration, which an end-to-end test runs", () => {
  expect(blocksIn(read('README.md'), 'js')).toEqual(blocksIn(read('docs/setups.md'), 'js').slice(0, 1));
});

it('links only to files that exist', () => {
  const pages = [
    'README.md',
    ...['docs', 'rules-docs'].flatMap(folder =>
      fs.readdirSync(path.join(ROOT, folder)).map(name => `${folder}/${name}`),
    ),
  ];
  const targets = pages.flatMap(page =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, link]) => path.join(path.dirname(page), link)),
  );
  expect(targets.filter(target => !fs.existsSync(path.join(ROOT, target)))).toEqual([]);
});
