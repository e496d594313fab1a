// Turns the plans of one rule in one file into the fixes and suggestions of its reports.
import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { writtenNode, type Document, type Edit } from '../../../edits/document.js';
import { outerRangeOf } from '../../../edits/expressions.js';
import { obstacleInComponent } from '../../../edits/proof/components.js';
import { breaksBuild } from '../../../edits/proof/obstacles.js';
import { MAX_CARRIERS, mergeEdits } from '../../../edits/shared-fix.js';
import { suppressionIn } from '../../../edits/suppression.js';
import { declarationEdit, declarationOfCache, replacementEdits } from './edits.js';
import { valueOfCache, type Hoist, type NamedCache, type Plan } from './hoist.js';
import { freeName } from './names.js';
import { OBSTACLES } from './obstacles.js';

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
    const { hoist, obstacle } = planInText(document, item.plan);
    const isShared = hoist && !obstacle && !isSuppressed(outerRangeOf(document, hoist.at));
    return { item, node, hoist, obstacle, isShared };
  });
  const sharing = judged.filter(({ isShared }) => isShared);
  const separate = judged.filter(({ hoist, isShared }) => hoist && !isShared);
  const shared = fixOf(
    document,
    sharing.flatMap(({ hoist }) => hoist ?? []),
  );
  const carriers = new Set([...sharing.slice(0, MAX_CARRIERS), ...separate.slice(0, MAX_CARRIERS)]);
  return judged.map(report => {
    const { item, node, hoist, obstacle, isShared } = report;
    let edit: Edit | undefined;
    if (hoist && carriers.has(report)) edit = isShared ? shared : fixOf(document, [hoist]);
    return obstacle ? { ...item, node, reason: OBSTACLES[obstacle], suggestion: edit } : { ...item, node, fix: edit };
  });
}

/** A plan is made from the compiler's tree. In a component, the text may not allow it. */
function planInText(document: Document, plan: Plan): Plan {
  const { hoist } = plan;
  if (!hoist) return plan;
  const obstacle = obstacleInComponent(document, hoist);
  if (obstacle && breaksBuild(obstacle)) return { obstacle };
  if (!canWrite(document, hoist)) return { obstacle: plan.obstacle ?? 'scope' };
  return { hoist, obstacle: plan.obstacle ?? obstacle };
}

/** Whether the use and the declaration are both in the text, and not in code that a component's parser made up. */
function canWrite(document: Document, hoist: Hoist): boolean {
  if (!replacementEdits(document, hoist, '')) return false;
  return hoist.cache.form === 'existing' || declarationEdit(document, hoist.cache.ready, []) !== undefined;
}

function fixOf(document: Document, hoists: readonly Hoist[]): Edit | undefined {
  const given = new Set<string>();
  const byPlace = new Map<ts.Statement, Map<string, { name: string; cache: NamedCache }>>();
  const nameFor = (cache: NamedCache): string => {
    if (cache.form === 'existing') return cache.name;
    const caches = byPlace.get(cache.ready) ?? new Map<string, { name: string; cache: NamedCache }>();
    const key = `${cache.form} ${valueOfCache(cache.contents)}`;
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
