// Checks that the installed Zod can run a generated file.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { Refusal } from '../../programs/refusal.js';
import type { Output } from '../rewrite/write-files.js';

/** The version of Zod that a file would import, if any is installed. */
export function zodVersionFor(file: string): string | undefined {
  try {
    const manifest = fs.readFileSync(createRequire(file).resolve('zod/package.json'), 'utf8');
    return (JSON.parse(manifest) as { version?: string }).version;
  } catch {
    return undefined;
  }
}

/** Codecs came with Zod 4.1. */
export function refuseOldZod({ file, text }: Output): void {
  const version = zodVersionFor(file) ?? '';
  if (!/^[0-3]\./.test(version) && !(version.startsWith('4.0.') && text.includes('z.codec('))) return;
  const advice = `The schemas need Zod 4.1 or later, and ${version} is installed. Run \`npm install zod@4\`.`;
  throw new Refusal([{ file, text: advice }]);
}
