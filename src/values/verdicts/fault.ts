import type ts from 'typescript';
import type { Constraint, Member, Part, Place } from '../../contracts/model.js';
import type { Parameter } from '../../syntax/declarations.js';
import type { Value } from '../value.js';

/** One step from an object or a function to a part of it. */
export type PartStep =
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'element' | 'result' }
  | { readonly kind: 'typeArgument'; readonly index: number }
  | {
      readonly kind: 'parameter';
      readonly index: number;
      /** The parameter of the function that is given, and that of the function type that is expected. */
      readonly given: Parameter | undefined;
      readonly expected: Parameter | undefined;
    };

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
  /** Set if the value is this part of `node`. */
  readonly path?: readonly PartStep[] | undefined;
  /** Set if the value is only compared with the place's. */
  readonly compared?: boolean;
}

/** What one constraint has against a value: nothing if the list is empty. */
export type PartFaults = readonly Pick<Fault, 'node' | 'value' | 'constraint' | 'mixed'>[];
