import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { writtenNode, type Document, type Edit } from '../../../edits/document.js';
import { MAX_CARRIERS, mergeEdits } from '../../../edits/shared-fix.js';
import { suppressionIn } from '../../../edits/suppression.js';
import { declarationEdit, declarationOfCache, replacementEdits } from './edits.js';
import { valueOfCache, type Hoist, type NamedCache, type Plan } from './hoist.js';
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
    judged.filter(({ hoist, isShared }) => hoist && isShared === kind).slice(0, MAX_CARRIERS),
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
  if (!use || hoist.cache.form === 'existing') return use !== undefined;
  const declaration = declarationEdit(document, hoist.cache.ready, []);
  if (!declaration) return false;
  const { text } = document.sourceCode;
  const [from, to] = [declaration.range[0], use.range[0]];
  const isComponent = text.length !== hoist.at.getSourceFile().text.length;
  return (
    !isComponent || !(from < to ? text.slice(from, to).includes('<script') : text.slice(to, from).includes('</script'))
  );
}

function fixOf(document: Document, hoists: readonly Hoist[]): Edit | undefined {
  const given = new Set<string>();
  const byPlace = new Map<ts.Statement, Map<string, { name: string; cache: NamedCache }>>();
  const nameFor = (cache: NamedCache): string => {
    if (cache.form === 'existing') return cache.name;
    const [caches, key] = [
      byPlace.get(cache.ready) ?? new Map<string, { name: string; cache: NamedCache }>(),
      `${cache.form} ${valueOfCache(cache.contents)}`,
    ];
    const name = caches.get(key)?.name ?? freeName(document.project, document.file, cache.name, given);
    given.add(name);
    byPlace.set(cache.ready, caches.set(key, { name, cache }));
    return name;
  };
  const replacements = outermostOf(hoists).flatMap(
    hoist => replacementEdits(document, hoist, nameFor(hoist.cache)) ?? [],
  );
  const declarations = [...byPlace].flatMap(([ready, caches]) => {
    const lines = [...caches.values()].map(({ name, cache }) => declarationOfCache(document, cache, name));
    return declarationEdit(document, ready, lines) ?? [];
  });
  return mergeEdits(document.sourceCode.text, [...declarations, ...replacements]);
}

/** A use inside text that is rewritten whole waits for the next pass. Its cache would be unused until then. */
function outermostOf(hoists: readonly Hoist[]): Hoist[] {
  const rewritten = new Set(hoists.flatMap(({ at, keptCall }) => (keptCall ? [] : at)));
  return hoists.filter(({ at }) => !ts.findAncestor(at.parent, outer => rewritten.has(outer)));
}
