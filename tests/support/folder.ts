import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';

/** A folder on disk that lasts for one test. A value that is neither text nor bytes is written as JSON. */
export function folderWith(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enum-discipline-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), isRaw ? content : JSON.stringify(content));
  }
  return root;
}

export async function command(cwd, args, status) {
  const [out, errors] = [[], []];
  const code = await run(args, { cwd, log: line => out.push(line), error: line => errors.push(line), status });
  return { status: code, out: out.join('\n'), error: errors.join('\n') };
}

/** Root reads and writes every file, so a test of permissions runs as someone else. Load all modules before it. */
export async function withoutPrivileges(root, action) {
  if (process.geteuid() !== 0) return action();
  const nobody = 65534;
  for (const name of ['', ...fs.readdirSync(root, { recursive: true })])
    fs.lchownSync(path.join(root, name), nobody, 0);
  process.seteuid(nobody);
  try {
    return await action();
  } finally {
    process.seteuid(0);
  }
}
