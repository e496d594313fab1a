import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { implementationOf, parameterFor } from '../../symbols/implementations.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf, isPlatformDeclaration, isPlatformSymbol } from '../../symbols/origins.js';
import { usesInProgram, usesOf } from '../../symbols/references.js';
import { callOf, methodCalledOn } from '../../syntax/calls.js';
import { enclosingFunction, holderOf, initializerOf, isAssignment } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isWritten } from '../../syntax/references.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { firstSourceOf } from '../../values/storage/sources.js';

/* Whether a text reaches a reader: the DOM, JSX, the console, the name of a file, or the parser of dates. */

/** Not `key`, `id`, `className` or `data-…`, which hold keys. */
const SHOWN_PROPERTY =
  /^(?:textContent|innerText|innerHTML|outerHTML|nodeValue|value|defaultValue|title|alt|label|placeholder|download|datetime|min|max|aria-?label|children)$/i;
const SHOWING_METHOD =
  /^(?:alert|confirm|createTextNode|append|prepend|replaceChildren|insertAdjacent(?:HTML|Text)|fillText|strokeText|write|writeln|Date|parse|File)$/;
const FILE_NAME =
  /\.(?:log|txt|csv|tsv|json|xml|html|md|pdf|png|jpe?g|gif|svg|webm|mp[34]|wav|zip|tar|gz|sql|bak|xlsx?|docx?)$/;

function isShownBy(project: Project, call: ts.CallExpression | ts.NewExpression, argument: ts.Node): boolean {
  const [name = '', [first]] = [lastNameOf(call.expression), call.arguments ?? []];
  const global = globalNameOf(project, call.expression);
  if (global?.startsWith('console.')) return !/^(?:time|count)/.test(name);
  if (name === 'setAttribute') return first !== undefined && SHOWN_PROPERTY.test(String(evaluate(project, first)));
  const declaration = declarationOf(symbolOf(project, call.expression));
  if (isAccess(call.expression) && /^_?log(?:ger)?$/i.test(lastNameOf(call.expression.expression) ?? '')) return true;
  // jQuery, which often has no typings.
  if (/^(?:text|html|val|append)$/.test(name) && /^(?:\$|jQuery)/.test(call.getText())) return true;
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
  return (
    /^(?:textContent|inner|download)/.test(name) || isLookedUp || isPlatformSymbol(project, symbolOf(project, target))
  );
}

/** The `value` of an option or of a component may be a key. That of a field is what its reader sees. */
function isShownAttribute({ name, parent }: ts.JsxAttribute): boolean {
  const text = name.getText();
  return (
    SHOWN_PROPERTY.test(text) && (!/value$/i.test(text) || /^(?:input|textarea)$/.test(parent.parent.tagName.getText()))
  );
}

/** An expression of an `html` template that stands between elements, and not inside a tag. */
function isInLitText(span: ts.TemplateSpan): boolean {
  const { parent: template } = span;
  if (!ts.isTaggedTemplateExpression(template.parent) || lastNameOf(template.parent.tag) !== 'html') return false;
  const earlier = template.templateSpans.filter(({ end }) => end <= span.pos).map(({ literal }) => literal.text);
  return !/<[^>]*$/.test([template.head.text, ...earlier].join(''));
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

export function isShown(project: Project, text: ts.Expression): boolean {
  const holders = new Set<ts.Node>([text]);
  for (const node of holders) {
    const next = endsAsFileName(node) || stepFrom(project, node);
    if (next === true) return true;
    if (holders.size < MAX_HOLDERS) for (const holder of next) holders.add(holder);
  }
  return false;
}
