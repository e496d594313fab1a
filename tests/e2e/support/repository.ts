import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/program.js';

/** npm builds a clone more than once. It needs no test tools for that, and `npm run check` has checked the types. */
function lightenBuild(repository) {
  const edit = (name, change) => {
    const file = path.join(repository, name);
    const json = JSON.parse(fs.readFileSync(file, 'utf8'));
    change(json);
    fs.writeFileSync(file, JSON.stringify(json));
  };
  edit('tsconfig.json', ({ compilerOptions }) => (compilerOptions.noCheck = true));
  edit('package.json', manifest => {
    const tools = Object.entries(manifest.devDependencies);
    manifest.devDependencies = Object.fromEntries(
      tools.filter(([name]) => /^(esbuild$|ts-api-utils$|@types\/|@typescript-eslint\/(parser|utils)$)/.test(name)),
    );
  });
}

/** A repository with one commit, which holds the working tree as it is now. */
export function commitWorkingTree(scratch) {
  const repository = fs.mkdtempSync(path.join(scratch, 'repository-'));
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  const names = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const name of names.filter(name => fs.statSync(path.join(ROOT, name), { throwIfNoEntry: false })?.isFile())) {
    fs.cpSync(path.join(ROOT, name), path.join(repository, name));
  }
  lightenBuild(repository);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false', 'core.hooksPath=none'];
  git(repository, 'init', '--quiet');
  git(repository, 'add', '.');
  git(repository, ...settings.flatMap(setting => ['-c', setting]), 'commit', '--quiet', '--message=Working tree');
  return repository;
}
