import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/program.js';
import { npm } from './install.js';

const changedAt = name => fs.statSync(path.join(ROOT, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isBuilt() {
  const sources = fs.readdirSync(path.join(ROOT, 'src'), { recursive: true }).map(name => path.join('src', name));
  return [...sources, 'src', 'tsconfig.json', 'scripts/bundle.mjs'].every(
    name => changedAt(name) < changedAt('dist/entry.js'),
  );
}

/** Packs the plugin into `folder`, and builds it only if `dist` is out of date. */
export function pack(folder) {
  if (!isBuilt()) npm(ROOT, 'run', 'build');
  // npm 10 runs `prepare` even under `--ignore-scripts`, so it is given a copy without one.
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  delete manifest.scripts.prepare;
  const copy = path.join(folder, 'package');
  const shipped = manifest.files.map(pattern => pattern.replace(/\/\*.*/, ''));
  for (const name of [...shipped, 'README.md', 'LICENSE'])
    fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
  const [{ filename }] = JSON.parse(npm(copy, 'pack', '--json', '--pack-destination', folder));
  return path.join(folder, filename);
}
