import ts from 'typescript';
import type { Constant } from '../constants/constant.js';
import { valueKey, type Primitive } from '../constants/primitive.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { filesOutsidePlatform } from '../symbols/origins.js';
import { addTo } from '../syntax/lists.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import type { DocTag } from '../tags/doc-tags.js';
import { tagsInFile } from '../tags/file-tags.js';
import { statedAt } from './constraints.js';
import { genericReferencesIn, markerAt, readWrittenMarker } from './markers.js';
import type { Member, Typedef } from './model.js';
import { typeArgumentsOf, type Reference } from '../symbols/written-types.js';
import { inventoryOf } from './inventory.js';
import { impliedTypedefsIn } from './untagged-enums.js';
import { readValueTag } from './value-tags.js';

export type WrittenTypedef = { readonly typedef: Typedef } & (
  { readonly tag: DocTag } | { readonly marker: Reference }
);

const mayHoldMarkedTypedef = perObject((file: ts.SourceFile) => /(?:Int|Flag|String)Def\b/.test(file.text));

export const typedefsIn = oncePerProject((project, file: ts.SourceFile): readonly WrittenTypedef[] => {
  const tagged = tagsInFile(file).flatMap(tag => {
    const typedef = tag.name.endsWith('Def') ? readValueTag(project, tag).meaning : undefined;
    return typedef?.kind === 'typedef' ? [{ typedef, tag }] : [];
  });
  const references = inventoryOf(project).markers && mayHoldMarkedTypedef(file) ? genericReferencesIn(file) : [];
  const marked = references.flatMap(marker => {
    const name = markerAt(project, marker);
    const typedef = name?.endsWith('Def')
      ? readWrittenMarker(project, name, typeArgumentsOf({ node: marker })).meaning
      : undefined;
    return typedef?.kind === 'typedef' ? [{ typedef: statedAt(typedef, marker), marker }] : [];
  });
  return [...tagged, ...marked];
});

const WORD = /[\p{ID_Continue}$]+/gu;

/** The words of a file that may hold a typedef. Cached on the file, so an edit elsewhere does not reread it. */
const wordsOfTypedefFile = perObject((file: ts.SourceFile): ReadonlySet<string> | undefined =>
  /(?:int|long|flag|string)def\b/i.test(file.text) ? new Set(file.text.match(WORD)) : undefined,
);

export const typedefFilesOf = oncePerProject((project): readonly ts.SourceFile[] =>
  inventoryOf(project).typedefs ? filesOutsidePlatform(project).filter(wordsOfTypedefFile) : [],
);

/** For each constant, the typedefs of a file that list it. Those that share a list of members are one group. */
const groupsByRoot = oncePerProject((project, file: ts.SourceFile) => {
  const groups = new Map<MemberIndex, Typedef[]>();
  const written = typedefsIn(project, file).map(({ typedef }) => typedef);
  for (const typedef of [...written, ...impliedTypedefsIn(project, file)])
    addTo(groups, memberIndexOf(typedef), typedef);
  const byRoot = new Map<ts.Node, Typedef[][]>();
  for (const [index, group] of groups) for (const root of index.byRoot.keys()) addTo(byRoot, root, group);
  return byRoot;
});

function typedefsOfRoot(project: Project, file: ts.SourceFile, root: ts.Node): Typedef[] {
  return groupsByRoot(project, file).get(root)?.flat() ?? [];
}

/** The typedefs of a constant's own file that list it. */
export function typedefsBeside(project: Project, { declaration, root }: Constant): readonly Typedef[] {
  const files = new Set([declaration.getSourceFile(), root.getSourceFile()]);
  return inventoryOf(project).typedefs ? [...files].flatMap(file => typedefsOfRoot(project, file, root)) : [];
}

/** `import('./modes.js').MODE_*` lists constants that its file never spells. */
const mayListUnspelt = perObject((file: ts.SourceFile) =>
  tagsInFile(file).some(
    ({ name, pos, end }) => name.endsWith('Def') && /\w\*|import\(/.test(file.text.slice(pos, end)),
  ),
);

/** The files that can list a constant: those that spell its name, or that of the enum or object that holds it. */
const filesNaming = oncePerProject((project, name: string) =>
  typedefFilesOf(project).filter(file => wordsOfTypedefFile(file)?.has(name) === true || mayListUnspelt(file)),
);

/** Every typedef in the project that lists a constant. */
export function allTypedefsListing(project: Project, { declaration, root }: Constant): readonly Typedef[] {
  const names = new Set<string | undefined>();
  for (const start of [declaration, root])
    for (let node: ts.Node = start; !ts.isSourceFile(node); node = node.parent)
      if ('name' in node) names.add(nameOf(node));
  const files = new Set([...names].flatMap(name => (name === undefined ? [] : filesNaming(project, name))));
  return [...files].flatMap(file => typedefsOfRoot(project, file, root));
}

/** The typedefs that list a constant. One beside it settles most questions, and spares the search of other files. */
export function typedefsListing(project: Project, constant: Constant): readonly Typedef[] {
  const beside = typedefsBeside(project, constant);
  return beside.length > 0 ? beside : allTypedefsListing(project, constant);
}

export interface MemberIndex {
  readonly byRoot: ReadonlyMap<ts.Node, Member>;
  readonly byValue: ReadonlyMap<string, readonly Member[]>;
  /** True if some member's value is lost, so that no value can be called a stranger. */
  readonly hasLostValues: boolean;
}

const indexOfList = perObject((members: readonly Member[]): MemberIndex => {
  const byRoot = new Map<ts.Node, Member>();
  const byValue = new Map<string, Member[]>();
  for (const member of members) {
    if (member.constant && !byRoot.has(member.constant.root)) byRoot.set(member.constant.root, member);
    const key = member.value === undefined ? undefined : valueKey(member.value);
    if (key !== undefined) addTo(byValue, key, member);
  }
  return { byRoot, byValue, hasLostValues: members.some(({ value }) => value === undefined) };
});

export function memberIndexOf({ members }: Typedef): MemberIndex {
  return indexOfList(members);
}

export function membersWithValue(typedef: Typedef, value: Primitive | undefined): readonly Member[] {
  return (value === undefined ? undefined : memberIndexOf(typedef).byValue.get(valueKey(value))) ?? [];
}
