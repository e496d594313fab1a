import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import { literalValue } from '../../constants/literals.js';
import { equalityOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { implementationOf, parameterFor } from '../../symbols/implementations.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf, isPlatformDeclaration, isPlatformSymbol } from '../../symbols/origins.js';
import { usesInProgram, usesOf } from '../../symbols/references.js';
import { callOf, methodCalledOn } from '../../syntax/calls.js';
import { chainOf } from '../../syntax/chains.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { enclosingFunction, holderOf, initializerOf, isAssignment } from '../../syntax/declarations.js';
import { isAccess, isNullish, lastNameOf, nameOf, textOfName } from '../../syntax/names.js';
import { isWritten } from '../../syntax/references.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { startOf } from '../../values/guards/guard-index.js';
import { firstSourceOf } from '../../values/storage/sources.js';

/* Whether a text reaches a reader (the DOM, JSX, the console, the name of a file, the parser of dates), or is a key. */

/** Not `key`, `id`, `className` or `data-…`, which hold keys. */
const SHOWN_PROPERTY =
  /^(?:textContent|innerText|innerHTML|outerHTML|nodeValue|value|defaultValue|title|alt|label|placeholder|download|datetime|min|max|aria-?label|children)$/i;
const SHOWING_METHOD =
  /^(?:alert|confirm|createTextNode|append|prepend|replaceChildren|insertAdjacent(?:HTML|Text)|fillText|strokeText|write|writeln|Date|parse|File)$/;
const FILE_NAME =
  /\.(?:log|txt|csv|tsv|json|xml|html|md|pdf|png|jpe?g|gif|svg|webm|mp[34]|wav|zip|tar|gz|sql|bak|xlsx?|docx?)$/;

function isShownBy(project: Project, call: ts.CallExpression | ts.NewExpression, argument: ts.Node): boolean {
  const name = lastNameOf(call.expression) ?? '';
  const first = call.arguments?.[0];
  const global = globalNameOf(project, call.expression);
  if (global?.startsWith('console.')) return !/^(?:time|count)/.test(name);
  if (name === 'setAttribute') {
    const attribute = String(first && evaluate(project, first));
    return SHOWN_PROPERTY.test(attribute) && attribute !== 'value';
  }
  const declaration = declarationOf(symbolOf(project, call.expression));
  if (isAccess(call.expression) && /^_?log(?:ger)?$/i.test(lastNameOf(call.expression.expression) ?? '')) return true;
  // jQuery, which often has no typings.
  if (/^(?:text|html|val|append)$/.test(name) && /^(?:\$|jQuery)/.test(lastNameOf(startOf(call)) ?? '')) return true;
  if (!declaration || !isPlatformDeclaration(project, declaration)) return false;
  const isFileSystem = /\/fs(?:\/promises)?\.d\.ts$/.test(declaration.getSourceFile().fileName);
  return isFileSystem ? argument === first : SHOWING_METHOD.test(name) && global !== 'JSON.parse';
}

/** A property of an element. In JavaScript the element may have no type, but some names leave no doubt. */
function isShownIn(project: Project, target: ts.Expression): boolean {
  const name = lastNameOf(target) ?? '';
  if (!isAccess(target) || !SHOWN_PROPERTY.test(name)) return false;
  const element = firstSourceOf(project, target.expression);
  const isLookedUp =
    ts.isCallExpression(element) && /^(?:getElementById|querySelector)$/.test(lastNameOf(element.expression) ?? '');
  if (/^(?:textContent|inner|download)/.test(name)) return true;
  const symbol = symbolOf(project, target);
  if (!isPlatformSymbol(project, symbol)) return isLookedUp;
  // The `value` of an option, a list or a button is a key.
  const owner = declarationOf(symbol)?.parent;
  return name !== 'value' || /^HTML(?:Input|TextArea|Output)Element$/.test((owner && nameOf(owner)) ?? '');
}

/** `<input type="radio">` and its kin, whose `value` nobody sees. */
function hidesValue(attribute: ts.JsxAttributeLike): boolean {
  const type = ts.isJsxAttribute(attribute) && nameOf(attribute) === 'type' ? attribute.initializer : undefined;
  return type !== undefined && /^(?:hidden|radio|checkbox)$/.test(String(literalValue(type)));
}

/** The `value` of an option or of a component may be a key. That of a field is what its reader sees. */
function isShownAttribute(attribute: ts.JsxAttribute): boolean {
  const name = nameOf(attribute) ?? '';
  if (!/value$/i.test(name)) return SHOWN_PROPERTY.test(name);
  const { properties, parent: element } = attribute.parent;
  const isField = /^(?:input|textarea)$/.test(textOfName(element.tagName) ?? '');
  return isField && SHOWN_PROPERTY.test(name) && !properties.some(hidesValue);
}

/** Whether some HTML ends inside a tag, so that what follows is the value of an attribute. */
export function isInsideTag(html: string): boolean {
  return /<[a-z][^<>]*$/i.test(html);
}

/** The literal text of a template or a sum that stands before one of its parts. */
function literalsBefore(part: ts.Node): string {
  const { parent } = part;
  if (ts.isTemplateExpression(parent)) {
    const earlier = parent.templateSpans.filter(({ end }) => end <= part.pos);
    return [parent.head, ...earlier.map(({ literal }) => literal)].map(({ text }) => text).join('');
  }
  if (!ts.isBinaryExpression(parent)) return '';
  return chainOf(parent, ts.SyntaxKind.PlusToken)
    .operands.filter(({ end }) => end <= part.pos)
    .sort((a, b) => a.pos - b.pos)
    .map(operand => literalValue(operand) ?? '')
    .join('');
}

/** An expression of an `html` template that stands between elements, and not inside a tag. */
function isInLitText(span: ts.TemplateSpan): boolean {
  const { parent: template } = span;
  if (!ts.isTaggedTemplateExpression(template.parent) || lastNameOf(template.parent.tag) !== 'html') return false;
  return !isInsideTag(literalsBefore(span));
}

function readsOf(project: Project, declaration: ts.Node | undefined): readonly ts.Node[] {
  return declaration && !isPlatformDeclaration(project, declaration)
    ? usesInProgram(project, declaration).filter(use => !isWritten(use))
    : [];
}

/** Where a function's result turns up. */
function resultsOf(project: Project, fn: ts.SignatureDeclaration | undefined): readonly ts.Node[] {
  if (!fn) return [];
  const uses = readsOf(project, holderOf(fn) ?? fn);
  if (ts.isGetAccessor(fn)) return uses;
  const { parent } = withWrappers(fn);
  const mapping = ts.isCallExpression(parent) && lastNameOf(parent.expression) === 'useMemo' ? [parent] : [];
  return [...mapping, ...uses.flatMap(use => callOf(use) ?? [])];
}

/** `text` for the `setText` of `const [text, setText] = useState()`. */
function stateSetBy(project: Project, callee: ts.Expression): ts.Node | undefined {
  const setter = declarationOf(symbolOf(project, callee));
  const hook = setter && ts.isBindingElement(setter) ? initializerOf(setter.parent.parent) : undefined;
  const isState = hook && ts.isCallExpression(hook) && lastNameOf(hook.expression) === 'useState';
  return isState ? (setter as ts.BindingElement).parent.elements[0] : undefined;
}

function intoCall(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
  node: ts.Node,
): true | readonly ts.Node[] {
  if (isShownBy(project, call, node)) return true;
  if (/^(?:join|resolve|concat|String|encodeURIComponent)$/.test(lastNameOf(call.expression) ?? '')) return [call];
  const state = stateSetBy(project, call.expression);
  if (state) return readsOf(project, state);
  const callee = implementationOf(project, call.expression);
  const parameter = callee && parameterFor(callee, call, node);
  return parameter ? usesOf(project, parameter) : [];
}

/** `true` where a value is shown, or else the expressions that hold it next. */
function stepFrom(project: Project, start: ts.Node): true | readonly ts.Node[] {
  const node = outermostValueOf(start);
  const { parent } = node;
  if (ts.isJsxElement(node) || ts.isJsxFragment(node)) return true;
  if (isAssignment(node) && ts.isExpressionStatement(parent))
    return isShownIn(project, node.left) || readsOf(project, declarationOf(symbolOf(project, node.left)));
  if (ts.isJsxExpression(parent)) return !ts.isJsxAttribute(parent.parent) || isShownAttribute(parent.parent) || [];
  if (isInsideTag(literalsBefore(ts.isTemplateSpan(parent) ? parent : node))) return [];
  if (ts.isTemplateSpan(parent)) return isInLitText(parent) || [parent.parent];
  if (ts.isTaggedTemplateExpression(parent))
    return (ts.isTemplateExpression(node) && node.templateSpans.every(isInLitText)) || [];
  if (ts.isArrayLiteralExpression(parent)) return methodCalledOn(parent)?.name === 'join' ? [parent] : [];
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent)
  )
    return readsOf(project, parent);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return resultsOf(project, enclosingFunction(node));
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return parent.expression === node ? [] : intoCall(project, parent, node);
  if (isAssignment(parent))
    return (
      isShownIn(project, parent.left) ||
      (parent.right === node ? readsOf(project, declarationOf(symbolOf(project, parent.left))) : [])
    );
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.PlusToken ? [parent] : [];
  const method = methodCalledOn(node);
  return method && /^(?:join|concat|trim|replace|replaceAll|toString|pad\w+|to\w+Case)$/.test(method.name)
    ? [method.call]
    : [];
}

function endsAsFileName(node: ts.Node): boolean {
  if (ts.isTemplateExpression(node)) return FILE_NAME.test(node.templateSpans.at(-1)?.literal.text ?? '');
  return ts.isBinaryExpression(node) && ts.isStringLiteralLike(node.right) && FILE_NAME.test(node.right.text);
}

const MAX_HOLDERS = 200;

/** Whether any expression that holds a text, or a longer one with it inside, passes a test. */
function someHolder(
  project: Project,
  text: ts.Expression,
  test: (holder: ts.Node, isShown: boolean) => boolean,
): boolean {
  const holders = new Set<ts.Node>([text]);
  for (const node of holders) {
    const next = endsAsFileName(node) || stepFrom(project, node);
    if (test(node, next === true)) return true;
    if (next !== true && holders.size < MAX_HOLDERS) for (const holder of next) holders.add(holder);
  }
  return false;
}

export function isShown(project: Project, text: ts.Expression): boolean {
  return someHolder(project, text, (_, shown) => shown);
}

/** `table[key]`, `key in table`, `cache.get(key)`, `seen.add(key)` and a comparison with another key. */
function isKeyAt(holder: ts.Node): boolean {
  const node = outermostValueOf(holder);
  const { parent } = node;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node;
  if (ts.isComputedPropertyName(parent)) return true;
  if (ts.isBinaryExpression(parent)) {
    const { left, operatorToken, right } = parent;
    const isCompared = equalityOf(operatorToken.kind) !== undefined && ![left, right].some(isFixedOperand);
    return isCompared || operatorToken.kind === ts.SyntaxKind.InKeyword;
  }
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node || !isAccess(parent.expression)) return false;
  const method = lastNameOf(parent.expression);
  return (
    methodDoes(method, 'searches') ||
    /^(?:[gs]etItem|add)$/.test(method ?? '') ||
    (method === 'set' && parent.arguments.length === 2)
  );
}

function isFixedOperand(operand: ts.Expression): boolean {
  return isNullish(operand) || ts.isStringLiteralLike(operand);
}

/** Whether the program looks something up by a text. Any way to count the months will do for that. */
export function isUsedAsKey(project: Project, text: ts.Expression): boolean {
  return someHolder(project, text, isKeyAt);
}
