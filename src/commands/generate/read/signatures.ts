// Follows the types that are taken from values: `typeof x`, a function's parameters and result, and `Awaited`.
import ts from 'typescript';
import { taggedConstraints } from '../../../contracts/places.js';
import { declarationOf, resolveAlias } from '../../../symbols/names.js';
import {
  bindingsFor,
  namesType,
  symbolOfReference,
  typeArgumentsOf,
  type ScopedType,
} from '../../../symbols/written-types.js';
import { parametersOf, writtenTypeOf } from '../../../syntax/declarations.js';
import { constrained, UNWRITTEN, type Alternative, type Head } from './alternative.js';
import { inside, scopeOf } from './contents.js';
import { forElements } from './limits.js';
import type { Reader } from './reader.js';
import { alternativesOf, asHead } from './syntax.js';
import type { TupleMatch } from './tuples.js';

type Alternatives = readonly Alternative[];

/** A variable, parameter or result under its constraints. Tags such as `@default` are not about JSON there. */
function ofDeclaration(reader: Reader, declaration: ts.Node, bindings?: ScopedType['bindings']): Alternatives {
  const node = writtenTypeOf(declaration);
  reader.consulted.add(declaration);
  const written = node ? alternativesOf(reader, { node, bindings }) : [UNWRITTEN];
  return constrained(written, taggedConstraints(reader.project, declaration));
}

/** The declaration of the `x` in `typeof x`. */
export function queriedBy({ project }: Reader, { exprName }: ts.TypeQueryNode): ts.Declaration | undefined {
  return declarationOf(resolveAlias(project, project.checker.getSymbolAtLocation(exprName)));
}

export function ofTypeQuery(reader: Reader, written: ScopedType, node: ts.TypeQueryNode): Alternatives {
  const declaration = queriedBy(reader, node);
  if (!declaration || ts.isFunctionLike(declaration) || node.typeArguments) return asHead(written);
  if (writtenTypeOf(declaration)) return ofDeclaration(reader, declaration);
  const isHolder = ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration);
  return constrained(asHead(written), isHolder ? taggedConstraints(reader.project, declaration) : []);
}

/** A tag on a function that returns a promise is about the value of that promise. */
export function ofAwaited(reader: Reader, alternatives: Alternatives): Alternatives {
  return alternatives.flatMap(alternative => {
    const [head] = alternative.heads;
    if (!head) return [alternative];
    const name = namesType(head.node) ? symbolOfReference(reader.project, head.node)?.name : undefined;
    const [value] = name === 'Promise' || name === 'PromiseLike' ? typeArgumentsOf(head) : [];
    if (value) return constrained(ofAwaited(reader, alternativesOf(reader, value)), alternative.constraints);
    const isThenable = reader.project.checker.getTypeFromTypeNode(head.node).getProperty('then') !== undefined;
    return [isThenable ? { ...UNWRITTEN, lost: [alternative] } : alternative];
  });
}

interface Signature {
  readonly declaration: ts.SignatureDeclaration;
  readonly bindings: ScopedType['bindings'];
}

/** Of overloads, `infer` sees the last. */
function signatureOf(reader: Reader, head: Head, kind: ts.SignatureKind): Signature | undefined {
  if (head.signature) return { declaration: head.signature, bindings: head.bindings };
  const { checker } = reader.project;
  const declaration = checker.getSignaturesOfType(checker.getTypeFromTypeNode(head.node), kind).at(-1)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  const isQuery = ts.isTypeQueryNode(head.node);
  return {
    declaration,
    bindings: isQuery ? bindingsFor(declaration, typeArgumentsOf(head)) : scopeOf(reader, head).bindings,
  };
}

/** The parameters of a function as a tuple. `node` only serves as its name. */
function parameterListOf(reader: Reader, { declaration, bindings }: Signature, node: ts.TypeNode): Alternative {
  const parameters = parametersOf(declaration);
  const items = parameters.map(parameter => {
    const written = ofDeclaration(reader, parameter, bindings);
    if (!parameter.dotDotDotToken) return written;
    return written.flatMap(list => constrained(inside(reader, list, undefined), forElements(list.constraints)));
  });
  const isOpenEnded = parameters.some(it => it.dotDotDotToken ?? it.questionToken ?? it.initializer);
  return { ...UNWRITTEN, heads: [{ node, items, isOpenEnded }] };
}

/** Sets functions against a pattern such as `(...args: infer P) => infer R`. */
export function partsOfSignature(
  reader: Reader,
  pattern: ts.FunctionOrConstructorTypeNode,
  checked: Alternatives,
): TupleMatch['parts'] {
  const isCall = ts.isFunctionTypeNode(pattern);
  const kind = isCall ? ts.SignatureKind.Call : ts.SignatureKind.Construct;
  const signatures = checked.flatMap(({ heads }) => heads.flatMap(head => signatureOf(reader, head, kind) ?? []));
  const parameters = parametersOf(pattern).flatMap(({ type, dotDotDotToken }, index): TupleMatch['parts'] => {
    // A rest after other parameters takes a part of the list, which is not followed.
    if (!type || type.kind === ts.SyntaxKind.AnyKeyword || (dotDotDotToken && index > 0)) return [];
    const lists = signatures.map(signature => parameterListOf(reader, signature, type));
    return [[type, dotDotDotToken ? lists : lists.flatMap(list => inside(reader, list, index))]];
  });
  // An instance of a class has the tags of its own declarations.
  const results = isCall ? signatures.flatMap(it => ofDeclaration(reader, it.declaration, it.bindings)) : [UNWRITTEN];
  return [...parameters, [pattern.type, results]];
}
