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

/** What a team would annotate first: the parameters that count or index, clean-up methods, and chainable calls. */
const TAGGING = [
  [/([(,] ?)((?:index|count|cols|rows|bufferSize|period): number\b)/g, '$1/** @IntRange(from=0) */ $2'],
  [/^ {2}(?:public )?(?:dispose|unsubscribe)\(\): void \{/gm, '  /** @CallSuper */\n$&'],
  [/^ {2}(?:public )?(?:pipe|clone)[(<].*\{$/gm, '  /** @CheckResult */\n$&'],
];

function addTags(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith('.ts'));
  for (const file of files.map(name => path.join(folder, name))) {
    const source = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(
      file,
      TAGGING.reduce((text, [pattern, tagged]) => text.replace(pattern, tagged), source),
    );
  }
}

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
  if (extra) addTags(path.join(folder, 'src'));
  return folder;
}
