// Stages a published package with its enums converted.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { projectFolder } from '../lint/folders.mjs';
import { stagePackage } from '../lint/packages.mjs';

export const CONVERT = [path.join(import.meta.dirname, '../../dist/cli/main.js'), 'convert'];

/** Gives the folder of a project like that of `stagePackage(name)`, after `convert --write`. */
export function stageConverted(name = 'xterm') {
  const sources = path.join(stagePackage(name), 'src');
  const folder = projectFolder(`${name}+converted`);
  fs.cpSync(sources, path.join(folder, 'src'), { recursive: true });
  execFileSync(process.execPath, [...CONVERT, '--write'], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
  return folder;
}
