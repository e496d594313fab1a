export interface Settings {
  readonly cwd: string;
}

export function parseSettings(_raw: unknown, cwd: string): Settings {
  return { cwd };
}
