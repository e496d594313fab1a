import type { FlagDef, FloatRange, IntRange, Size } from 'eslint-plugin-enum-discipline/types';

export const Access = { Read: 1 << 0, Write: 1 << 1, Share: 1 << 2 } as const;
export type Access = FlagDef<typeof Access>;

export enum Plan {
  /** @SerializedName("free", alternate={"trial"}) */
  Free,
  /** @SerializedName("pro") */
  Pro,
}

export function parseDate(raw: string): Date {
  const date = new Date(raw);
  if (Number.isNaN(date.getTime())) throw new Error('it is not a date');
  return date;
}

export interface Place {
  latitude: FloatRange<-90, 90>;
  longitude: FloatRange<-180, 180>;
}

export type Contact = { kind: 'email'; address: Size<string, { min: 3; max: 254 }> } | { kind: 'visit'; place: Place };

export interface Person {
  /** @SerializedName("names.first") @Size(min=1, max=40) */
  firstName: string;
  /** @EmptyToNull */
  nickname: string | null;
  age: IntRange<0, 150>;
  /** @default Plan.Free */
  plan: Plan;
  access: Access;
  /** @SerializedName("joined_at") @JsonAdapter(parseDate) */
  joined: Date;
  /** @default [] @Size(max=3) */
  contacts: Contact[];
  manager?: Person;
}
