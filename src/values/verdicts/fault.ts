import type ts from 'typescript';
import type { Constraint, Member, Part, Place } from '../../contracts/model.js';
import type { Value } from '../value.js';

/** A value that a place does not accept. */
export interface Fault {
  /** Where to report. */
  readonly node: ts.Node;
  readonly value: Value;
  readonly constraint: Constraint;
  readonly part: Part;
  /** All that would have been accepted. */
  readonly place: Place;
  /** Set where members were mixed, though their typedef is no flag. */
  readonly mixed?: boolean;
  /** For a value from another typedef, its members that are not accepted. */
  readonly refused?: readonly Member[];
  /** For a range of which a part fits, why it is a fault all the same. One that is only `wider` may never get that far. */
  readonly excess?: 'scale' | 'counter' | 'wider' | undefined;
  /** Set if the value is this property of `node`. */
  readonly key?: string | undefined;
  /** Set if the value is only compared with the place's. */
  readonly compared?: boolean;
}

/** What one constraint has against a value: nothing if the list is empty. */
export type PartFaults = readonly Pick<Fault, 'node' | 'value' | 'constraint' | 'mixed'>[];
