import ts from 'typescript';
import { nodesIn } from './uses.mjs';

/** Added to each seeded file, for those that name no constant of their own. */
export const STRANGERS = `\nconst STRAY_NUMBER = 4711, STRAY_STRING = 'stray';\n`;

/** The constants with a literal value that a file names from its top level, as it spells them. */
function constantsIn(checker, file, isString) {
  const constants = nodesIn(file).filter(node => {
    const isName = ts.isPropertyAccessExpression(node) || (ts.isIdentifier(node) && node.parent.name !== node);
    if (!isName || !/^[A-Z]\w*(\.[A-Z]\w*)?$/.test(node.getText())) return false;
    if (!checker.resolveName(node.getText().split('.')[0], file, ts.SymbolFlags.Value, true)) return false;
    const symbol = checker.getSymbolAtLocation(node);
    const declaration = (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
    const value = declaration?.initializer;
    if (!value) return !isString && declaration !== undefined && ts.isEnumMember(declaration);
    return isString ? ts.isStringLiteral(value) : ts.isNumericLiteral(value) && Number(value.text) !== 0;
  });
  return [...new Set(constants.map(node => node.getText()))];
}

function wrongConstant(checker, file, tags, pick) {
  const isString = tags.includes('@StringDef');
  const listed = new Set(tags.split(/\W+/));
  const others = constantsIn(checker, file, isString).filter(text => !text.split('.').some(name => listed.has(name)));
  return others.length > 0 ? pick(others) : isString ? 'STRAY_STRING' : 'STRAY_NUMBER';
}

function outOfRange(tags, pick) {
  const [, args = ''] = /Range \((.*?)\)/.exec(tags);
  const [from, to] = ['from', 'to'].map((end, index) =>
    Number(args.includes('=') ? new RegExp(`\\b${end}=([^,]*)`).exec(args)?.[1] : args.split(',')[index]),
  );
  const values = [from - 1, to + 1].filter(Number.isFinite);
  return values.length > 0 ? String(pick(values)) : undefined;
}

/** What to write in place of a use, or `undefined` for a tag that is about neither members nor literal bounds. */
export function mistakeFor(checker, { file, proposal: { tags } }, pick) {
  if (tags.includes('Def (')) return { kind: 'wrong constant', text: wrongConstant(checker, file, tags, pick) };
  const text = tags.includes('Range (') ? outOfRange(tags, pick) : undefined;
  return text && { kind: 'out of range', text };
}
