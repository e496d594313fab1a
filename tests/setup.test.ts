import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../src/index.js';
import { nodeTypingsProblem } from '../src/project/node-typings.js';
import { createProgram } from './support/program.js';

it.each([
  [['call-super', 'valid-annotation', 'size'], 'valid-annotation'],
  [['size', 'thread'], 'size'],
])('of the rules %j, %s reports a wrong set-up', (names, speaker) => {
  const rules = Object.fromEntries(names.map(name => [`enum-discipline/${name}`, 'error']));
  const messages = new Linter().verify(
    '',
    { files: ['*.vue'], plugins: { 'enum-discipline': plugin }, rules },
    'App.vue',
  );
  expect(messages[0].message).toContain('parserOptions.projectService: true');
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([`enum-discipline/${speaker}`]);
});

it("misses Node's typings only where Node is imported and they are absent", () => {
  const importing = ["import fs from 'fs';", 'const { join } = require("node:path");', "await import('zlib');"];
  const others = ["// import fs from 'fs';", "import events from 'events';", "const from = 'fs';"];
  const told = program => [...importing, ...others].filter(text => nodeTypingsProblem(program, text));
  expect(told(createProgram({ 'main.ts': '' }))).toEqual(importing);
  expect(told(createProgram({ 'node.d.ts': "declare module 'fs' {}" }))).toEqual([]);
});
