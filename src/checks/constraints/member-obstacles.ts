// The reasons why a literal is not replaced by its member, beyond those of the proof that every fix must pass.
import ts from 'typescript';
import type { Constant } from '../../constants/constant.js';
import { PROOF_OBSTACLES } from '../../edits/proof/obstacles.js';
import type { Project } from '../../project/project.js';
import { enumNamedBy } from '../../symbols/enum-object.js';
import { isDeprecated } from '../../tags/doc-tags.js';
import { mayBeWritten } from '../../values/storage/enum-writes.js';
import { comparesEnumLoosely } from './literal-types.js';
import { typeChoiceAt } from './type-choices.js';

/** Why a literal is not replaced by its member. Each follows "There is no autofix, because". */
export const MEMBER_OBSTACLES = {
  ...PROOF_OBSTACLES,
  ambiguous: 'several members have this value',
  unimported: 'the member is not imported',
  changeable: 'the member can be changed',
  deprecated: 'the member is deprecated',
  enumComparison: 'typescript-eslint reports an enum member that is compared with a plain number or string',
  typeChoice: 'an overload, a type argument or an inferred type guard may depend on this value',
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

/** What rules out a fix whatever the name is: something about the constants, or about their types at this place. */
export function obstacleToConstants(
  project: Project,
  literal: ts.Node,
  constants: readonly Constant[],
): MemberObstacle | undefined {
  const [only, other] = constants;
  if (constants.some(constant => mayChange(project, constant))) return 'changeable';
  if (constants.some(({ declaration }) => isDeprecated(declaration))) return 'deprecated';
  if (only && !other && comparesEnumLoosely(project, literal, only)) return 'enumComparison';
  return typeChoiceAt(project, literal) ? 'typeChoice' : undefined;
}
