/* What `int-def` and `string-def` report: the faults against typedefs, and those of const-object enums with no tag. */
import ts from 'typescript';
import { enumerationAt, wordsOf, type Enumeration } from '../../constants/enumerations.js';
import type { Member, Typedef } from '../../contracts/model.js';
import { membersWithValue } from '../../contracts/typedef-lists.js';
import { hasValueType, withUntaggedEnums } from '../../contracts/untagged-enums.js';
import { isExcused } from '../../edits/proof/leftovers.js';
import type { Project } from '../../project/project.js';
import type { Value } from '../../values/value.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { faultsIn } from './faults.js';

/** The `as const` or frozen object of which a declaration is a member. */
function constObjectAround(project: Project, member: ts.Node | undefined): Enumeration | undefined {
  const enumeration = member && !ts.isSourceFile(member) ? enumerationAt(project, member.parent) : undefined;
  return enumeration?.form === 'fixed' ? enumeration : undefined;
}

function constObjectOf(project: Project, { members }: Typedef): Enumeration | undefined {
  return constObjectAround(project, members.at(-1)?.constant?.declaration);
}

/** An object of settings, such as `{ colour: 1, retries: 3 }` or `{ DEFAULT_COLOUR: 1 }`, may well hold a `Colour`. */
function isEnum(project: Project, source: Enumeration, target: Enumeration): boolean {
  if (hasValueType(project, source)) return true;
  const noun = wordsOf(target.name).at(-1) ?? '';
  const isMemberName = (name: string): boolean => /^\p{Lu}/u.test(name) && !wordsOf(name).includes(noun);
  const { members } = source;
  const numbers = new Set(members.map(({ value }) => value).filter(value => typeof value === 'number'));
  return numbers.size === members.length && members.every(({ name }) => isMemberName(name));
}

/** Whether members of equal value have equal names, as those of a wire format and of the model that copies it do. */
function mirrors(source: Enumeration, target: Typedef): boolean {
  const simplify = (name = ''): string => name.replaceAll('_', '').toLowerCase();
  return source.members.every(({ value }) => {
    const twins = membersWithValue(target, value);
    const names = source.members.filter(member => member.value === value).map(({ name }) => simplify(name));
    return twins.length === 0 || twins.some(({ path }: Member) => names.includes(simplify(path?.at(-1))));
  });
}

function sourceOf(project: Project, value: Value): Enumeration | undefined {
  if (value.kind === 'typedef') return constObjectOf(project, value.typedef);
  return constObjectAround(project, value.names?.at(-1)?.root);
}

/** Whether a number of one const-object enum stands for a member of another. */
function isMixUp(project: Project, { value, mixed }: Fault, typedef: Typedef): boolean {
  const source = sourceOf(project, value);
  const target = constObjectOf(project, typedef);
  return !mixed && !!source && !!target && isEnum(project, source, target) && !mirrors(source, typedef);
}

export interface TypedefFault extends Fault {
  readonly constraint: Typedef;
}

/** `tsc` itself refuses a value outside a union. Under `@ts-expect-error`, that is what a test is about. */
function isExpectedError({ node, part, value }: Fault, typedef: Typedef): boolean {
  const isRefused =
    part.literalMatters === 'listed' && value.kind === 'exact' && membersWithValue(typedef, value.value).length === 0;
  return isRefused && isExcused(node);
}

function isAgainst(fault: Fault, base: Typedef['base']): fault is TypedefFault {
  if (fault.constraint.kind !== 'typedef' || fault.constraint.base !== base) return false;
  // Beside a range, a typedef takes the range's default verdicts.
  return fault.excess !== 'wider' && !isExpectedError(fault, fault.constraint);
}

function untaggedFaultsIn(
  project: Project,
  file: ts.SourceFile,
  base: Typedef['base'],
  nominal: boolean,
): readonly TypedefFault[] {
  const view = nominal || base === 'number' ? withUntaggedEnums(project, nominal ? 'all' : 'numbers') : undefined;
  if (!view) return [];
  return faultsIn(view, file)
    .filter(fault => isAgainst(fault, base))
    .filter(fault => nominal || isMixUp(view, fault, fault.constraint));
}

/** With `nominal`, the type of a const-object enum counts as tagged. Without it, only a mix-up of two enums does. */
export function typedefFaultsIn(
  project: Project,
  file: ts.SourceFile,
  base: Typedef['base'],
  nominal: boolean,
): readonly TypedefFault[] {
  const tagged = faultsIn(project, file).filter(fault => isAgainst(fault, base));
  const reported = new Set(tagged.map(({ node }) => node));
  return [...tagged, ...untaggedFaultsIn(project, file, base, nominal).filter(({ node }) => !reported.has(node))];
}
