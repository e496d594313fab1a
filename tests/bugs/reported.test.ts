import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lint } from '../support/lint.js';
import { REPORTED } from './reported.js';

const rules = Object.fromEntries(
  Object.entries(plugin.configs.recommended.rules).map(([name, entry]) => [name.split('/')[1], entry]),
);

/** The sources of the bugs that get an error, when all are linted as one program. */
function reportedAmong(bugs, version) {
  const files = bugs.map(({ code, typed }, index) => [
    `${index}.${typed ? 'ts' : 'js'}`,
    code.replace(/⟦(.*?)¦(.*?)⟧/g, version === 'wrong' ? '$1' : '$2'),
  ]);
  const messages = lint(Object.fromEntries(files), { rules, compilerOptions: { lib: ['es2023', 'dom'] } });
  expect(
    Object.values(messages)
      .flat()
      .filter(({ fatal }) => fatal),
  ).toEqual([]);
  return bugs
    .filter((_, index) => messages[files[index][0]].some(({ severity }) => severity === 2))
    .map(({ source }) => source);
}

it('catches the bugs that can be told from the source', () => {
  const caught = REPORTED.filter(({ missed }) => !missed);
  expect(reportedAmong(caught, 'wrong')).toEqual(caught.map(({ source }) => source));
  expect(
    reportedAmong(
      REPORTED.filter(({ missed }) => missed),
      'wrong',
    ),
  ).toEqual([]);
});

it('passes each correct twin', () => {
  const live = { source: 'live', code: 'export const day = new Date(2030, 12, 24);' };
  expect(reportedAmong([...REPORTED, live], 'right')).toEqual(['live']);
});
