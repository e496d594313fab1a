import { expect, it } from 'vitest';
import { expectReports } from '../support/marked.js';

const rules = { nullness: 'error' };

const code = `
  /** @Nullable */ declare function find(): { name: string };
  declare function greet(/** @NonNull */ name: string): void;
  greet(«null»);
  greet(«find()».name);
  const user = find();
  if (user) greet(user.name);
`;

it('reports null into @NonNull, and an untested use of @Nullable', () => {
  const messages = expectReports(code, { rules, compilerOptions: { strict: false } });
  expect(messages.map(({ message }) => message)).toEqual([
    'Expected a value that is not null for `name`, but got null.',
    'Expected a value that is not null, but got find(), which is @Nullable and has not been tested.',
  ]);
});

it('leaves both to the compiler under strictNullChecks', () => {
  const silentWith = { compilerOptions: { strict: true }, allowTypeErrors: true };
  expectReports(code, { rules, compilerOptions: { strict: false }, silentWith });
});
