import { expect, it } from 'vitest';
import { applyEdits, lint } from '../support/lint.js';
import { expectReports } from '../support/marked.js';

const setup = { rules: { 'octal-mode': 'error' }, compilerOptions: { types: ['node'] } };

it('reports three octal digits in decimal wherever a mode belongs', () => {
  const code = `import fs, { chmodSync, promises } from 'node:fs';
    declare function install(path: string, /** @FileMode */ mode: number): void;
    declare const isScript: boolean;
    const PRIVATE = 600;
    chmodSync('a', isScript ? «755» : «644»);
    chmodSync('a', «PRIVATE»);
    fs.mkdirSync('a', «777» & ~process.umask());
    fs.mkdir('a', { recursive: true, mode: «700» }, () => {});
    fs.openSync('a', 'w', «400»);
    fs.appendFileSync('a', '', { mode: «444» });
    fs.createWriteStream('a', { mode: «666» });
    await promises.writeFile('a', '', { mode: «640» });
    await promises.mkdir('a', «750»);
    await (await promises.open('a')).chmod(«500»);
    install('a', «711»);
    for (const mode of [0o755, 493, 420, 511, 0x1ed, 789, 1023, '755']) chmodSync('a', mode);
    chmodSync('a', 420);
    chmodSync('a', 0x2f3);
    chmodSync('a', '755');
    fs.truncateSync('a', 644);
    void [fs.statSync('a').mode & «777», fs.statSync('a').mode & 0o777, fs.statSync('a').mode === 33188];
    `;
  expectReports(code, setup);
});

it('suggests the octal literal, where it is written in this file', () => {
  const files = {
    'modes.ts': 'export const SHARED = 664;',
    'main.ts': `import { chmodSync } from 'node:fs';
      import { SHARED } from './modes.js';
      const OWN = 700;
      chmodSync('a', 755); chmodSync('a', OWN); chmodSync('a', SHARED);`,
  };
  const messages = lint(files, setup)['main.ts'];
  expect(messages[0].message).toBe('Expected a file mode such as 0o755, but got the decimal 755, which is 0o1363.');
  expect(messages.map(({ fix, suggestions = [] }) => [fix, suggestions.length])).toEqual([
    [undefined, 1],
    [undefined, 1],
    [undefined, 0],
  ]);
  const edits = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix));
  expect(applyEdits(files['main.ts'], edits)).toBe(files['main.ts'].replace(/700|755/g, '0o$&'));
});

it('reports the same digits in other spellings, and as a fallback', () => {
  const code = `import fs from 'node:fs';
    fs.chmodSync('a', «0x755»); fs.chmodSync('a', «1777»); fs.chmodSync('a', «parseInt('0644')»);
    fs.chmodSync('a', 0x400); fs.chmodSync('a', 1517); fs.chmodSync('a', parseInt('644', 8)); fs.chmodSync('a', parseInt('420'));
    export function make(mode?: number) { if (mode === undefined) mode = 777; fs.mkdirSync('a', «mode»); }
    export function read(mode?: number) { if (!mode) mode = 777; fs.mkdirSync('a', parseInt(String(mode), 8)); }`;
  const [hex] = expectReports(code, setup);
  expect(hex.message).toBe('Expected a file mode such as 0o755, but got 0x755, which is 0o3525.');
  expect(hex.suggestions[0].fix.text).toBe('0o755');
});

it('takes one or two bits under a mask for bits', () =>
  void expectReports(
    `import fs from 'node:fs'; const { mode } = fs.statSync('a'), STICKY = 512;
    fs.chmodSync('a', mode | 512); fs.chmodSync('a', mode & ~STICKY); fs.chmodSync('a', 0o755 | STICKY); fs.chmodSync('a', mode | 576);
    void [(mode & 512) === 512, (mode & 0o7000) !== STICKY]; fs.chmodSync('a', mode | «755»); fs.chmodSync('a', «640»);`,
    setup,
  ));
