/* Checks that a table which is tagged `@Exhaustive` has every member. */
import ts from 'typescript';
import { reading } from '../../contracts/constraints.js';
import type { Member } from '../../contracts/model.js';
import type { Project } from '../../project/project.js';
import { initializerOf } from '../../syntax/declarations.js';
import type { DocTag } from '../../tags/doc-tags.js';
import { tagsInFile } from '../../tags/file-tags.js';
import { declarationsOfTag } from '../../tags/tag-targets.js';
import { fateOfKeys } from '../../values/storage/changes.js';
import { domainNamedBy, domainOfTable } from './domains.js';
import { distinct, hasMember, isList, reaches, tableWrittenAs, withoutCount, type Table } from './tables.js';

export interface IncompleteTable {
  /** The name of the variable or property. */
  readonly name: ts.Node;
  readonly table: Table;
  readonly missing: readonly Member[];
  /** True if the members are the table's elements, so that adding them completes it. */
  readonly listsMembers: boolean;
}

function tableOf(project: Project, holder: ts.Node): Table | undefined {
  const initializer = initializerOf(holder);
  return initializer && tableWrittenAs(project, initializer);
}

/** A table has the members themselves, or has their names as its keys, or is a list with an element at each one's index. */
function missingFrom(table: Table, members: readonly Member[]): Pick<IncompleteTable, 'missing' | 'listsMembers'> {
  const nameOf = ({ path }: Member): Pick<Member, 'value'> => ({ value: path?.at(-1) });
  const isKnown = table.keys.every(key => key !== undefined);
  if (table.keys.length === 0 || members.some(member => hasMember(table, member))) {
    const missing = isKnown ? distinct(members).filter(member => !hasMember(table, member)) : [];
    return { missing, listsMembers: isList(table) };
  }
  if (isKnown && members.some(member => hasMember(table, nameOf(member))))
    return { missing: members.filter(member => !hasMember(table, nameOf(member))), listsMembers: false };
  const isIndexed = table.kind === 'list' && table.isCounted && isKnown;
  return { missing: isIndexed ? distinct(members).filter(member => !reaches(table, member)) : [], listsMembers: false };
}

function checkTable(project: Project, tag: DocTag, holder: ts.Node): IncompleteTable[] {
  const table = tableOf(project, holder);
  const name = ts.getNameOfDeclaration(holder as ts.Declaration);
  if (!table || !name) return [];
  const members = reading(() => domainNamedBy(project, tag) ?? domainOfTable(project, holder, table)).meaning;
  const found = members && missingFrom(table, withoutCount(members));
  if (!found || found.missing.length === 0) return [];
  // An empty table that is passed to a function is there to be filled.
  const fate = fateOfKeys(project, holder);
  const mayGrow = table.keys.length === 0 ? fate !== 'unchanged' : fate === 'changed';
  return mayGrow ? [] : [{ name, table, ...found }];
}

export function incompleteTablesIn(project: Project, file: ts.SourceFile): IncompleteTable[] {
  return tagsInFile(file)
    .filter(({ name, problem }) => name === 'Exhaustive' && problem === undefined)
    .flatMap(tag => declarationsOfTag(tag).flatMap(holder => checkTable(project, tag, holder)));
}

/** Why `@Exhaustive` can check nothing on a declaration, as a clause. */
export function exhaustiveProblem(project: Project, tag: DocTag, target: ts.Node): string | undefined {
  const isHolder = !ts.isParameter(target) && initializerOf(target) !== undefined;
  if (!isHolder) return 'it applies to a variable or property that is given a list, a set, an object or a map';
  const table = tableOf(project, target);
  const { meaning, problem } = reading(() => domainNamedBy(project, tag) ?? domainOfTable(project, target, table));
  const isOfUnknownKind = !meaning && table?.keys.every(key => key !== undefined) === true;
  return (
    problem ?? (isOfUnknownKind ? 'it cannot tell which enum is meant; name it, as in @Exhaustive(Level)' : undefined)
  );
}
