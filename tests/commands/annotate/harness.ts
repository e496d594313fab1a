import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { run } from '../../../src/cli/run.js';

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, allowJs: true, module: 'preserve', target: 'es2022', lib: ['es2022'], types: [] },
});

/** A project on disk, which is removed after the test. */
export function project(files) {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'annotate-')));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true, force: true }));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  };
  for (const [name, text] of Object.entries({ 'tsconfig.json': TSCONFIG, ...files })) write(name, text);
  const command = async (args, terminal = {}) => {
    const [out, errors] = [[], []];
    const status = await run(args, { cwd, log: line => out.push(line), error: line => errors.push(line), ...terminal });
    return { status, out: out.join('\n'), error: errors.join('\n') };
  };
  const json = async (...args) => {
    const { status, out, error } = await command([...args, '--format', 'json']);
    expect({ status, error: status === 2 ? error : '' }).not.toMatchObject({ status: 2 });
    return JSON.parse(out);
  };
  return { cwd, write, command, json, read: name => fs.readFileSync(path.join(cwd, name), 'utf8') };
}

export const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

export const before = files => mapValues(files, text => text.replace(/«[^»]*»/g, ''));

export const after = files => mapValues(files, text => text.replace(/[«»]/g, ''));

/**
 * `--write` must add exactly what stands «in guillemets». It must also leave the reports of the real rules as they were,
 * and a second run with nothing to propose. Gives the output of the first run.
 */
export async function expectTags(files, ...args) {
  const { json, read } = project(before(files));
  const reports = async () => (await json('check')).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  const known = await reports();
  const output = await json('annotate', '--write', ...args);
  expect(mapValues(files, (_, name) => read(name))).toEqual(after(files));
  expect(output.proposals).not.toEqual([]);
  expect(await reports()).toEqual(known);
  expect(await json('annotate', ...args)).toEqual({ ...output, diff: '', written: false, proposals: [] });
  return output;
}

/** `subject: line line` for each conflict. */
export const conflictsIn = ({ conflicts }) =>
  conflicts.map(
    ({ subject, reports }) => `${subject}: ${reports.map(({ file, line }) => `${file}:${line}`).join(' ')}`,
  );
