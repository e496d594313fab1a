// Copies declarations from the `runtime/` folder into a generated file, so that the file needs nothing but Zod.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { CODE_FOLDER } from '../../../package-folder.js';
import { closureOf } from '../../../syntax/lists.js';
import { walk } from '../../../syntax/walk.js';
import type * as checks from '../runtime/checks.js';
import type * as conversions from '../runtime/conversions.js';
import type * as descriptions from '../runtime/descriptions.js';
import type * as lists from '../runtime/lists.js';
import type * as messages from '../runtime/messages.js';
import type * as nesting from '../runtime/nesting.js';
import type * as objects from '../runtime/objects.js';
import type * as paths from '../runtime/paths.js';
import type * as unions from '../runtime/unions.js';
import { literal } from './code.js';

export type SupportName = keyof (typeof checks &
  typeof conversions &
  typeof descriptions &
  typeof lists &
  typeof messages &
  typeof nesting &
  typeof objects &
  typeof paths &
  typeof unions);

/** The build puts the sources beside their compiled forms. */
const FOLDER = path.join(CODE_FOLDER, 'commands/generate/runtime');

/** A declaration of those files: its comment, `export`, its first line, and the lines that are indented or close it. */
const DECLARATION = /^(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?export (\w+ (\w+).*(?:\n+[ )}].*)*)/gm;

function declarationsIn(name: string): [string, string][] {
  const text = fs.readFileSync(path.join(FOLDER, name), 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(DECLARATION)].map(([, comment = '', code = '', declared = '']) => [
    declared,
    comment + code,
  ]);
}

const SOURCES = fs.readdirSync(FOLDER).filter(name => /^\w+\.ts$/.test(name));

/** The text of each declaration, by its name. Only those that a file needs are parsed. */
const DECLARATIONS: ReadonlyMap<string, string> = new Map(SOURCES.sort().flatMap(declarationsIn));

export const SUPPORT_NAMES: readonly string[] = [...DECLARATIONS.keys()];

/** The names in a declaration, apart from those of properties. */
function mentionsOf(name: string): string[] {
  const text = DECLARATIONS.get(name);
  if (text === undefined) return [];
  const mentions: string[] = [];
  const properties = new Set<ts.Node | undefined>();
  walk(ts.createSourceFile('support.ts', text, ts.ScriptTarget.Latest), node => {
    if (ts.isQualifiedName(node)) properties.add(node.right);
    if (ts.isPropertyAccessExpression(node) || ts.isPropertyAssignment(node) || ts.isTypeElement(node))
      properties.add(node.name);
    if (ts.isIdentifier(node) && !properties.has(node)) mentions.push(node.text);
  });
  return mentions;
}

/** The source of some declarations and of all that they use, in a fixed order. */
export function supportFor(used: Iterable<string>, secrets: readonly string[]): string[] {
  const needed = new Set(closureOf(used, mentionsOf));
  return [...DECLARATIONS]
    .filter(([name]) => needed.has(name))
    .map(([name, text]) => (name === 'SECRETS' ? text.replace('= []', () => `= ${literal(secrets)}`) : text));
}
