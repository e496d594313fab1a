import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { writtenNode, type Document, type Edit } from '../../../edits/document.js';
import { suppressionIn } from '../../../edits/suppression.js';
import { declarationEdit, replacementEdits } from './edits.js';
import type { Hoist, Plan } from './hoist.js';
import { freeName } from './names.js';
import { OBSTACLES, type Obstacle } from './obstacles.js';

/** What a rule can offer with one report: a fix, or the reason that there is none and perhaps a suggestion. */
export interface Remedy {
  readonly node: TSESTree.Node;
  readonly fix?: Edit;
  readonly suggestion?: Edit;
  readonly reason?: string;
}

export interface Planned {
  readonly reported: ts.Node;
  readonly plan: Plan;
}

/** An edit can be as long as the file, so only this many reports of a file carry one. The rest are fixed with them. */
const MAX_EDITS = 25;

/**
 * Turns the plans of one rule in one file into edits. A fix reaches from its declaration to its use, so separate ones
 * would overlap and take one of ESLint's ten passes each. The reports therefore share one fix, which does them all.
 */
export function remediesFor<Item extends Planned>(
  document: Document,
  ruleId: string,
  items: readonly Item[],
): (Item & Remedy)[] {
  if (items.length === 0) return [];
  const isSuppressed = suppressionIn(document.sourceCode, ruleId);
  const judged = items.flatMap(item => {
    const node = writtenNode(document, item.reported);
    if (!node) return [];
    const { hoist } = item.plan;
    const obstacle: Obstacle | undefined =
      item.plan.obstacle ?? (hoist && canWrite(document, hoist) ? undefined : 'scope');
    return { item, node, hoist, obstacle, isShared: !obstacle && !isSuppressed(node) };
  });
  const shared = fixOf(
    document,
    judged.flatMap(({ hoist, isShared }) => (hoist && isShared ? hoist : [])),
  );
  const carriers = [true, false].flatMap(kind =>
    judged.filter(({ hoist, isShared }) => hoist && isShared === kind).slice(0, MAX_EDITS),
  );
  return judged.map(report => {
    const { item, node, hoist, obstacle, isShared } = report;
    const hasEdit = hoist && carriers.includes(report) && canWrite(document, hoist);
    const edit = hasEdit ? (isShared ? shared : fixOf(document, [hoist])) : undefined;
    return obstacle ? { ...item, node, reason: OBSTACLES[obstacle], suggestion: edit } : { ...item, node, fix: edit };
  });
}

/** Whether the use and the declaration are both in the text, and in a component, in the same script. */
function canWrite(document: Document, hoist: Hoist): boolean {
  const use = replacementEdits(document, hoist, '')?.[0];
  if (!use || typeof hoist.cache === 'string') return use !== undefined;
  const declaration = declarationEdit(document, hoist.cache.after, []);
  if (!declaration) return false;
  const { text } = document.sourceCode;
  const [from, to] = [declaration.range[0], use.range[0]];
  const isComponent = text.length !== hoist.replaced.getSourceFile().text.length;
  return (
    !isComponent || !(from < to ? text.slice(from, to).includes('<script') : text.slice(to, from).includes('</script'))
  );
}

function fixOf(document: Document, hoists: readonly Hoist[]): Edit | undefined {
  const given = new Set<string>();
  const namesByPlace = new Map<ts.Statement, Map<string, string>>();
  const nameOf = ({ cache }: Hoist): string => {
    if (typeof cache === 'string') return cache;
    const names = namesByPlace.get(cache.after) ?? new Map<string, string>();
    const name =
      names.get(cache.initializer) ?? freeName(document.project, cache.after.getSourceFile(), cache.name, given);
    given.add(name);
    namesByPlace.set(cache.after, names.set(cache.initializer, name));
    return name;
  };
  const replacements = hoists.flatMap(hoist => replacementEdits(document, hoist, nameOf(hoist)) ?? []);
  const declarations = [...namesByPlace].flatMap(([after, names]) => {
    const lines = [...names].map(([initializer, name]) => `const ${name} = ${initializer}`);
    return declarationEdit(document, after, lines) ?? [];
  });
  return merge(document.sourceCode.text, [...declarations, ...replacements]);
}

function merge(text: string, edits: readonly Edit[]): Edit | undefined {
  const [first, ...rest] = edits.toSorted((a, b) => a.range[0] - b.range[0]);
  if (!first) return undefined;
  let [merged, end] = [first.text, first.range[1]];
  for (const { range, text: insert } of rest) {
    // What lies inside text that is already replaced is left for the next pass.
    if (range[0] < end) continue;
    merged += text.slice(end, range[0]) + insert;
    end = range[1];
  }
  return { range: [first.range[0], end], text: merged };
}
