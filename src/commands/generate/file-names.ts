// Names the generated files, and the imports in them.
import path from 'node:path';
import type ts from 'typescript';

const EXTENSION = /(\.d)?\.([cm]?)([jt])s(x?)$/;

export function isSourceName(file: string): boolean {
  return EXTENSION.test(file);
}

export function isTypeScriptName(file: string): boolean {
  const [, declaration, , language] = EXTENSION.exec(file) ?? [];
  return language === 't' && declaration === undefined;
}

/** `model.schemas.ts`. The `m` or `c` of an extension is kept, since it sets the module format. */
export function defaultOutputFor(source: string): string {
  return source.replace(EXTENSION, '.schemas.$2ts');
}

/** A relative import that both `nodenext` and `bundler` resolve. Projects that import `.ts` files get those. */
export function specifierFor(importer: string, file: string, options: ts.CompilerOptions): string {
  const keepsExtension =
    Boolean(options.allowImportingTsExtensions ?? options.rewriteRelativeImportExtensions) && isTypeScriptName(file);
  const target = keepsExtension || file.endsWith('.jsx') ? file : file.replace(EXTENSION, '.$2js');
  const relative = path.relative(path.dirname(importer), target).split(path.sep).join('/');
  return relative.startsWith('../') ? relative : `./${relative}`;
}
