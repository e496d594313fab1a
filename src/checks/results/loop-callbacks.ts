import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isFromCatalog, type Annotation } from '../../contracts/annotation.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isPlatformSymbol, providerOf } from '../../symbols/origins.js';
import type { Call } from '../../syntax/calls.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { droppedAt, untestedValueOf } from '../../syntax/value-paths.js';
import { withWrappers } from '../../syntax/wrappers.js';

/* Finds a result that is dropped by a loop, as in `names.forEach(name => name.trim())`. */

export function isOfLibrary(tag: Annotation): boolean {
  return 'entry' in tag && tag.entry.pack?.packages !== undefined;
}

/** The loop to whose callback a value is the result, going by its name. */
export function loopAround(call: Call): ts.CallExpression | undefined {
  const { parent } = untestedValueOf(call) ?? {};
  const fn = parent && ts.isReturnStatement(parent) ? enclosingFunction(parent) : parent;
  const outer = fn && (ts.isArrowFunction(fn) || ts.isFunctionExpression(fn)) ? withWrappers(fn).parent : undefined;
  if (!outer || !ts.isCallExpression(outer)) return undefined;
  const name = lastNameOf(outer.expression);
  return name === 'forEach' || ((name === 'each' || name === 'map') && droppedAt(outer)) ? outer : undefined;
}

/** Whether a loop does nothing with what its callback returns, which is the result of `call`. */
export function dropsResult(project: Project, loop: ts.CallExpression, call: Call, tag: Annotation): boolean {
  if (!isFromCatalog(tag)) return false;
  const name = lastNameOf(loop.expression);
  const symbol = symbolOf(project, loop.expression);
  if (name === 'forEach' && isPlatformSymbol(project, symbol)) return true;
  const declaration = declarationOf(symbol);
  // A `map` with types is reported itself. One without may be a method that stores the text which it is given.
  const isLoop =
    name === 'map' ? !declaration && isOfLibrary(tag) : !declaration || providerOf(project, declaration) === 'package';
  if (!isLoop || !droppedAt(loop)) return false;
  // Lodash, jQuery and Immutable stop at `false`, and other libraries wait for a promise or subscribe.
  const { checker } = project;
  const isActedOn = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.BooleanLike) !== 0 ||
    (declaration !== undefined && ['then', 'pipe'].some(member => type.getProperty(member)));
  return !unionConstituents(checker.getTypeAtLocation(call)).some(isActedOn);
}
