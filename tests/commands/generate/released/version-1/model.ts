// model.schemas.ts is what the first release, which could only read, wrote for this file. Never regenerate it.
export enum Crust {
  /** @SerializedName("thin", alternate={"roman"}) */
  Thin,
  /** @SerializedName("deep") */
  Deep,
}

/* eslint-disable @typescript-eslint/prefer-literal-enum-member -- The shifts make it an enum of flags. */
export enum Extra {
  Basil = 1 << 0,
  Chili = 1 << 1,
}

export function toDate(raw: string): Date {
  if (Number.isNaN(Date.parse(raw))) throw new Error('it is not a date');
  return new Date(raw);
}

export function toText(raw: string | number | bigint | null): string {
  return String(raw);
}

export interface Pizza {
  /** @SerializedName("base") @default Crust.Thin */
  crust?: Crust;
  extras: Extra;
  /** @IntRange(1, 9) @default 2 * 2 */
  slices: number;
}

export type Payment =
  | { /** @SerializedName("by") */ kind: 'card'; /** @Size(4) */ digits: string }
  | { /** @SerializedName("by") */ kind: 'cash' };

export interface Order {
  /** @SerializedName("customer.name", alternate={"name"}) @Size(min=1) */
  name: string;
  /** @EmptyToNull */
  note?: string | null;
  /** @JsonAdapter(toDate) */
  due: Date | null;
  /** @JsonAdapter(toText) */
  table: string;
  /** @Size(min=1, max=2) */
  pizzas: Pizza[];
  payment: Payment;
  place: { street: string } | { street: string; floor: number } | [string, ...number[], boolean];
  tips: Record<number, number>;
  /** @pattern ^x */
  code?: string;
  next?: Order;
}
