/* What a name in a tag may have become. Editors rename and move code, but leave the names in comments behind. */
import ts from 'typescript';
import { wordsOf } from '../../constants/enumerations.js';
import { reading } from '../../contracts/constraints.js';
import { namesUnder } from '../../contracts/prefixed-constants.js';
import { symbolNamed } from '../../contracts/tag-scope.js';
import { membersNamed } from '../../contracts/typedef-members.js';
import type { Document } from '../../edits/document.js';
import { importableFor } from '../../edits/importables.js';
import type { Project } from '../../project/project.js';
import { declarationOf, memberOf, symbolAtPath } from '../../symbols/names.js';
import { filesOutsidePlatform, isPlatformSymbol, providerOf } from '../../symbols/origins.js';
import { textOfName } from '../../syntax/names.js';
import { namesIn } from '../../syntax/references.js';
import type { DocTag } from '../../tags/doc-tags.js';
import { editDistance } from '../../tags/near-miss.js';
import { pathsIn } from '../../tags/tag-parser.js';
import { importType, specifierIn, tokenAt } from '../../tags/tokenizer.js';

type Path = readonly string[];

/** New text for a stretch of a tag, counted from its `@`. */
export interface Repair {
  readonly name: string;
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const MAX_REPAIRS = 3;

/** The same name in another module of the project. */
function movedPaths(document: Document, path: Path): Path[] {
  const { project } = document;
  const [name, ...rest] = specifierIn(path[0] ?? '') === undefined ? path : path.slice(1);
  if (name === undefined) return [];
  const files = filesOutsidePlatform(project).filter(
    file => providerOf(project, file) === 'own' && file.text.includes(name),
  );
  const symbols = files.flatMap(file => {
    const module = project.checker.getSymbolAtLocation(file);
    return (module && memberOf(project, module, name)) ?? [];
  });
  return [...new Set(symbols)].flatMap(symbol => {
    const declaration = symbolAtPath(project, symbol, rest) && declarationOf(symbol);
    if (declaration?.getSourceFile() === document.file) return [[name, ...rest]];
    const found = declaration && importableFor(document, declaration);
    const specifier = typeof found?.from === 'object' ? textOfName(found.from.moduleSpecifier) : found?.from;
    return found && specifier !== undefined ? [[importType(specifier), found.name, ...rest]] : [];
  });
}

/** How much speaks for one name being the successor of another. */
function likenessOf(old: string, name: string, tag: DocTag): number {
  const oldWords = wordsOf(old);
  const shared = wordsOf(name).filter(word => oldWords.includes(word)).length;
  const isRespelt = editDistance(old.toLowerCase(), name.toLowerCase()) <= Math.min(2, old.length / 3);
  // The alias of a const-object enum names its object, and a rename has changed that.
  const isInBody = ts.isTypeAliasDeclaration(tag.comment.host) && namesIn(tag.comment.host.type).has(name);
  return shared + (isRespelt ? 3 : 0) + (isInBody ? 5 : 0);
}

/** The statements next to those that declare the tag's other names. A renamed constant has stayed among them. */
function isNeighbour(declaration: ts.Node | undefined, others: readonly ts.Node[]): boolean {
  const statementOf = (node: ts.Node | undefined): ts.Node | undefined => ts.findAncestor(node, ts.isStatement);
  const own = statementOf(declaration);
  const touches = (other: ts.Node | undefined): boolean =>
    !!own && other?.getSourceFile() === own.getSourceFile() && other.pos <= own.end && own.pos <= other.end;
  return others.map(statementOf).some(touches);
}

/** Other names in place of the first one of a path that is not found. */
function renamedPaths(project: Project, tag: DocTag, path: Path): Path[] {
  const index = path.findIndex((_, at) => !symbolNamed(project, tag, path.slice(0, at + 1)));
  const container = path.slice(0, index);
  const others = pathsIn(tag).flatMap(other => declarationOf(symbolNamed(project, tag, other)) ?? []);
  const base = tag.name === 'StringDef' ? 'string' : 'number';
  const candidates = [...new Set(namesUnder(project, tag, container))].flatMap(name => {
    const renamed = path.with(index, name);
    const symbol = symbolNamed(project, tag, renamed);
    const declaration = declarationOf(symbol);
    if (!symbol || isPlatformSymbol(project, symbol) || others.some(other => other === declaration)) return [];
    const score = likenessOf(path[index] ?? '', name, tag) + (isNeighbour(declaration, others) ? 1 : 0);
    const members = score > 0 ? reading(() => membersNamed(project, symbol, renamed, base)).meaning : undefined;
    return members ? [{ renamed, score }] : [];
  });
  return candidates.sort((a, b) => b.score - a.score).map(({ renamed }) => renamed);
}

/** Where a tag has a path, with the `{@link}` around it if there is one. */
function stretchOf(tag: DocTag, path: Path): { from: number; to: number; isLink: boolean } | undefined {
  const text = tag.comment.host.getSourceFile().text.slice(tag.pos, tag.end);
  for (let token = tokenAt(text, text.indexOf('(')); token.kind !== 'end'; token = tokenAt(text, token.end)) {
    const isIt = token.kind === 'name' && token.path.join('.') === path.join('.');
    if (isIt) return { from: token.pos, to: token.end, isLink: text[token.pos] === '{' };
  }
  return undefined;
}

/** The ways to mend the first name in a tag that cannot be found, the likeliest first. */
export function repairsOf(document: Document, tag: DocTag): Repair[] {
  const { project } = document;
  const lost = pathsIn(tag).find(path => !path.at(-1)?.endsWith('*') && !symbolNamed(project, tag, path));
  const stretch = lost && stretchOf(tag, lost);
  if (!lost || !stretch) return [];
  return [...movedPaths(document, lost), ...renamedPaths(project, tag, lost)].slice(0, MAX_REPAIRS).map(path => {
    const name = path.join('.');
    const isLink = stretch.isLink && specifierIn(path[0] ?? '') === undefined;
    return { name, text: isLink ? `{@link ${name}}` : name, from: stretch.from, to: stretch.to };
  });
}
