import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../../support/program.js';
import { install, locked } from './install.js';
import { pack } from './pack.js';

/** Packs the plugin once and installs it, with the usual tools, in a folder outside the checkout. */
export default function setup({ provide }) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enum-discipline-e2e-')));
  const tarball = pack(scratch);
  const toolchain = path.join(scratch, 'current');
  const tools = ['eslint', 'typescript', 'typescript-eslint', 'zod', '@types/node'].map(locked);
  // With our lock file, npm need not resolve the tools again. It drops whatever they do not use.
  fs.mkdirSync(toolchain);
  fs.copyFileSync(path.join(ROOT, 'package-lock.json'), path.join(toolchain, 'package-lock.json'));
  // ESLint needs jiti to load `eslint.config.ts`.
  install(toolchain, [tarball, ...tools, 'jiti@2.7.0']);
  provide('installed', { scratch, tarball, toolchain });
  return () => fs.promises.rm(scratch, { recursive: true, force: true });
}
