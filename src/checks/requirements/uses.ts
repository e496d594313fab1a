import ts from 'typescript';
import { foundAt, oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { calleeOf, chosenSignatureOf } from '../../symbols/callees.js';
import { declarationOf, resolveAlias, symbolOf } from '../../symbols/names.js';
import { callOf, isCall, writtenCalleeOf, type Call } from '../../syntax/calls.js';
import { bodyOf } from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, type Access } from '../../syntax/names.js';
import { isWritten } from '../../syntax/references.js';
import { destructuredIn, referencesIn, superConstructionsIn } from './references.js';

/* Resolves each mention in running code to the declarations that it may be of. */

/** A mention of a declaration in running code. */
export interface Use {
  readonly reference: ts.Node;
  /** The last name in `reference`, where a report goes. */
  readonly name: ts.Node;
  /** What it refers to. There are several where it is open which overload, or which part of a union, is meant. */
  readonly declarations: readonly ts.Node[];
  /** What runs it, if anything does. */
  readonly call?: Call | ts.JsxOpeningLikeElement | ts.Decorator | undefined;
  /** What a call runs, which for a class, or a variable that holds a function, is not among `declarations`. */
  readonly signature?: ts.Node | undefined;
}

function propertyBoundBy(project: Project, element: ts.BindingElement): ts.Symbol | undefined {
  const { checker } = project;
  const key = keyOfBinding(element);
  if (key === undefined) return undefined;
  return resolveAlias(project, checker.getApparentType(checker.getTypeAtLocation(element.parent)).getProperty(key));
}

function candidatesOf(symbol: ts.Symbol | undefined, isWrite: boolean, signature?: ts.Node): readonly ts.Node[] {
  const main = declarationOf(symbol);
  const all = symbol?.declarations ?? [];
  // A module only leads to declarations.
  if (!main || ts.isSourceFile(main)) return [];
  if (ts.isAccessor(main)) return all.filter(isWrite ? ts.isSetAccessor : ts.isGetAccessor);
  if (signature && all.some(found => found === signature)) return [signature];
  const overloads = all.filter(found => ts.isFunctionLike(found) && !bodyOf(found));
  return overloads.length > 1 ? overloads : [main];
}

/** For a property of a union, that of each part. */
function symbolsOf(project: Project, reference: ts.Identifier | Access): (ts.Symbol | undefined)[] {
  const { checker } = project;
  const symbol = symbolOf(project, reference);
  const isShared = symbol !== undefined && isAccess(reference) && (symbol.declarations?.length ?? 0) > 1;
  const object = isShared ? checker.getNonNullableType(checker.getTypeAtLocation(reference.expression)) : undefined;
  if (symbol && object?.isUnion())
    return object.types.map(part => checker.getApparentType(part).getProperty(symbol.name));
  return [symbol];
}

/** In JavaScript, `exports.a = …` is itself the declaration. */
function isDeclaredBy(declaration: ts.Node, reference: ts.Node): boolean {
  const target = ts.isBinaryExpression(declaration) ? declaration.left : declaration;
  return isAccess(target) && (reference === target || reference.parent === target);
}

function useAt(project: Project, reference: ts.Identifier | Access): Use | undefined {
  const symbols = symbolsOf(project, reference);
  const call = callOf(reference);
  // In `f.call(…)` the use is `f`.
  if (call && isCall(call) && calleeOf(project, call)?.forwarding && writtenCalleeOf(call) === reference)
    return undefined;
  // One overload may ask for more than the others.
  const signature =
    call && isCall(call) && symbols.length === 1 ? chosenSignatureOf(project, call)?.declaration : undefined;
  const declarations = symbols.flatMap(symbol => candidatesOf(symbol, isWritten(reference), signature));
  if (declarations.some(declaration => isDeclaredBy(declaration, reference))) return undefined;
  return { reference, name: nameIn(reference), declarations, call, signature };
}

function nameIn(reference: ts.Identifier | Access): ts.Node {
  if (ts.isIdentifier(reference)) return reference;
  return ts.isPropertyAccessExpression(reference) ? reference.name : reference.argumentExpression;
}

function destructuredUse(project: Project, element: ts.BindingElement): Use | undefined {
  // `const { a } = await import('./a.js')` only gives a name to an export, as an import does.
  const isImport = ts.isIdentifier(element.name) && declarationOf(symbolOf(project, element.name)) !== element;
  const declarations = isImport ? [] : candidatesOf(propertyBoundBy(project, element), false);
  return { reference: element, name: element.propertyName ?? element.name, declarations };
}

function superUse(project: Project, call: ts.CallExpression): Use | undefined {
  const signature = chosenSignatureOf(project, call)?.declaration;
  return signature && { reference: call.expression, name: call.expression, declarations: [signature], call, signature };
}

/** The uses in a file of what may carry a requirement. */
export const usesIn = oncePerProject((project, file: ts.SourceFile): readonly Use[] => [
  ...foundAt(useAt, project, referencesIn(project, file)),
  ...foundAt(destructuredUse, project, destructuredIn(project, file)),
  ...foundAt(superUse, project, superConstructionsIn(project, file)),
]);
