// Refuses a source whose encoding would garble the generated file.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type ts from 'typescript';
import { problemAt } from '../../programs/problem.js';
import { Refusal } from '../../programs/refusal.js';

const REPLACEMENT = '\uFFFD';

/** The compiler garbles a file in a legacy code page. In a comment that is harmless, but a schema would refuse `é`. */
export function refuseGarbled(program: ts.Program, generated: string): void {
  if (!generated.includes(REPLACEMENT)) return;
  const garbled = program
    .getSourceFiles()
    .filter(({ text, fileName }) => text.includes(REPLACEMENT) && !isUtf8(fs.readFileSync(fileName)));
  const advice = 'This character is not UTF-8. Save the file as UTF-8.';
  if (garbled.length > 0)
    throw new Refusal(garbled.map(file => problemAt(file, file.text.indexOf(REPLACEMENT), advice)));
}
