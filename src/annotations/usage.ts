import ts from 'typescript';
import { hasStrictNullChecks, perProject, type Project } from '../project/project.js';
import { signatureIn } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import type { DocTag } from './doc-tags.js';
import { lastNameOfEntry, userEntriesOf } from './external/entries.js';
import { entryNamesOf, tagsOfEntry, userEntriesByDeclaration } from './external/matching.js';
import { tagsInFile } from './file-annotations.js';
import { MARK } from './markers.js';
import { TAG_SPECS, type Family } from './tag-names.js';

/** Which annotations a program has at all. What it lacks, no rule needs to look for. */
export interface Usage {
  readonly markers: boolean;
  /** True if a value constraint can turn up under any name: through an alias, a callback or a generic. */
  readonly values: boolean;
  /** The same, for typedefs alone. */
  readonly typedefs: boolean;
  /** The same, for the sizes of rest parameters. */
  readonly sizes: boolean;
  /** Names that carry a value constraint even where `values` is false: plain properties, and the user's entries. */
  readonly valueNames: ReadonlySet<string>;
  readonly families: ReadonlySet<Family>;
}

/** A tag on a plain property is found by that property's name, however the object travels. */
function propertyNameOf({ comment: { host }, subject }: DocTag): string | undefined {
  const isProperty = ts.isPropertySignature(host) || ts.isPropertyDeclaration(host);
  const isPlain =
    isProperty && subject.kind === 'host' && !signatureIn(host) && !(host.type && ts.isTypeReferenceNode(host.type));
  return isPlain ? nameOf(host) : undefined;
}

/** Cached on the file, which an editor keeps from one program to the next, so an edit rereads that file alone. */
const usageOfFile = perObject((file: ts.SourceFile): Usage | undefined => {
  const markers = file.text.includes(MARK);
  const tags = tagsInFile(file);
  if (!markers && tags.length === 0) return undefined;
  const valueTags = tags.filter(({ name }) => TAG_SPECS[name].family === 'value');
  const names = valueTags.map(propertyNameOf);
  const typedefs = markers || valueTags.some(({ name }) => name.endsWith('Def'));
  return {
    markers,
    values: typedefs || names.includes(undefined),
    sizes: markers || valueTags.some(({ name }, index) => /Size|Items/.test(name) && names[index] === undefined),
    typedefs,
    valueNames: new Set(names.flatMap(name => name ?? [])),
    families: new Set(tags.map(({ name }) => TAG_SPECS[name].family)),
  };
});

function usageOfEntries(project: Project): Usage {
  const entries = userEntriesOf(project.settings);
  const families = new Set<Family>();
  for (const { own, byParameter } of entries.map(tagsOfEntry)) {
    for (const { name } of [...own, ...[...byParameter.values()].flat()]) families.add(TAG_SPECS[name].family);
  }
  const declarations = [...userEntriesByDeclaration(project, entries).keys()];
  const names = [...entries.map(lastNameOfEntry), ...declarations.flatMap(entryNamesOf)];
  const values = families.has('value') && declarations.some(declaration => ts.isTypeAliasDeclaration(declaration));
  return {
    markers: false,
    values,
    typedefs: values,
    sizes: values,
    valueNames: new Set(names.flatMap(name => name ?? [])),
    families,
  };
}

const NOTHING: Usage = {
  markers: false,
  values: false,
  typedefs: false,
  sizes: false,
  valueNames: new Set(),
  families: new Set(),
};

const usageOfProgram = perProject((project, program: ts.Program): Usage => {
  const files = program.getSourceFiles().filter(file => !program.isSourceFileDefaultLibrary(file));
  const parts = [usageOfEntries(project), ...files.flatMap(file => usageOfFile(file) ?? [])];
  const families = new Set(parts.flatMap(part => [...part.families]));
  if (hasStrictNullChecks(project)) families.delete('nullness');
  const values = families.has('nullness') || parts.some(part => part.values);
  return {
    markers: parts.some(part => part.markers),
    values,
    typedefs: parts.some(part => part.typedefs),
    sizes: parts.some(part => part.sizes),
    valueNames: new Set(parts.flatMap(part => [...part.valueNames])),
    families,
  };
}, NOTHING);

export function usageOf(project: Project): Usage {
  return usageOfProgram(project, project.program);
}
