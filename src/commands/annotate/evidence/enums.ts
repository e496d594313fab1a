/* Proposes a typedef for the alias of a const-object enum, `type E = (typeof E)[keyof typeof E]`. */
import ts from 'typescript';
import { enumSideOf } from '../../../constants/enum-types.js';
import { holdsFlags } from '../../../constants/flags.js';
import { isConstrained, USER, type Typedef } from '../../../contracts/model.js';
import { placeOf } from '../../../contracts/places.js';
import { membersOfEnumeration } from '../../../contracts/typedef-members.js';
import type { Project } from '../../../project/project.js';
import { someNode } from '../../../syntax/walk.js';
import type { Proposal } from '../proposal.js';
import { hasValueTags } from './places.js';
import type { Scope } from './scope.js';

function proposalFor(project: Project, alias: ts.TypeAliasDeclaration): Proposal | undefined {
  // An alias of the alias inherits the tag.
  if (alias.typeParameters || !someNode(alias.type, ts.isTypeQueryNode)) return undefined;
  const found = enumSideOf(project, { node: alias.type });
  if (found?.side !== 'value' || found.isList || found.enumeration.form !== 'fixed') return undefined;
  if (hasValueTags(project, alias) || isConstrained(placeOf(project, alias))) return undefined;

  const { enumeration } = found;
  const members = membersOfEnumeration(project, enumeration);
  const [base, other] = new Set(members.map(({ value }) => typeof value));
  if (other || (base !== 'number' && base !== 'string')) return undefined;
  const flag = holdsFlags(project, enumeration, 'written');
  const typedef: Typedef = { kind: 'typedef', origin: USER, base, members, flag, open: false };
  const reason = `it is the type of the values of ${enumeration.name}`;
  return { kind: 'enum', declaration: alias, contract: [typedef], reason, evidence: [] };
}

/** The type aliases of a file and of its namespaces. */
function aliasesIn(node: ts.Node): ts.TypeAliasDeclaration[] {
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(aliasesIn);
  if (ts.isModuleDeclaration(node)) return node.body ? aliasesIn(node.body) : [];
  return ts.isTypeAliasDeclaration(node) ? [node] : [];
}

export function enumProposals({ project, writable }: Scope): Proposal[] {
  const aliases = [...writable].flatMap(file => aliasesIn(file));
  return aliases.flatMap(alias => proposalFor(project, alias) ?? []);
}
