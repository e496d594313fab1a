import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../../support/program.js';
import { install, locked, npm } from './install.js';

/** Packs the plugin once and installs it, with the usual tools, in a folder outside the checkout. */
export default function setup({ provide }) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enum-discipline-e2e-')));
  npm(ROOT, 'pack', '--pack-destination', scratch);
  const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
  const toolchain = path.join(scratch, 'current');
  const tools = ['eslint', 'typescript', 'typescript-eslint', 'zod', '@types/node'].map(locked);
  // ESLint needs jiti to load `eslint.config.ts`.
  install(toolchain, [tarball, ...tools, 'jiti@2.7.0']);
  provide('installed', { scratch, tarball, toolchain });
  return () => fs.rmSync(scratch, { recursive: true, force: true });
}
