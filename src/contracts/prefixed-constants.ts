/* Expands `MODE_*` in a tag to the constants that have that prefix. */
import ts from 'typescript';
import { constantOfSymbol } from '../constants/constant.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isAmbient, isStatic } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import type { Annotation } from './annotation.js';
import { AnnotationProblem } from './constraints.js';
import type { Member, Typedef } from './model.js';
import { notFound, symbolNamed } from './tag-scope.js';
import { constantsOfBase } from './typedef-members.js';

const namesInBlock = oncePerProject(({ checker }, block: ts.Node) =>
  checker.getSymbolsInScope(block, ts.SymbolFlags.Variable | ts.SymbolFlags.Alias).map(({ name }) => name),
);

/** The names of the variables and imports that a comment before `host` can use, and of the statics of its class. */
export function namesInScope(project: Project, host: ts.Node): readonly string[] {
  const block = ts.findAncestor(host.parent, node => ts.isBlock(node) || ts.isModuleBlock(node));
  const statics = ts.findAncestor(host, ts.isClassLike)?.members.filter(isStatic) ?? [];
  return [...namesInBlock(project, block ?? host.getSourceFile()), ...statics.flatMap(member => nameOf(member) ?? [])];
}

/** The names that can follow `container` and a dot, or that can stand alone if it is empty. */
export function namesUnder(project: Project, annotation: Annotation, container: readonly string[]): readonly string[] {
  if (container.length === 0) return 'comment' in annotation ? namesInScope(project, annotation.comment.host) : [];
  const symbol = symbolNamed(project, annotation, container);
  if (!symbol) throw notFound(container);
  return project.checker
    .getTypeOfSymbol(symbol)
    .getProperties()
    .map(({ name }) => name);
}

/** What only happens to have the prefix, such as a list of names or a variable, is passed over. */
export function membersWithPrefix(
  project: Project,
  annotation: Annotation,
  pattern: readonly string[],
  base: Typedef['base'],
): Member[] {
  const container = pattern.slice(0, -1);
  const prefix = pattern.at(-1)?.slice(0, -'*'.length) ?? '';
  const names = new Set(namesUnder(project, annotation, container).filter(name => name.startsWith(prefix)));
  const found = [...names].flatMap((name): Member[] => {
    const path = [...container, name];
    const constant = constantOfSymbol(project, symbolNamed(project, annotation, path));
    const isKnown = constant && (constant.value !== undefined || isAmbient(constant.root));
    return isKnown ? [{ label: path.join('.'), path, constant, value: constant.value }] : [];
  });
  const members = constantsOfBase(project, found, base);
  if (members.length === 0)
    throw new AnnotationProblem(`no ${base} constant in this scope matches \`${pattern.join('.')}\``);
  return members;
}
