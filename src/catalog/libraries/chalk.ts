import type { CatalogEntry } from '../entry.js';
import { quietResults } from './members.js';

// `Chalk` is version 4's `ChalkInstance`.
export const entries: readonly CatalogEntry[] = quietResults(
  'chalk',
  {
    'ChalkInstance Chalk': `
      bold dim italic underline inverse black red green yellow blue magenta cyan white gray grey redBright greenBright
      yellowBright blueBright magentaBright cyanBright whiteBright bgRed bgGreen bgYellow bgBlue`,
  },
  'it only returns the styled text and prints nothing',
);
