import { ONLY_RETURNS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { CHECK_RESULT, COUNT, RATIO } from '../tags.js';

// The API exists only inside the editor.
const SPEC = 'the comments in `@types/vscode`';
const FROM_ZERO = 'lines and characters count from 0';

export const entries: readonly CatalogEntry[] = [
  ...inPackage(
    'vscode',
    { effect: ONLY_RETURNS, spec: SPEC },
    {
      ...each('Position.', 'translate with', CHECK_RESULT),
      ...each('Range.', 'with intersection union', CHECK_RESULT),
      ...each('Uri.', 'with joinPath', CHECK_RESULT),
    },
  ),
  ...inPackage(
    'vscode',
    // The editor cuts a position down to the document, so `Infinity` stands for its end.
    { effect: FROM_ZERO, effects: { infinite: '' }, spec: SPEC },
    {
      'new Position': { line: COUNT, character: COUNT },
      'new Range': { startLine: COUNT, startCharacter: COUNT, endLine: COUNT, endCharacter: COUNT },
      'new Selection': { anchorLine: COUNT, anchorCharacter: COUNT, activeLine: COUNT, activeCharacter: COUNT },
    },
  ),
  ...inPackage('vscode', { effect: FROM_ZERO, spec: SPEC }, { 'TextDocument.lineAt': { line: COUNT } }),
  ...inPackage(
    'vscode',
    { effect: 'a component is a share of 1', spec: SPEC },
    { 'new Color': { red: RATIO, green: RATIO, blue: RATIO, alpha: RATIO } },
  ),
  ...inPackage('vscode', { spec: SPEC }, { 'window.setStatusBarMessage': { hideAfterTimeout: '@Millis' } }),
];
