import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { projectFolder, SCRATCH } from './folders.mjs';

/** Packages that publish their sources. */
export const PACKAGES = {
  rxjs: ['rxjs', '7.8.2'],
  xterm: ['@xterm/xterm', '6.0.0'],
  effect: ['effect', '3.22.6'],
  three: ['three', '0.187.0'],
};

const MARKED = `import type { IntRange } from 'eslint-plugin-enum-discipline/types';

/** @CheckResult */
export declare function fade(alpha: IntRange<0, 255>): number;
`;

export function stagePackage(choice) {
  const [name, extra] = choice.split('+');
  if (!Object.hasOwn(PACKAGES, name))
    throw new Error(`Choose among ${Object.keys(PACKAGES).join(', ')} and annotated.`);
  const [id, version] = PACKAGES[name];
  const folder = projectFolder(choice);
  const sources = path.join(SCRATCH, 'node_modules', id, 'src');
  if (!fs.existsSync(sources))
    execFileSync('npm', ['install', '--prefix', SCRATCH, '--ignore-scripts', `${id}@${version}`]);
  fs.cpSync(sources, path.join(folder, 'src'), { recursive: true, filter: file => !file.endsWith('.json') });
  if (extra) fs.writeFileSync(path.join(folder, 'src/marked.ts'), MARKED);
  return folder;
}
