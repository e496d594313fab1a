/* The kinds of evidence, and the proposal that each gives. */
import type ts from 'typescript';
import type { Constraint } from '../../contracts/model.js';

export const KINDS = ['typedef', 'enum', 'range', 'wrapper', 'prose', 'call-super', 'check-result'] as const;

export type EvidenceKind = (typeof KINDS)[number];

/** What the code implies about one declaration. */
export interface Proposal {
  readonly kind: EvidenceKind;
  readonly declaration: ts.Node;
  /** Constraints on its values, or a duty of its users. */
  readonly contract: readonly Constraint[] | 'CallSuper' | 'CheckResult';
  /** How the code writes the bounds, where it does: `MAX_LEVEL`, `0xff`. */
  readonly bounds?: readonly ts.Expression[];
  /** The evidence, as a clause. */
  readonly reason: string;
  readonly evidence: readonly ts.Node[];
  /** The code that seems to disagree, which the trial looks at first. */
  readonly doubts?: readonly ts.Node[];
  /** The proposal that a wrapper passes its value on to, and falls with. */
  readonly basis?: Proposal | undefined;
}

/** A proposal that can be written where it belongs. */
export interface Tagging extends Proposal {
  /** `@IntRange (0, 255)` */
  readonly tags: string;
}
