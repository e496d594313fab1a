import type ts from 'typescript';
import { excerpt } from '../../syntax/names.js';
import type { Field } from './fields.js';
import { unitReadBy, type Getter } from './getters.js';

/* A mistake with the fields of a `Date`, and the change that mends it. */

export interface DateFault {
  readonly kind:
    | 'lateMonth'
    | 'weekday'
    | 'bareMonth'
    | 'parsedMonth'
    | 'joinedOne'
    | 'shortYear'
    | 'pastNames'
    | 'wrongStart'
    | 'shortMonth'
    | 'neverRead'
    | 'monthAsMinutes'
    | 'minutesAsMonth'
    | 'elapsed';
  readonly node: ts.Node;
  readonly data?: Readonly<Record<string, string | number>>;
  /** The node to rewrite, and its new text. */
  readonly change?: { readonly node: ts.Node; readonly text: string } | undefined;
}

/** The end of the name of the getter that was meant. */
const MEANT = { weekday: 'Date', shortYear: 'FullYear', monthAsMinutes: 'Minutes', minutesAsMonth: 'Month' };

/** The fault of a field that was read with the wrong getter. */
export function wrongGetter(kind: keyof typeof MEANT, { read }: Field): DateFault {
  const name = unitReadBy(read) ? (read as Getter).expression.name : undefined;
  const text = name?.text.replace(/^(get(?:UTC)?).*/, `$1${MEANT[kind]}`);
  return { kind, node: read, data: { read: excerpt(read) }, change: name && text ? { node: name, text } : undefined };
}
