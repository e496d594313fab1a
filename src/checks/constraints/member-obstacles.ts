import ts from 'typescript';
import type { Constant } from '../../constants/constant.js';
import { PROOF_OBSTACLES } from '../../edits/proof/obstacles.js';
import type { Project } from '../../project/project.js';
import { enumNamedBy } from '../../symbols/enum-object.js';
import { isDeprecated } from '../../tags/doc-tags.js';
import { mayBeWritten } from '../enum-arrays/enum-writes.js';
import { comparesEnumLoosely } from './literal-types.js';

/** Why a literal is not replaced by its member. Each follows "There is no autofix, because". */
export const MEMBER_OBSTACLES = {
  ...PROOF_OBSTACLES,
  ambiguous: 'several members have this value',
  unimported: 'the member is not imported',
  changeable: 'the member can be changed',
  deprecated: 'the member is deprecated',
  enumComparison: 'typescript-eslint reports an enum member that is compared with a plain number or string',
  innerComment: 'a comment would be lost',
} as const;

export type MemberObstacle = keyof typeof MEMBER_OBSTACLES;

function mayChange(project: Project, { declaration, mutable }: Constant): boolean {
  const holder = ts.findAncestor(
    declaration.parent,
    node => ts.isEnumDeclaration(node) || ts.isVariableDeclaration(node),
  );
  const container = holder && ts.isIdentifier(holder.name) ? enumNamedBy(project, holder.name) : undefined;
  return mutable || (container !== undefined && mayBeWritten(project, container));
}

/** What rules out a fix whatever the name is: something about the constants themselves. */
export function obstacleToConstants(
  project: Project,
  literal: ts.Node,
  constants: readonly Constant[],
): MemberObstacle | undefined {
  const [only, other] = constants;
  if (constants.some(constant => mayChange(project, constant))) return 'changeable';
  if (constants.some(({ declaration }) => isDeprecated(declaration))) return 'deprecated';
  return only && !other && comparesEnumLoosely(project, literal, only) ? 'enumComparison' : undefined;
}
