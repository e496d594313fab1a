import ts from 'typescript';
import { constantOfSymbol } from '../constants/constant.js';
import { builtInValue } from '../constants/literals.js';
import type { Numeric, Primitive } from '../constants/primitive.js';
import type { Project } from '../project/project.js';
import { fileNamed } from '../symbols/import-cycles.js';
import { memberOf, resolveAlias, symbolAtPath, symbolInScope } from '../symbols/names.js';
import { isAmbient } from '../syntax/declarations.js';
import type { Annotation } from './annotation.js';
import { AnnotationProblem } from './constraints.js';
import { symbolNamedInEntry } from './entries/resolution.js';
import type { DocTag } from '../tags/doc-tags.js';
import type { Term } from '../tags/tag-parser.js';
import { specifierIn } from '../tags/tokenizer.js';

/** What a name in a tag refers to, in the scope of its comment or entry. */
export function symbolNamed(project: Project, annotation: Annotation, path: readonly string[]): ts.Symbol | undefined {
  if ('entry' in annotation) return symbolNamedInEntry(project, annotation.entry, path);
  const [first = '', ...rest] = path;
  const { host } = annotation.comment;
  const specifier = specifierIn(first);
  if (specifier !== undefined) return symbolAtPath(project, moduleNamed(project, specifier, host), rest);
  // A function's comment stands outside the function, where its parameters are not in scope.
  const root = symbolInScope(project, first, host.parent) ?? staticSibling(project, host, first);
  return symbolAtPath(project, root, rest);
}

/** The same for a type, which may share its name with a value. */
export function typeNamed(project: Project, tag: DocTag, path: readonly string[]): ts.Symbol | undefined {
  const [name = '', ...rest] = path;
  const local =
    rest.length === 0 ? project.checker.resolveName(name, tag.comment.host, ts.SymbolFlags.Type, false) : undefined;
  return resolveAlias(project, local) ?? symbolNamed(project, tag, path);
}

function moduleNamed(project: Project, specifier: string, host: ts.Node): ts.Symbol | undefined {
  const { checker } = project;
  const file = fileNamed(project, specifier, host.getSourceFile());
  if (file) return checker.getSymbolAtLocation(file);
  return checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
}

/** As in Java, a tag inside a class may name the class's static members without the class. */
function staticSibling(project: Project, host: ts.Node, name: string): ts.Symbol | undefined {
  const owner = ts.findAncestor(host, ts.isClassLike)?.name;
  const symbol = owner && project.checker.getSymbolAtLocation(owner);
  const member = symbol && memberOf(project, symbol, name);
  return constantOfSymbol(project, member) && member;
}

export function notFound(path: readonly string[]): AnnotationProblem {
  const where = specifierIn(path[0] ?? '') === undefined ? 'this scope' : 'the files of this project';
  return new AnnotationProblem(`cannot find \`${path.join('.')}\` in ${where}`);
}

/** `undefined` for a declared constant whose value is lost. */
export function valueOfTerm(project: Project, annotation: Annotation, term: Term): Primitive | boolean | undefined {
  if (term.kind === 'list') throw new AnnotationProblem('expected one value, but found a list');
  if (term.kind === 'literal') return term.value;
  const label = term.path.join('.');
  const value =
    term.stated ?? builtInValue(term.path.at(-1), () => label) ?? valueOfName(project, annotation, term.path);
  if (!term.negated || value === undefined) return value;
  if (typeof value === 'string') throw new AnnotationProblem(`\`${label}\` is not a number`);
  return -value;
}

function valueOfName(project: Project, annotation: Annotation, path: readonly string[]): Primitive | undefined {
  const symbol = symbolNamed(project, annotation, path);
  if (!symbol) throw notFound(path);
  const constant = constantOfSymbol(project, symbol);
  const isFixed =
    constant && (!constant.mutable || isAmbient(constant.root) || constant.root.flags & ts.NodeFlags.JavaScriptFile);
  if (isFixed && (constant.value !== undefined || isAmbient(constant.root))) return constant.value;
  throw new AnnotationProblem(`\`${path.join('.')}\` is not a constant with a known value`);
}

function argument(project: Project, annotation: Annotation, name: string): Primitive | boolean | undefined {
  const term = annotation.args.get(name);
  return term && valueOfTerm(project, annotation, term);
}

export function numberArgument(project: Project, annotation: Annotation, name: string): Numeric | undefined {
  const value = argument(project, annotation, name);
  if (typeof value === 'string' || typeof value === 'boolean')
    throw new AnnotationProblem(`\`${name}\` must be a number`);
  return value;
}

export function booleanArgument(annotation: Annotation, name: string): boolean | undefined {
  const term = annotation.args.get(name);
  if (!term) return undefined;
  if (term.kind === 'literal' && typeof term.value === 'boolean') return term.value;
  throw new AnnotationProblem(`\`${name}\` must be true or false`);
}

/** `undefined` if the argument is missing, or one of its values is lost. */
export function stringsArgument(project: Project, annotation: Annotation, name: string): string[] | undefined {
  const term = annotation.args.get(name);
  if (!term) return undefined;
  const values = (term.kind === 'list' ? term.items : [term]).map(item => valueOfTerm(project, annotation, item));
  if (values.some(value => value !== undefined && typeof value !== 'string')) {
    throw new AnnotationProblem(`\`${name}\` takes strings`);
  }
  return values.every(value => typeof value === 'string') ? values : undefined;
}
