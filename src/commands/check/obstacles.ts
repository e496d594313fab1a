// Says why `check --fix` must not change a file that has fixes.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { guessBehind } from '../../programs/guesses.js';
import type { FileGroup } from '../../programs/projects.js';

/** Words that complete "because". */
export function obstacleToFixing(group: FileGroup, file: string, text: string): string | undefined {
  if (fs.existsSync(file) && !isUtf8(fs.readFileSync(file))) return 'it is not in UTF-8';
  return guessBehind(group, file, text);
}
