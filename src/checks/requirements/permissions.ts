import type { Project } from '../../project/project.js';
import { grantedPermissions } from '../../settings/manifest.js';
import type { Declared } from './declared.js';
import type { UseOf } from './unmet.js';

/* Whether a use needs a permission that is neither granted nor required of the caller. */

const PATTERN = /^(\*|[a-z-]+):\/\/([^/]*)(?:\/.*)?$/;

function coversHost(granted: string, needed: string): boolean {
  // A pattern with no port is for all of them.
  const own = granted.replace(/:\*$/, '');
  const host = /:\d+$/.test(own) ? needed : needed.replace(/:(\d+|\*)$/, '');
  return own === host || own === '*' || (own.startsWith('*.') && `.${host}`.endsWith(own.slice(1)));
}

/** Whether a granted permission includes a needed one. A match pattern includes the narrower ones, whatever their paths. */
function covers(granted: string, needed: string): boolean {
  const [, scheme, host = ''] = PATTERN.exec(needed) ?? [];
  if (granted === needed || (granted === '<all_urls>' && scheme !== undefined)) return true;
  const [, grantedScheme, grantedHost = ''] = PATTERN.exec(granted) ?? [];
  if (scheme === undefined || grantedScheme === undefined) return false;
  const isScheme = grantedScheme === scheme || (grantedScheme === '*' && /^(https?|wss?)$/.test(scheme));
  return isScheme && coversHost(grantedHost, host);
}

export interface MissingPermission {
  readonly needs: 'all' | 'any';
  readonly names: readonly string[];
}

function missingOf(
  { needs, names }: Declared<'permission'>,
  granted: readonly string[],
  choices: readonly (readonly string[])[],
): MissingPermission | undefined {
  const lacking = names.filter(name => !granted.some(own => covers(own, name)));
  if (needs === 'all') return lacking.length > 0 ? { needs, names: lacking } : undefined;
  // A caller that needs any of some permissions has one of them, so each of those must do here.
  const isMet = lacking.length < names.length || choices.some(choice => choice.every(name => names.includes(name)));
  return isMet ? undefined : { needs, names };
}

export function missingPermissionOf(
  { settings }: Project,
  { needs, holds }: UseOf<'permission'>,
): MissingPermission | undefined {
  const carried = holds.flat();
  const certain = carried.filter(held => held.needs === 'all' || held.names.length === 1).flatMap(({ names }) => names);
  const granted = [...certain, ...grantedPermissions(settings)];
  const choices = carried.map(({ names }) => names);
  return needs
    .flat()
    .map(needed => missingOf(needed, granted, choices))
    .find(Boolean);
}
