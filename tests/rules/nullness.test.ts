import { expect, it } from 'vitest';
import { expectReports } from '../support/marked.js';

const rules = { nullness: 'error' };

const code = (open, close) => `
  /** @Nullable */ declare function find(): { name: string };
  declare function greet(/** @NonNull */ name: string): void;
  greet(${open}null${close});
  greet(${open}find()${close}.name);
  const user = find();
  if (user) greet(user.name);
`;

it('reports null into @NonNull, and an untested use of @Nullable', () => {
  const messages = expectReports(code('«', '»'), { rules, compilerOptions: { strict: false } });
  expect(messages.map(({ message }) => message)).toEqual([
    'Expected a value that is not null, but got null.',
    'Expected a value that is not null, but got find(), which is @Nullable and has not been tested.',
  ]);
});

it('leaves both to the compiler under strictNullChecks', () => {
  expect(expectReports(code('', ''), { rules, allowTypeErrors: true })).toEqual([]);
});
