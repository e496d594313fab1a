import ts from 'typescript';
import type { Annotation } from '../../../contracts/annotation.js';
import { symbolNamed } from '../../../contracts/tag-scope.js';
import { declarationOf, resolveAlias } from '../../../symbols/names.js';
import { isKeyword, isMapped, keyword, resolvedMembersOf, type Adapter, type Shape } from '../shape.js';
import { allows, unionOf, without } from '../union.js';
import { alternativesOfMember } from './contents.js';
import { refuse, type Reader } from './reader.js';
import { isInLibrary } from './tags.js';
import { isNullish, readSubject, readType, type Subject } from './types.js';

function exportedName({ project }: Reader, module: ts.Symbol | undefined, symbol: ts.Symbol): string | undefined {
  const candidates = module ? project.checker.getExportsOfModule(module) : [];
  return candidates.find(exported => resolveAlias(project, exported) === symbol)?.name;
}

/** A package is imported as the tag's own file imports it. */
function importOfPackage(reader: Reader, tag: Annotation, symbol: ts.Symbol): Adapter | undefined {
  const statements = 'comment' in tag ? tag.comment.host.getSourceFile().statements : [];
  for (const { moduleSpecifier } of [...statements].filter(ts.isImportDeclaration)) {
    const name = exportedName(reader, reader.project.checker.getSymbolAtLocation(moduleSpecifier), symbol);
    const specifier = ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '.';
    if (name !== undefined && !specifier.startsWith('.')) return { module: { specifier }, path: [name] };
  }
  return undefined;
}

function importOf(reader: Reader, tag: Annotation, symbol: ts.Symbol | undefined): Adapter | undefined {
  const { checker, program } = reader.project;
  const declaration = declarationOf(symbol);
  if (!symbol || !declaration) return undefined;
  const file = declaration.getSourceFile();
  const fromPackage = program.isSourceFileFromExternalLibrary(file) || isInLibrary(reader, file);
  const imported = fromPackage ? importOfPackage(reader, tag, symbol) : undefined;
  if (imported) return imported;
  const owners = 'comment' in tag ? [file, tag.comment.host.getSourceFile()] : [file];
  for (const owner of owners.filter(it => !isInLibrary(reader, it))) {
    const name = exportedName(reader, checker.getSymbolAtLocation(owner), symbol);
    if (name !== undefined) return { module: { file: owner.fileName }, path: [name] };
  }
  const isGlobal = checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Value, false) === symbol;
  return isGlobal ? { path: [symbol.name] } : undefined;
}

/** In `Dates.parse`, it may be the function or the object that is exported. */
function locate(reader: Reader, tag: Annotation, path: readonly string[]): Adapter | undefined {
  for (let length = path.length; length > 0; length--) {
    const found = importOf(reader, tag, symbolNamed(reader.project, tag, path.slice(0, length)));
    if (found) return { ...found, path: [...found.path, ...path.slice(length)] };
  }
  return undefined;
}

/** Whether checking a value leaves it as it is. An object would lose its unknown keys. */
function onlyChecks(shape: Shape, depth = 0): boolean {
  return resolvedMembersOf(shape).every(member => {
    if (member.kind === 'array') return depth < 4 && onlyChecks(member.element, depth + 1);
    if (member.kind === 'literals') return !member.options.some(isMapped);
    return ['keyword', 'number', 'flags', 'string'].includes(member.kind) && !isKeyword(member, 'unknown');
  });
}

/** What the function's parameter accepts, where a schema can check that and still pass the raw value on. */
function inputOf(reader: Reader, signatures: readonly ts.Signature[], { site }: Subject): Shape | undefined {
  const parameter = signatures.length === 1 ? signatures[0]?.parameters[0] : undefined;
  const declaration = parameter?.valueDeclaration;
  if (!parameter || !declaration || !ts.isParameter(declaration) || declaration.dotDotDotToken) return undefined;
  const type = reader.project.checker.getTypeOfSymbol(parameter);
  const shape = without(readType(reader, type, alternativesOfMember(reader, declaration), site), 'undefined');
  return onlyChecks(shape) ? shape : undefined;
}

export function readAdapted(reader: Reader, tag: Annotation, subject: Subject, refusesNull: boolean): Shape {
  const { checker } = reader.project;
  const { site, parts } = subject;
  const term = tag.args.get('value');
  const path = term?.kind === 'name' ? term.path : [];
  const symbol = symbolNamed(reader.project, tag, path);
  const complain = (clause: string): Shape =>
    refuse(site, `has the @JsonAdapter \`${path.join('.')}\`, which ${clause}`);
  if (!symbol) return complain('cannot be found');
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  if (signatures.length === 0) return complain('is not a function');
  if (signatures.some(signature => signature.getReturnType().getProperty('then')))
    return complain('is asynchronous, and `parse` is not');
  const adapter = locate(reader, tag, path);
  if (!adapter) return complain('is not exported, so the schemas cannot import it');

  const input = inputOf(reader, signatures, subject);
  const declared = readSubject(reader, subject);
  const output = onlyChecks(declared) ? declared : undefined;
  const adapted: Shape = { kind: 'adapted', adapter, input: input ?? (refusesNull ? 'nonNull' : 'present'), output };
  // Where the type allows `null` or nothing, these pass by the function, unless it asks for `null`.
  const bypassing = parts
    .filter(isNullish)
    .map(({ flags }) => keyword(flags & ts.TypeFlags.Null ? 'null' : 'undefined'));
  const shape = unionOf([adapted, ...bypassing]);
  return input && allows(input, 'null') ? without(shape, 'null') : shape;
}
