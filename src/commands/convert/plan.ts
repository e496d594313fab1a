// Keeps track of which enums are still to be converted, with which mends, and why the others are left.
import type ts from 'typescript';
import { addTo } from '../../syntax/lists.js';
import { isJavaScript } from '../../syntax/wrappers.js';
import type { Workspace } from '../rewrite/workspace.js';
import { keyOf, type Candidate, type Finding, type Mend, type Obstacle } from './model.js';

/** An enum's member whose value is computed from the members of another enum. */
export interface Dependency {
  readonly member: ts.EnumMember;
  readonly on: ts.EnumDeclaration;
}

const keyOfMend = ({ at, kind }: Mend): string => `${kind} ${keyOf(at)}`;

export class Plan {
  /** The enums that nothing stands against so far. */
  readonly converted: Map<string, Candidate>;
  readonly left = new Map<Candidate, Obstacle[]>();
  private readonly byKey = new Map<string, Mend>();

  constructor(
    private readonly workspace: Workspace,
    candidates: readonly Candidate[],
    private readonly dependencies: readonly Dependency[],
  ) {
    this.converted = new Map(candidates.map(candidate => [keyOf(candidate.node), candidate]));
    this.leaveWhatIsDependedOn();
  }

  get mends(): Mend[] {
    return [...this.byKey.values()].filter(({ owner }) => !this.left.has(owner));
  }

  has(mend: Mend): boolean {
    const known = this.byKey.get(keyOfMend(mend));
    return known !== undefined && !this.left.has(known.owner);
  }

  canMake({ at, kind }: Mend): boolean {
    const needsTypes = kind === 'widening' || kind === 'cast';
    return this.workspace.writable.has(at.getSourceFile().fileName) && !(needsTypes && isJavaScript(at));
  }

  add(finding: Finding): void {
    const { owner, at } = finding;
    if ('reason' in finding) this.leave(finding);
    else if (this.canMake(finding)) {
      if (!this.has(finding)) this.byKey.set(keyOfMend(finding), finding);
    } else if (finding.kind !== 'widening') {
      // Whether a narrower type does any harm is for the trial to say.
      const subject = at === owner.node ? 'its file' : 'a file that would need an edit';
      this.leave({
        owner,
        at,
        reason: `${subject} is generated, vendored, a declaration file, ignored or not in UTF-8`,
      });
    }
  }

  private leave(obstacle: Obstacle): void {
    addTo(this.left, obstacle.owner, obstacle);
    if (this.converted.delete(keyOf(obstacle.owner.node))) this.leaveWhatIsDependedOn();
  }

  /** A property of an object is no constant to the compiler, so a native enum cannot be computed from one. */
  private leaveWhatIsDependedOn(): void {
    for (const { member, on } of this.dependencies) {
      const owner = this.converted.get(keyOf(on));
      if (owner && !this.converted.has(keyOf(member.parent)))
        this.leave({ owner, at: member, reason: 'an enum that stays native takes a value from it' });
    }
  }
}
