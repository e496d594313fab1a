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
}

/** What one constraint has against a value: nothing if the list is empty. */
export type PartFaults = readonly Pick<Fault, 'node' | 'value' | 'constraint' | 'mixed'>[];
