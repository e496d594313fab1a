import { isPropertyReadonlyInType } from 'ts-api-utils';
import ts from 'typescript';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf } from '../../symbols/names.js';
import { isReassigned } from '../../symbols/references.js';
import { writtenTypeOf } from '../../syntax/declarations.js';
import { frozenArgument, isImmutableLiteral } from '../../syntax/literals.js';
import { isAccess, nameOf } from '../../syntax/names.js';
import { castType, isConstCast, isWrapper, withWrappers } from '../../syntax/wrappers.js';
import { MAX_CARRIED } from '../value.js';
import { fateOfKey } from './changes.js';
import { contentsOf } from './contents.js';
import { isReadonlyList } from './escapes.js';
import { sourceOf } from './sources.js';
import { isUnchanged } from './unchanged.js';

/* Which object and array literals an expression can be, where they still hold what they were written with. */

export type Table = ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;

/** The written expressions that a read can give. */
export interface Contents<Written extends ts.Expression = ts.Expression> {
  readonly expressions: readonly Written[];
  /**
   * `writable` if only a search for writes says that they are still there. `doubtful` if they may have been replaced,
   * or some may never be read: then they only narrow what a declaration promises.
   */
  readonly trust: 'fixed' | 'writable' | 'doubtful';
  /** Set for doubtful ones that only a later spread may replace, as in `{ ...DEFAULTS, ...options }`. */
  readonly areDefaults?: boolean;
}

const TRUST: readonly Contents['trust'][] = ['doubtful', 'writable', 'fixed'];

export function contents<Written extends ts.Expression>(
  expressions: readonly Written[],
  trust: Contents['trust'] = 'fixed',
): Contents<Written> {
  return { expressions, trust };
}

/** All that some contents lead to, unless one of them leads to something unknown. */
export function followContents<From extends ts.Expression, To extends ts.Expression>(
  from: Contents<From> | undefined,
  step: (each: From) => Contents<To> | undefined,
): Contents<To> | undefined {
  const found = from && from.expressions.length <= MAX_CARRIED ? from.expressions.map(step) : undefined;
  if (!from || !found?.every(each => each !== undefined)) return undefined;
  const trust = TRUST.find(level => [from, ...found].some(each => each.trust === level));
  const areDefaults =
    trust === 'doubtful' && [from, ...found].every(each => each.trust !== 'doubtful' || each.areDefaults);
  return { ...contents([...new Set(found.flatMap(({ expressions }) => expressions))], trust), areDefaults };
}

function withoutWrappers(node: ts.Expression): ts.Expression {
  return isWrapper(node) && (!castType(node) || isConstCast(node)) ? withoutWrappers(node.expression) : node;
}

/** The literal that an expression is, or freezes. A cast hides it. */
export function tableIn(expression: ts.Expression): Table | undefined {
  const outer = withoutWrappers(expression);
  const node = withoutWrappers(frozenArgument(outer) ?? outer);
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) ? node : undefined;
}

export function isReadonly({ checker }: Project, table: Table, holder: ts.Node): boolean {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(holder));
  if (ts.isArrayLiteralExpression(table)) return isReadonlyList(checker, type);
  const isReadonlyKey = (key: string | undefined): boolean =>
    key !== undefined && isPropertyReadonlyInType(type, ts.escapeLeadingUnderscores(key), checker);
  return table.properties.every(property => isReadonlyKey(nameOf(property)));
}

function tableOfConstant(project: Project, constant: ts.Node, table: Table, use: ts.Node): Contents<Table> | undefined {
  const isFrozen = frozenArgument(withWrappers(table).parent) !== undefined;
  if (isFrozen || (writtenTypeOf(constant) ? isReadonly(project, table, constant) : isImmutableLiteral(table)))
    return contents([table]);
  if (!isUnchanged(project, constant, table, use)) return undefined;
  return contents([table], ts.isArrayLiteralExpression(table) ? 'fixed' : 'writable');
}

/** A literal in another, in a field or under a second name can be reached in many ways. Any write to a key counts. */
function sharedTable(project: Project, table: Table, read: ts.Expression): Contents<Table> | undefined {
  if (isImmutableLiteral(table) || isReadonly(project, table, read)) return contents([table]);
  if (ts.isArrayLiteralExpression(table)) return undefined;
  const files = [...new Set([table.getSourceFile(), read.getSourceFile()])];
  const isKeyWritten = (key = ''): boolean => files.some(file => fateOfKey(file, key) === 'changed');
  if (table.properties.some(property => isKeyWritten(nameOf(property)))) return undefined;
  return contents([table], ts.isPropertyAssignment(table.parent) ? 'writable' : 'doubtful');
}

export const tablesOf: (project: Project, expression: ts.Expression) => Contents<Table> | undefined = perProject(
  (project, expression: ts.Expression) => {
    const inline = tableIn(expression);
    const node = withoutWrappers(expression);
    if (inline) return contents([inline]);
    if (ts.isConditionalExpression(node))
      return followContents(contents([node.whenTrue, node.whenFalse]), branch => tablesOf(project, branch));
    if (!ts.isIdentifier(node) && !isAccess(node)) return undefined;
    const variable = declarationOf(staticSymbolOf(project, node));
    const source = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
    const own = source && tableIn(source);
    // A variable that is reassigned holds its first literal until the next assignment.
    if (variable && source && isReassigned(project, variable) && !(own && sourceOf(project, node) === source))
      return undefined;
    if (variable && own) return tableOfConstant(project, variable, own, node);
    const held = source ? contents([source]) : contentsOf(project, node);
    return followContents(
      followContents(held, each => tablesOf(project, each)),
      table => sharedTable(project, table, node),
    );
  },
  undefined,
);
