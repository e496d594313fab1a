// The suggestion of `call-super` for a member of `Base.extend({…})`.
import ts from 'typescript';
import { indentOf, nodeFor, type Document, type Edit } from '../../edits/document.js';
import { addStatement } from '../../edits/statements.js';
import { excerpt, isIdentifierText, nameOf } from '../../syntax/names.js';
import { rootOf } from '../../syntax/references.js';
import { isJavaScript } from '../../syntax/wrappers.js';
import type { Extension } from './extensions.js';
import type { Override } from './overrides.js';

/* Writes the missing super call in an object that is passed to `Base.extend`. */

function prototypeAccess(base: string, { member }: Override): string {
  const key = nameOf(member) ?? '';
  return `${base}.prototype${isIdentifierText(key) ? `.${key}` : `[${JSON.stringify(key)}]`}`;
}

/** How a member of `Base.extend({…})` reaches what it overrides, for a message. */
export function extensionAccessOf(override: Override, { base, hasSuper }: Extension): string {
  return hasSuper ? 'this._super' : prototypeAccess(excerpt(base), override);
}

/** Adds the missing call. In TypeScript neither `_super` nor `apply` with `arguments` is sure to compile. */
export function addExtensionCall(document: Document, override: Override, extension: Extension): Edit[] | undefined {
  const { fn, name, body } = override;
  const { base, hasSuper } = extension;
  if (!isJavaScript(fn) || ts.isArrowFunction(fn) || ts.isAccessor(fn) || !(hasSuper || rootOf(base))) return undefined;
  const statement = hasSuper
    ? 'this._super(...arguments);'
    : `${prototypeAccess(base.getText(), override)}.apply(this, arguments);`;
  const indent = indentOf(document, nodeFor(document, name));
  return addStatement(document, nodeFor(document, body), { statement, place: 'first' }, indent);
}
