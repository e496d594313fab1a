// Finds the enums of a file, and what in their own declarations stands in the way of converting them.
import ts from 'typescript';
import { wordsOf } from '../../../constants/enumerations.js';
import { isFlagEnum } from '../../../constants/flags.js';
import type { Project } from '../../../project/project.js';
import { symbolOf } from '../../../symbols/names.js';
import { usesInProgram } from '../../../symbols/references.js';
import { operation } from '../../../syntax/chains.js';
import { hasModifier, initializerOf, isAmbient } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { closureOf } from '../../../syntax/lists.js';
import { isAccess, nameOf } from '../../../syntax/names.js';
import { siblingsOf } from '../../../syntax/statements.js';
import { walk } from '../../../syntax/walk.js';
import type { Candidate, Obstacle } from '../model.js';

const FLAG_WORDS = new Set(['flag', 'flags', 'mask', 'bitmask', 'bit', 'bits']);

/** Whether any code joins two members, as in `Mode.A | Mode.B`. The result is no member, whatever the values are. */
function areJoined(project: Project, node: ts.EnumDeclaration): boolean {
  const isMember = (operand: ts.Expression): boolean => symbolOf(project, operand)?.valueDeclaration?.parent === node;
  return usesInProgram(project, node).some(({ parent: access }) => {
    const join = isAccess(access) ? operation(access.parent as ts.Expression, ts.SyntaxKind.BarToken) : undefined;
    return join !== undefined && isMember(join.left) && isMember(join.right);
  });
}

function tagOf(project: Project, node: ts.EnumDeclaration): Candidate['tag'] {
  const { checker } = project;
  if (node.members.every(member => typeof checker.getConstantValue(member) === 'string')) return 'StringDef';
  const symbol = checker.getSymbolAtLocation(node.name);
  // Unless the name says otherwise, 1, 2, 4 and 8 may be the steps of a scale, for which a union is the stricter type.
  const evidence = wordsOf(node.name.text).some(word => FLAG_WORDS.has(word)) ? 'look' : 'written';
  return (symbol && isFlagEnum(project, symbol, evidence)) || areJoined(project, node) ? 'FlagDef' : 'IntDef';
}

export function enumsIn(file: ts.SourceFile): readonly ts.EnumDeclaration[] {
  return file.text.includes('enum') ? nodesOf(file, ts.SyntaxKind.EnumDeclaration) : [];
}

export function candidateAt(project: Project, node: ts.EnumDeclaration): Candidate {
  const isConst = hasModifier(node, ts.ModifierFlags.Const);
  return { name: node.name.text, node, project, isConst, tag: tagOf(project, node) };
}

export function obstaclesInDeclaration(owner: Candidate): Obstacle[] {
  const { node, project } = owner;
  const because = (reason: string, nodes: readonly ts.Node[]): Obstacle[] => nodes.map(at => ({ owner, reason, at }));
  if (isAmbient(node)) return because('it is ambient', [node]);
  if (!siblingsOf(node)) return because('it is not in a block', [node]);
  if (node.members.length === 0) return because('it has no members', [node]);

  const others = project.checker.getSymbolAtLocation(node.name)?.declarations?.filter(other => other !== node) ?? [];
  if (others.length > 0) return because('it is merged with another declaration', others);

  const isConstant = (member: ts.EnumMember): boolean => {
    const value = project.checker.getConstantValue(member);
    return typeof value === 'string' || Number.isFinite(value);
  };
  const computed = node.members.filter(member => !isConstant(member));
  if (computed.length > 0) return because('a member is not constant', computed);

  const strings = node.members.filter(member => typeof project.checker.getConstantValue(member) === 'string');
  if (owner.tag !== 'StringDef' && strings.length > 0)
    return because('it mixes strings and numbers, which no tag describes', strings.slice(0, 1));

  const prototypes = node.members.filter(member => nameOf(member) === '__proto__');
  return because('an object cannot have a member `__proto__`', prototypes);
}

/** A name or a chain of names in a constant expression, with the constant or member that it reads. */
export interface ConstantRead {
  readonly at: ts.Expression;
  readonly target: ts.Declaration;
}

export function constantsReadBy(project: Project, declaration: ts.Node): ConstantRead[] {
  const reads: ConstantRead[] = [];
  const initializer = initializerOf(declaration);
  if (!initializer) return reads;
  walk(initializer, at => {
    if (!ts.isIdentifier(at) && !isAccess(at)) return true;
    const target = symbolOf(project, at)?.valueDeclaration;
    if (target) reads.push({ at, target });
    return false;
  });
  return reads;
}

/** The other enums that a member's value is computed from, directly or through constants. */
export function enumsBehind(project: Project, member: ts.EnumMember): ts.EnumDeclaration[] {
  const next = (declaration: ts.Node): ts.Node[] =>
    declaration === member || ts.isVariableDeclaration(declaration)
      ? constantsReadBy(project, declaration).map(({ target }) => target)
      : [];
  const members = closureOf<ts.Node>([member], next).filter(ts.isEnumMember);
  return members.map(({ parent }) => parent).filter(other => other !== member.parent);
}
