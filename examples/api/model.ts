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

export function formatDate(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** In JSON a team is its id. @JsonAdapter(findTeam, encode=idOfTeam) */
export interface Team {
  id: number;
  name: string;
}

const TEAMS = new Map([[7, { id: 7, name: 'Engines' }]]);

/** Asynchronous, as a query of a database would be. */
export async function findTeam(id: number): Promise<Team> {
  const team = TEAMS.get(id);
  if (!team) throw new Error('there is no such team');
  return team;
}

export function idOfTeam(team: Team): number {
  return team.id;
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
  /** @SerializedName("joined_at") @JsonAdapter(parseDate, encode=formatDate) */
  joined: Date;
  /** @default [] @Size(max=3) @SkipUnknown */
  contacts: Contact[];
  team: Team;
  manager?: Person;
  /** @JsonIgnore */
  passwordHash?: string;
}
