import { expect, test } from 'vitest';
import { CONFIG, createProject, WITH_PROJECT } from './support/project.js';
import { forSamples, sampleFiles, verdictsOf } from './support/verdicts.js';

const { files, expected } = sampleFiles();

test('`project` in place of `projectService`', () => {
  expect(verdictsOf(createProject({ ...forSamples(WITH_PROJECT), ...files }))).toEqual(expected);
});

test('no type information', () => {
  const config = CONFIG.replace('projectService: true', '');
  expect(verdictsOf(createProject({ ...forSamples(config), ...files }))).toEqual(expected);
});

// `all` is the default mode, which every other test uses.
test('jsDocParsingMode type-info', () => {
  const project = createProject({ ...forSamples(CONFIG), ...files });
  expect(verdictsOf(project, '--parser-options=jsDocParsingMode:type-info')).toEqual(expected);
});

test('jsDocParsingMode none loses only a tag on a JSDoc type, and says why', () => {
  const project = createProject({ ...forSamples(CONFIG), ...files });
  const mode = '--parser-options=jsDocParsingMode:none';
  const { 'documented.js': onTypedef, ...others } = verdictsOf(project, mode);
  expect(others).toEqual({ ...expected, 'sample.typedef.ts': undefined });
  expect(onTypedef.code).toContain('Percent «@IntRange(0, 100)»');
  expect(project.results('documented.js', mode)[0].messages).toMatchObject([
    { ruleId: 'enum-discipline/valid-annotation', message: expect.stringContaining('jsDocParsingMode') },
  ]);
});

test('jsDocParsingMode none says why a marker in JSDoc is lost', () => {
  const marked =
    "/** @type {import('eslint-plugin-enum-discipline/types').IntRange<0, 9>} */\nexport const digit = 10;\n";
  const project = createProject({ ...forSamples(CONFIG), 'documented.js': marked });
  expect(project.lint('documented.js')).toEqual(['documented.js:2 int-range']);
  expect(project.lint('documented.js', '--parser-options=jsDocParsingMode:none')).toEqual([
    'documented.js:1 valid-annotation',
  ]);
});
