// model.schemas.ts is what the second release, with codecs, wrote for this file. Never regenerate it.
export enum Crust {
  /** @SerializedName("thin", alternate={"roman"}) */
  Thin,
  /** @SerializedName("deep") */
  Deep,
}

export const Extra = { Basil: 1 << 0, Chili: 1 << 1 } as const;

export function toDate(raw: string): Date {
  if (Number.isNaN(Date.parse(raw))) throw new Error('it is not a date');
  return new Date(raw);
}

export function fromDate(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** @JsonAdapter(toTable, encode=numberOfTable) */
export interface Table {
  number: number;
}

export function toTable(number: number): Table {
  return { number };
}

export function numberOfTable(table: Table): number {
  return table.number;
}

export interface Pizza {
  /** @SerializedName("base") @default Crust.Thin */
  crust?: Crust;
  /** @FlagDef(Extra) */
  extras: number;
  /** @IntRange(1, 9) @default 2 * 2 */
  slices: number;
}

export type Payment =
  | { /** @SerializedName("by") */ kind: 'card'; /** @Size(4) */ digits: string }
  | { /** @SerializedName("by") */ kind: 'cash' };

/** @SerializedName("coupon") */
export interface Discount {
  /** @IntRange(1, 50) */
  percent: number;
}

export interface Order {
  /** @SerializedName("customer.name", alternate={"name"}) @Size(min=1) */
  name: string;
  /** @EmptyToNull */
  note?: string | null;
  /** @JsonAdapter(toDate, encode=fromDate) */
  due: Date | null;
  table: Table | null;
  /** @Size(min=1, max=2) */
  pizzas: Pizza[];
  payment: Payment;
  /** @SkipUnknown @default [] */
  refunds: Payment[];
  discount?: Discount;
  place: { street: string } | { street: string; floor: number } | [string, ...number[], boolean];
  tips: Record<number, number>;
  /** @pattern ^x */
  code?: string;
  /** @JsonIgnore */
  cook?: string;
  next?: Order;
}
