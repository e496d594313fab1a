/* Puts names and locations as the reader of one report needs them. */
import path from 'node:path';
import ts from 'typescript';
import type { Member, Origin } from '../../contracts/model.js';
import type { Document } from '../../edits/document.js';
import { nameOfMember } from '../../edits/member-names.js';
import { isAlias } from '../../symbols/written-types.js';
import { holderOf } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';

/** Where a report stands. Without a document, members are spelt as their annotation has them. */
export interface Viewpoint {
  readonly document: Document | undefined;
  readonly node: ts.Node;
}

export function spell({ document, node }: Viewpoint, member: Member): string {
  const name = document && member.constant && nameOfMember(document, member, node);
  return name?.text ?? member.label.replace(/^import\(.*\)\./, '');
}

/** The name of the type that states a constraint. */
export function typeNameOf(origin: Origin): string | undefined {
  const statedBy = origin.statedBy?.();
  return statedBy && isAlias(statedBy) ? nameOf(statedBy) : undefined;
}

/** `` `mode` `` or ``the result of `pick` ``, for a constraint that a declaration states for itself. */
export function holderNameOf(origin: Origin): string | undefined {
  const statedBy = origin.statedBy?.();
  if (!statedBy || isAlias(statedBy)) return undefined;
  const isResult = ts.isFunctionLike(statedBy) && !ts.isAccessor(statedBy);
  const name = nameOf(holderOf(statedBy) ?? statedBy);
  return name && (isResult ? `the result of \`${name}\`` : `\`${name}\``);
}

/** `src/nav.ts:4`, if a constraint is stated in another file. */
export function locationOf({ document, node }: Viewpoint, origin: Origin): string | undefined {
  const statedBy = origin.statedBy?.();
  const file = statedBy?.getSourceFile();
  if (!document || !statedBy || !file || file === node.getSourceFile()) return undefined;
  const name = path.relative(document.project.settings.cwd, file.fileName).replaceAll(path.sep, '/');
  const { line } = file.getLineAndCharacterOfPosition(statedBy.getStart());
  return `${name.replace(/^.*node_modules\//, '')}:${line + 1}`;
}
