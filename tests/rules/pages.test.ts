// The page of a rule with several messages shows a mistake for each of them.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lint } from '../support/lint.js';
import { ROOT } from '../support/program.js';

/** The messages that label a suggestion, by rule. */
const SUGGESTIONS = {
  'call-super': ['addCall'],
  'date-fields': ['write'],
  'flag-operations': ['swap'],
  'no-falsy-member': ['write'],
  'no-key-as-value': ['write'],
  'unique-constants': [],
};

function filesOf(block) {
  const [first, name, second] = block.split(/^\/\/ file: (\S+)\n/m);
  return { 'example.ts': first, ...(name && { [name]: second }) };
}

it.each(Object.entries(SUGGESTIONS))('the page of %s has an example of each message', (rule, suggestions) => {
  const page = fs.readFileSync(path.join(ROOT, `rules-docs/${rule}.md`), 'utf8');
  const section = page.split(/^## /m).find(text => text.startsWith('Incorrect'));
  const setup = { rules: { [rule]: 'error' }, compilerOptions: { lib: ['es2023', 'dom'] } };
  const shown = [...section.matchAll(/^```ts\n([^]*?)^```/gm)]
    .flatMap(([, block]) => Object.values(lint(filesOf(block), setup)).flat())
    .map(({ messageId }) => messageId);
  const expected = Object.keys(plugin.rules[rule].meta.messages).filter(
    id => id !== 'wrongSetup' && !suggestions.includes(id),
  );
  expect(new Set(shown)).toEqual(new Set(expected));
});
