import { existsSync } from 'node:fs';
import path from 'node:path';
import { userEntriesOf, type Entry } from '../contracts/entries/entries.js';
import { tagsOfEntry } from '../contracts/entries/matching.js';
import { declarationsOfEntry } from '../contracts/entries/resolution.js';
import { modulesOf } from '../contracts/entries/sources.js';
import { readRequirementTag } from '../contracts/requirement-tags.js';
import { readValueTag } from '../contracts/value-tags.js';
import type { Project } from '../project/project.js';
import { parametersOf, signatureIn } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { itemsOf } from '../tags/tag-parser.js';
import { settingError } from './shapes.js';

const warned = new Set<string>();

/** What depends on the code may be half-typed or differ between the packages of a monorepo, so it does not stop the lint. */
function warn(key: string, problem: string): void {
  const { message } = settingError(key, problem);
  if (!warned.has(message)) process.emitWarning(message, 'EnumDisciplineWarning');
  warned.add(message);
}

function checkTags(project: Project, key: string, entry: Entry, isResolved: boolean): void {
  const { own, byParameter } = tagsOfEntry(entry);
  for (const tag of [...own, ...[...byParameter.values()].flat()]) {
    const hasNames =
      !tag.name.startsWith('Restrict') && [...tag.args.values()].flatMap(itemsOf).some(({ kind }) => kind === 'name');
    const problem =
      hasNames && !isResolved
        ? undefined
        : (readValueTag(project, tag).problem ?? readRequirementTag(project, tag).problem);
    if (problem === undefined) continue;
    const text = `@${tag.spelling} on ${entry.name} is broken: ${problem}`;
    if (!hasNames) throw settingError(key, text);
    warn(key, text);
  }
}

function overloadText({ overload }: Entry): string {
  if (overload === undefined) return '';
  return overload.startsWith('!') ? ` without a parameter ${overload.slice(1)}` : ` with a parameter ${overload}`;
}

function checkEntry(project: Project, key: string, entry: Entry): void {
  const declarations = [...declarationsOfEntry(project, entry)];
  const isPresent = entry.from === 'lib' || modulesOf(project, entry).length > 0;
  if (entry.path !== undefined && !isPresent && !existsSync(path.resolve(project.settings.cwd, entry.path))) {
    throw settingError(`${key}.path`, `there is no file ${entry.path} in ${project.settings.cwd}`);
  }
  checkTags(project, key, entry, declarations.length > 0);
  if (declarations.length === 0) {
    if (isPresent) warn(`${key}.name`, `cannot find ${entry.name}${overloadText(entry)}, so the entry does nothing`);
    return;
  }
  const parameters = declarations.flatMap(declaration => signatureIn(declaration) ?? []).map(parametersOf);
  const keys = new Set(
    parameters.flatMap(list => list.flatMap((parameter, index) => [String(index), nameOf(parameter)])),
  );
  const missing = [...tagsOfEntry(entry).byParameter.keys()].find(name => !keys.has(name));
  if (missing !== undefined) warn(`${key}.params.${missing}`, `${entry.name} has no such parameter`);
}

/** Checks what only the program can tell about the `annotations` setting. */
export const checkEntries = perObject((project: Project): void => {
  userEntriesOf(project.settings).forEach((entry, index) => {
    checkEntry(project, `.annotations[${index}]`, entry);
  });
});
