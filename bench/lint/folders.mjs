import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '../..');

/** Kept between runs, so that the packages are downloaded once. */
export const SCRATCH = path.join(fs.realpathSync(os.tmpdir()), 'enum-discipline-bench');

/** An empty project, whose `src` is for the caller to fill. */
export function projectFolder(name) {
  const folder = path.join(SCRATCH, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, 'src'), { recursive: true });
  const compilerOptions = {
    strict: true,
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2023',
    lib: ['es2023', 'dom'],
    types: ['node'],
    typeRoots: [path.join(ROOT, 'node_modules/@types')],
    paths: { 'eslint-plugin-enum-discipline/types': [path.join(ROOT, 'dist/types.d.ts')], '*': ['./src/*'] },
  };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  return folder;
}
