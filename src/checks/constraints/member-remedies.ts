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
  const firstReads = judged.filter(({ safe }) => safe && safe.unreadImports.length > 0);
  const isSuppressed = firstReads.length > 0 ? suppressionIn(document.sourceCode, ruleId) : () => false;
  const shared = firstReads.filter(({ fault }) => !isSuppressed(nodeFor(document, fault.node)));
  const edits = shared.flatMap(({ safe }) => [
    ...(safe?.edits ?? []),
    ...(safe?.unreadImports ?? []).map(binding =>
      insertAt(nodeFor(document, importOf(binding) ?? binding).range[0], ''),
    ),
  ]);
  const sharedFix = mergeEdits(document.sourceCode.text, edits);
  const carriers = new Set(shared.slice(0, MAX_CARRIERS));
  return judged.map(report => {
    const { fault, replacements, safe } = report;
    if (safe?.unreadImports.length === 0) return { fault, fix: safe.edits, suggestions: [] };
    if (safe) return { fault, fix: sharedFix && carriers.has(report) ? [sharedFix] : undefined, suggestions: [] };
    const obstacle = replacements[0]?.obstacle;
    const suggestions = replacements.filter(replacement => !breaksBuild(replacement.obstacle));
    return { fault, reason: obstacle && MEMBER_OBSTACLES[obstacle], suggestions };
  });
}
