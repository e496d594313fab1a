// Turns the drafts of a workspace into what the writer takes, and into one diff.
import path from 'node:path';
import { foldersUpFrom, isInside } from '../../programs/folders.js';
import { diffOf } from './diff.js';
import type { Draft, Drafts } from './draft.js';
import type { Workspace } from './workspace.js';
import type { Output } from './write-files.js';

function inOrder({ writable }: Workspace, drafts: Drafts): { file: string; draft: Draft; mark: string }[] {
  return [...drafts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, draft]) => ({ file, draft, mark: writable.get(file)?.mark ?? '' }));
}

export function outputsOf(workspace: Workspace, drafts: Drafts): Output[] {
  return inOrder(workspace, drafts).map(({ file, draft, mark }) => ({
    file,
    text: mark + draft.text,
    before: mark + draft.original,
  }));
}

/** `git apply` takes no path that leads upwards, so the paths start from `root`, a folder that holds every file. */
export function diffOfDrafts(workspace: Workspace, drafts: Drafts): { diff: string; root: string } {
  const changes = inOrder(workspace, drafts);
  const holdsAll = (folder: string): boolean => changes.every(({ file }) => isInside(path.resolve(file), folder));
  const root = foldersUpFrom(workspace.cwd).find(holdsAll) ?? workspace.cwd;
  const diff = changes.map(({ file, draft, mark }) => diffOf(path.relative(root, file), draft, mark)).join('');
  return { diff, root };
}
