// Replaces a reverse lookup, `Level[n]`, with a read of one table that is declared, exported and imported beside the enum.
import ts from 'typescript';
import { crossesDirective, mayBeMockedAway } from '../../../edits/proof/routes.js';
import type { Project } from '../../../project/project.js';
import { memberOf, staticSymbolOf, symbolInScope } from '../../../symbols/names.js';
import { nameOf } from '../../../syntax/names.js';
import { identifiersIn } from '../../../syntax/references.js';
import { walk } from '../../../syntax/walk.js';
import { enumDeclarationOf, replace, type Candidate, type Finding, type Mend } from '../model.js';
import { changeAt } from '../survey/loading.js';
import type { Mention } from '../survey/mentions.js';
import { exportKeywordOf } from './declaration.js';
import { gapBefore, indentOf, linesAfter, quoted, semicolonOf } from './layout.js';
import { memberText } from './types.js';

/** Gives for a name of an enum the name of its table, such as `LevelNames`, which no code uses yet. */
export type TableNames = (enumName: string) => string;

export function tableNamesAvoiding(files: readonly ts.SourceFile[]): TableNames {
  const taken = new Set(files.flatMap(({ text }) => text.match(/[\p{ID_Continue}$]+(?:Names|_NAMES)\d*/gu) ?? []));
  return enumName => {
    const wanted = /^[A-Z\d]+_[A-Z\d_]+$/.test(enumName) ? `${enumName}_NAMES` : `${enumName}Names`;
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
    return name;
  };
}

/** Of two members with one value the later gives the name, as in a native enum. */
function tableLines(owner: Candidate, table: string): string[] {
  const { name, node, project } = owner;
  const file = node.getSourceFile();
  const firstIndent = indentOf(node.members[0] ?? node).slice(indentOf(node).length);
  const step = firstIndent === '' ? '  ' : firstIndent;
  const start = `${exportKeywordOf(owner)}const ${table}`;
  // With this option, a native enum still promises a name for each of its own members.
  const isExact = project.program.getCompilerOptions().noUncheckedIndexedAccess === true && owner.tag === 'IntDef';
  const type = isExact ? `Record<${name}, string> & Record<number, string>` : 'Record<number, string>';
  const object = symbolInScope(project, 'Object', node);
  if (object && memberOf(project, object, 'fromEntries')) {
    const entries = `${step}Object.entries(${name}).map(([name, value]) => [value, name]),`;
    if (isExact) return [`${start} = Object.fromEntries(`, entries, `) as ${type}${semicolonOf(file)}`];
    return [`${start}: ${type} = Object.fromEntries(`, entries, `)${semicolonOf(file)}`];
  }
  const byValue = new Map(node.members.map(member => [project.checker.getConstantValue(member), nameOf(member) ?? '']));
  const rows = [...byValue.values()].map(key => `${step}[${memberText(file, name, key)}]: ${quoted(file, key)},`);
  return [`${start}: ${type} = {`, ...rows, `}${semicolonOf(file)}`];
}

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** The imports and exports that a name passes through. `undefined` if the table could not take the same way. */
function specifiersBehind(project: Project, mention: Mention): Specifier[] | undefined {
  const { checker } = project;
  const { parent } = mention;
  if (!ts.isIdentifier(mention)) return undefined;
  let symbol = checker.getSymbolAtLocation(mention);
  if (ts.isPropertyAccessExpression(parent) && parent.name === mention) {
    const module = staticSymbolOf(project, parent.expression);
    if (!module || !(module.flags & ts.SymbolFlags.Module)) return undefined;
    symbol = checker.tryGetMemberInModuleExports(mention.text, module);
  }
  const specifiers: Specifier[] = [];
  for (; symbol && symbol.flags & ts.SymbolFlags.Alias; symbol = checker.getImmediateAliasedSymbol(symbol)) {
    const [declaration] = symbol.declarations ?? [];
    if (!declaration || !ts.isImportOrExportSpecifier(declaration)) return undefined;
    const names = [declaration.name, declaration.propertyName ?? declaration.name];
    if (names.some(name => !ts.isIdentifier(name) || name.text === 'default')) return undefined;
    specifiers.push(declaration);
  }
  return enumDeclarationOf(symbol) ? specifiers : undefined;
}

/** Whether an imported name has no use but in reverse lookups. */
function isOnlyLookedUp({ checker }: Project, specifier: ts.ImportSpecifier): boolean {
  const file = specifier.getSourceFile();
  const { text } = specifier.name;
  const lookups = identifiersIn(file, file, text).filter(name => {
    const { parent } = name;
    if (!ts.isElementAccessExpression(parent) || parent.expression !== name) return false;
    return checker.getTypeAtLocation(parent).flags & ts.TypeFlags.String;
  });
  let count = 0;
  walk(file, node => {
    if (ts.isIdentifier(node) && node.text === text && node.parent !== specifier) count++;
  });
  return count === lookups.length;
}

function specifierMend(project: Project, tableNames: TableNames, owner: Candidate, at: Specifier): Mend {
  const names = [at.propertyName ?? [], at.name].flat();
  const text = names.map(name => tableNames(name.text)).join(' as ');
  const edits = [{ pos: at.end, text: `,${gapBefore(at)}${text}` }];
  const isReplaceable = ts.isImportSpecifier(at) && isOnlyLookedUp(project, at);
  return { owner, at, kind: 'specifier', edits, editsIfUnnamed: isReplaceable ? [replace(at, text)] : undefined };
}

export function lookupFindings(project: Project, tableNames: TableNames, owner: Candidate, at: Mention): Finding[] {
  const specifiers = specifiersBehind(project, at);
  const path = ts.isPropertyAccessExpression(at.parent) && at.parent.name === at ? at.parent : at;
  const target = enumDeclarationOf(staticSymbolOf(project, path));
  const change = target && changeAt(project, path, target);
  if (!specifiers || !change)
    return [{ owner, at, reason: 'it is read in reverse through an alias or a default export' }];
  if (mayBeMockedAway(project, change) || crossesDirective(project, change))
    return [{ owner, at, reason: 'it is read in reverse from a module that may be mocked or replaced' }];
  const table = linesAfter(owner.node, tableLines(owner, tableNames(owner.name)));
  return [
    { owner, at: owner.node, kind: 'table', edits: [table] },
    { owner, at, kind: 'lookup', edits: [replace(at, tableNames(at.text))] },
    ...specifiers.map(specifier => specifierMend(project, tableNames, owner, specifier)),
  ];
}
