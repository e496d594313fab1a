import type ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { rootOf } from '../syntax/references.js';
import { unwrap } from '../syntax/wrappers.js';
import { symbolOf } from './names.js';

/** Whose a declaration is: ECMAScript's, the browser's or Node's, a dependency's, or the user's own. */
export type Owner = 'language' | 'host' | 'package' | 'own';

const ownerOfFile = oncePerProject(({ program }, file: ts.SourceFile): Owner => {
  const { fileName } = file;
  if (file.isDeclarationFile && program.isSourceFileDefaultLibrary(file))
    return /lib[.-](dom|webworker|scripthost)\b/.test(fileName) ? 'host' : 'language';
  if (!fileName.includes('/node_modules/')) return 'own';
  return /\/node_modules\/(@types\/node|@types\/web|@webgpu\/types|undici-types)\//.test(fileName) ? 'host' : 'package';
});

export function providerOf(project: Project, declaration: ts.Node): Owner {
  return ownerOfFile(project, declaration.getSourceFile());
}

/** Whether a declaration is the language's or the host's. */
export function isPlatformDeclaration(project: Project, declaration: ts.Node | undefined): boolean {
  const origin = declaration && providerOf(project, declaration);
  return origin === 'language' || origin === 'host';
}

export function isPlatformSymbol(project: Project, symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some(declaration => isPlatformDeclaration(project, declaration)) ?? false;
}

/** The files that may have annotations: the user's own and those of packages. */
export const filesOutsidePlatform = oncePerProject((project): readonly ts.SourceFile[] =>
  project.program.getSourceFiles().filter(file => !isPlatformDeclaration(project, file)),
);

/** `Math.min` for that expression and for `globalThis.Math.min`, unless the code has a `Math` of its own. */
export function globalNameOf(project: Project, expression: ts.Expression): string | undefined {
  const root = rootOf(expression);
  if (!root || (root.text !== 'globalThis' && !isPlatformSymbol(project, symbolOf(project, root)))) return undefined;
  const names: (string | undefined)[] = [];
  for (let node = unwrap(expression); isAccess(node); node = unwrap(node.expression)) names.unshift(lastNameOf(node));
  return [root.text, ...names].join('.').replace(/^(?:globalThis|window|self|global)\./, '');
}
