import type { FlagDef, FloatRange, IntDef, IntRange, Size } from '../../dist/types.js';

const Status = { Open: 0, Paid: 1, Sent: 2 } as const;
const Handling = { Gift: 1 << 0, Fragile: 1 << 1, Cold: 1 << 2 } as const;

export interface Line {
  sku: Size<string, 8>;
  quantity: IntRange<1, 999>;
  cents: IntRange<0>;
  discount?: FloatRange<0, 1>;
}

export type Payment = { kind: 'card'; last4: Size<string, 4> } | { kind: 'invoice'; days: IntRange<1, 90> };

export interface Order {
  id: Size<string, { min: 1; max: 40 }>;
  status: IntDef<typeof Status>;
  handling: FlagDef<typeof Handling>;
  note: string | null;
  payment: Payment;
  lines: Size<Line[], { min: 1; max: 100 }>;
}

export interface Category {
  name: Size<string, { min: 1 }>;
  counts: Record<string, IntRange<0, 1000>>;
  children: Category[];
}

export function parseDate(raw: string): Date {
  return new Date(raw);
}

export interface Account {
  /** @SerializedName("user_name") @Size(min=1) */
  name: string;
  /** @EmptyToNull */
  bio: string | null;
  /** @default 20 @IntRange(1, 100) */
  pageSize: number;
  /** @SerializedName("created_at") @JsonAdapter(parseDate) */
  created: Date;
}

export interface Profile {
  /** @SerializedName("person.names.first") @Size(min=1) */
  first: string;
  /** @SerializedName("person.names.last") */
  last: string;
  /** @SerializedName("person.age") @IntRange(0, 150) */
  age: number;
  active: boolean;
}
