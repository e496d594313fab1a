import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/program.js';

/** The code blocks under a heading of a page in `docs/`, so that tests run what the manual shows. */
export function shownIn(page, heading) {
  const text = fs.readFileSync(path.join(ROOT, 'docs', page), 'utf8');
  const section = text.split(/^##+ /m).find(part => part.startsWith(`${heading}\n`));
  if (section === undefined) throw new Error(`docs/${page} has no section "${heading}".`);
  return [...section.matchAll(/^```\w+\n(.*?)^```$/gms)].map(([, code]) => code);
}
