import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { calleeOf } from '../../symbols/callees.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf, providerOf } from '../../symbols/origins.js';
import { usesInProgram, usesOfMember } from '../../symbols/references.js';
import { takersOf } from '../../symbols/takers.js';
import { isCall, writtenCalleeOf } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { initializerOf } from '../../syntax/declarations.js';
import { isImmutableLiteral, objectLiteralIn } from '../../syntax/literals.js';
import { closureOf } from '../../syntax/lists.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { endOfAccesses, identifiersIn, isSameReference, isWritten } from '../../syntax/references.js';
import { isNot } from '../../syntax/truth-tests.js';
import { isOpenToTemplate } from '../../syntax/vue.js';
import { contains } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { escapesOf, isReadOnlyCall } from './escapes.js';
import { sourcesOf } from './sources.js';

/* Whether a list or an object can change. Every report that rests on the contents of one asks here. */

/** What the program does with a list or an object. Code that cannot be seen may change one that is `passedOn`. */
export type Fate = 'unchanged' | 'passedOn' | 'changed';

/** What a question is about. For `additions`, a list may be sorted or lose elements, and is still unchanged. */
export type Subject = 'object' | 'list' | 'additions';

function worstOf(fates: readonly Fate[]): Fate {
  if (fates.includes('changed')) return 'changed';
  return fates.includes('passedOn') ? 'passedOn' : 'unchanged';
}

function fateOfList(project: Project, uses: readonly ts.Node[], onlyAdditions: boolean): Fate {
  const escapes = [...escapesOf(project, uses, { isForReport: true, onlyAdditions })];
  if (escapes.includes('mutated')) return 'changed';
  return escapes.some(escape => escape !== 'compared') ? 'passedOn' : 'unchanged';
}

/** The host's functions copy their options. The language's collections keep what they get, and a timer passes it on. */
function copiesArguments(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const declaration = calleeOf(project, call)?.overloads[0]?.declaration;
  return declaration !== undefined && providerOf(project, declaration) === 'host' && !ts.hasRestParameter(declaration);
}

function onlyReadsKeys(user: ts.Node): boolean {
  if (ts.isVariableDeclaration(user)) return !ts.isIdentifier(user.name);
  if (ts.isBinaryExpression(user)) return user.operatorToken.kind === ts.SyntaxKind.InKeyword;
  return ts.isSpreadAssignment(user) || ts.isForInStatement(user) || ts.isIfStatement(user) || isNot(user);
}

/** What one use does to an object, or to an object inside it. */
function fateOfObject(project: Project, use: ts.Expression): Fate {
  const whole = withWrappers(use);
  const node = endOfAccesses(use);
  const { parent } = node;
  if (isWritten(node)) return 'changed';
  if (isCall(parent) && writtenCalleeOf(parent) === node) {
    // The object's own method gets it as `this`.
    if (node === whole || whole.parent === unwrap(node)) return 'passedOn';
    return methodDoes(lastNameOf(node), 'mutates') ? 'changed' : 'unchanged';
  }
  if (onlyReadsKeys(parent)) return 'unchanged';

  const isObject = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Object) !== 0;
  if (node !== whole && !unionConstituents(project.checker.getTypeAtLocation(node)).some(isObject)) return 'unchanged';
  if (!ts.isCallOrNewExpression(parent)) return 'passedOn';
  if (isReadOnlyCall(project, parent, node) || copiesArguments(project, parent)) return 'unchanged';
  return globalNameOf(project, parent.expression) === 'Object.assign' ? 'changed' : 'passedOn';
}

/** What one use of a list or an object leads to. */
export function fateAt(project: Project, use: ts.Expression, subject: Subject): Fate {
  return subject === 'object' ? fateOfObject(project, use) : fateOfList(project, [use], subject === 'additions');
}

/** The uses of a variable or a property in all files, apart from the assignment that declares it in JavaScript. */
export function usesOfStore(project: Project, holder: ts.Node): readonly ts.Expression[] {
  const isVariable = ts.isVariableDeclaration(holder) || ts.isParameter(holder) || ts.isBindingElement(holder);
  return isVariable ? usesInProgram(project, holder) : usesOfMember(project, holder, use => !contains(holder, use));
}

function fateOfHeldObject(project: Project, holder: ts.Node): Fate {
  const usesOf = (each: ts.Node): readonly ts.Expression[] => usesOfStore(project, each);
  const holders = closureOf([holder], each => usesOf(each).flatMap(use => takersOf(project, withWrappers(use))));
  return worstOf(holders.flatMap(usesOf).map(use => fateOfObject(project, use)));
}

function fateOfHeldList(project: Project, holder: ts.Node, onlyAdditions: boolean): Fate {
  const uses = usesOfStore(project, holder);
  // Which value a reassigned variable holds is for `sourceOf` to say. A property may be replaced at any time.
  if (!ts.isVariableDeclaration(holder) && uses.some(isWritten)) return 'changed';
  const fate = fateOfList(project, uses, onlyAdditions);
  return isOpenToTemplate(holder) ? worstOf([fate, 'passedOn']) : fate;
}

const FATES: Readonly<Record<Subject, (project: Project, holder: ts.Node) => Fate>> = {
  object: oncePerProject(fateOfHeldObject),
  list: oncePerProject((project, holder: ts.Node) => fateOfHeldList(project, holder, false)),
  additions: oncePerProject((project, holder: ts.Node) => fateOfHeldList(project, holder, true)),
};

/** What the whole program does with the list or object that a variable or a property holds. */
export function fateOf(project: Project, holder: ts.Node, subject: Subject): Fate {
  return FATES[subject](project, holder);
}

/** The same for the variables through which an expression gets its value. One that is made on the spot is unchanged. */
export function fateBehind(project: Project, expression: ts.Expression, subject: Subject): Fate {
  const variables = sourcesOf(project, expression)
    .filter(ts.isIdentifier)
    .flatMap(name => declarationOf(symbolOf(project, name)) ?? []);
  return worstOf(variables.map(variable => fateOf(project, variable, subject)));
}

/**
 * For an object that can be reached under many names, such as one in a field: what a file does with a key, going by
 * spelling. With `holder`, only what is spelt like that expression counts, and passing it to a call counts too.
 */
export function fateOfKey(file: ts.SourceFile, key: string, holder?: ts.Expression): Fate {
  const writesKey = ({ parent }: ts.Node): boolean =>
    isAccess(parent) && isWritten(parent) && (!holder || isSameReference(parent.expression, holder));
  if (identifiersIn(file, file, key).some(writesKey)) return 'changed';
  if (!holder) return 'unchanged';

  const isPassed = (name: ts.MemberName): boolean => {
    const use = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
    return ts.isCallOrNewExpression(use.parent) && isSameReference(use, holder);
  };
  return identifiersIn(file, file, lastNameOf(holder) ?? '').some(isPassed) ? 'passedOn' : 'unchanged';
}

/** `table[key]` that is only read. Whatever happens to the entry, the table keeps its keys. */
function onlyReadsEntry(use: ts.Expression): boolean {
  const { parent } = withWrappers(use);
  return ts.isElementAccessExpression(parent) && unwrap(parent.expression) === use && !isWritten(parent);
}

/** Whether the program may give more keys or elements to the table that a variable or a property holds. */
export const fateOfKeys = oncePerProject((project, holder: ts.Node): Fate => {
  const initializer = initializerOf(holder);
  const literal = initializer && (objectLiteralIn(initializer) ?? unwrap(initializer));
  if (!literal || ts.isNewExpression(literal)) return fateOf(project, holder, 'list');
  if (isImmutableLiteral(literal)) return 'unchanged';
  if (!ts.isObjectLiteralExpression(literal)) return fateOf(project, holder, 'additions');
  const uses = usesOfStore(project, holder).filter(use => !onlyReadsEntry(use));
  return worstOf(uses.map(use => fateOfObject(project, use)));
});
