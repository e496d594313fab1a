// Tells whether the code of a cache compiles where the cache goes.
import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { isPlatformDeclaration } from '../../../symbols/origins.js';
import { perObject } from '../../../syntax/node-cache.js';
import { identifiersIn, isVariableUse } from '../../../syntax/references.js';
import { contains, walk } from '../../../syntax/walk.js';
import { isJavaScript } from '../../../syntax/wrappers.js';
import type { DirectArray, Listing } from '../enum-arrays.js';

/** Whether one of the comments at the top of a file is `// @ts-check`. */
const asksForChecks = perObject(({ text }: ts.SourceFile): boolean => {
  const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
  return comments.some(({ pos, end }) => /^\/{2,3}\s*@ts-check\b/i.test(text.slice(pos, end)));
});

export function isTypeChecked(project: Project, node: ts.Node): boolean {
  return (
    !isJavaScript(node) || project.program.getCompilerOptions().checkJs === true || asksForChecks(node.getSourceFile())
  );
}

const libraries = oncePerProject(project =>
  project.program.getSourceFiles().filter(file => isPlatformDeclaration(project, file)),
);

/** Whether code at this node may use a part of the standard library without a type error. */
function hasLibrary(project: Project, node: ts.Node, name: string): boolean {
  return !isTypeChecked(project, node) || libraries(project).some(file => file.fileName.endsWith(`lib.${name}.d.ts`));
}

const shadowedIn = perObject((file: ts.SourceFile): readonly string[] => {
  const isMember = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isEnumMember(parent);
  const isDeclared = (name: string): boolean =>
    identifiersIn(file, file, name).some(id => !isMember(id) && !isVariableUse(id));
  return ['Object', 'Set', 'Map'].filter(isDeclared);
});

/** Whether any scope of a node's file gives the name of a built-in to something else. */
function isShadowed(node: ts.Node, name: 'Object' | 'Set' | 'Map'): boolean {
  return shadowedIn(node.getSourceFile()).includes(name);
}

export function hasCollection(project: Project, node: ts.Node, name: 'Set' | 'Map'): boolean {
  return !isShadowed(node, name) && hasLibrary(project, node, 'es2015.collection');
}

/** Whether `Object.values` and its kin compile anywhere in the file. An error would move away from what excuses it. */
export function canList(project: Project, { call }: DirectArray, listing: Listing): boolean {
  return !isShadowed(call, 'Object') && (listing === 'keys' || hasLibrary(project, call, 'es2017.object'));
}

/** Whether every type that a piece of code names means the same after `statement`. */
export function typesAreVisible(project: Project, code: ts.Node, statement: ts.Statement): boolean {
  const { checker } = project;
  const opensScope = (node: ts.Node): boolean =>
    ts.isBlock(node) ||
    ts.isModuleBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isIterationStatement(node, false);
  const isVisible = (declaration: ts.Node): boolean => {
    const scope = ts.findAncestor(declaration.parent, opensScope);
    const isElsewhere = declaration.getSourceFile() !== code.getSourceFile();
    return !scope || isElsewhere || contains(scope, statement) || contains(code, declaration);
  };
  let visible = true;
  walk(code, node => {
    let name: ts.Node | undefined;
    if (ts.isTypeReferenceNode(node)) name = node.typeName;
    if (ts.isTypeQueryNode(node)) name = node.exprName;
    while (name && ts.isQualifiedName(name)) name = name.left;
    const declarations = name && checker.getSymbolAtLocation(name)?.declarations;
    visible &&= !ts.isThisTypeNode(node) && (declarations ?? []).every(isVisible);
    return visible;
  });
  return visible;
}
