// Gives each report on a literal its fix, or the reason that there is none and its suggestions.
import type ts from 'typescript';
import { insertAt, nodeFor, type Document, type Edit } from '../../edits/document.js';
import { breaksBuild } from '../../edits/proof/obstacles.js';
import { MAX_CARRIERS, mergeEdits } from '../../edits/shared-fix.js';
import { suppressionIn } from '../../edits/suppression.js';
import { importOf } from '../../syntax/statements.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { replacementsFor, type Replacement } from './member-fix.js';
import { MEMBER_OBSTACLES } from './member-obstacles.js';

/** What a report on a literal offers: a fix, or the reason that there is none and the suggestions that compile. */
export interface MemberRemedy {
  readonly fault: Fault;
  readonly fix?: Edit[] | undefined;
  readonly reason?: string | undefined;
  readonly suggestions: readonly Replacement[];
}

/**
 * Another rule may remove an unread import, or make it `import type`, in the same pass. A fix that starts to read one
 * therefore spans it, so that ESLint applies only one of the two. Such fixes would overlap, so they are made into one.
 */
export function memberRemedies(document: Document, ruleId: string, faults: readonly Fault[]): MemberRemedy[] {
  const judged = faults.map(fault => {
    const replacements = replacementsFor(document, fault);
    return { fault, replacements, safe: replacements.find(({ obstacle }) => !obstacle) };
  });
  const firstReads = judged.flatMap(({ safe }) => (safe?.unreadImports.length ? safe : []));
  const isSuppressed = firstReads.length > 0 ? suppressionIn(document.sourceCode, ruleId) : () => false;
  const shared = new Set(firstReads.filter(({ edits }) => !edits.some(({ range }) => isSuppressed(range))));
  const separate = firstReads.filter(replacement => !shared.has(replacement));
  const sharedFix = spanningImports(document, [...shared]);
  const carriers = new Set([...[...shared].slice(0, MAX_CARRIERS), ...separate.slice(0, MAX_CARRIERS)]);
  return judged.map(({ fault, replacements, safe }) => {
    if (safe?.unreadImports.length === 0) return { fault, fix: safe.edits, suggestions: [] };
    if (safe && !carriers.has(safe)) return { fault, suggestions: [] };
    if (safe) return { fault, fix: shared.has(safe) ? sharedFix : spanningImports(document, [safe]), suggestions: [] };
    const obstacle = replacements[0]?.obstacle;
    const suggestions = replacements.filter(replacement => !breaksBuild(replacement.obstacle));
    return { fault, reason: obstacle && MEMBER_OBSTACLES[obstacle], suggestions };
  });
}

/** Some replacements as one edit, which reaches back to the imports that they are the first to read. */
function spanningImports(document: Document, replacements: readonly Replacement[]): Edit[] | undefined {
  const touch = (binding: ts.Node): Edit => insertAt(nodeFor(document, importOf(binding) ?? binding).range[0], '');
  const edits = replacements.flatMap(({ edits, unreadImports }) => [...edits, ...unreadImports.map(touch)]);
  const merged = mergeEdits(document.sourceCode.text, edits);
  return merged && [merged];
}
