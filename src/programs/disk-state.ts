// Notices changes on disk by comparing what the file system says of a path now and before. It needs no watcher.
import fs from 'node:fs';

/** A text that changes when a file does, or when anything appears or disappears at its path. */
export function stampOf(name: string): string {
  try {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    if (!stats) return 'missing';
    return stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'missing';
  }
}

export interface DiskState {
  /** Call it before a path is read or looked for. */
  readonly note: (name: string) => void;
  /** The noted paths that have changed since they were noted, or since the last call. */
  readonly takeChanges: () => string[];
}

export function diskState(): DiskState {
  const stamps = new Map<string, string>();
  return {
    note(name) {
      if (!stamps.has(name)) stamps.set(name, stampOf(name));
    },
    takeChanges() {
      const changed: string[] = [];
      for (const [name, before] of stamps) {
        const now = stampOf(name);
        if (now === before) continue;
        stamps.set(name, now);
        changed.push(name);
      }
      return changed;
    },
  };
}
