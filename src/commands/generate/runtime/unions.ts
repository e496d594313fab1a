// Chooses a member of a union where Zod's own choice, the first that passes, could lose data.
import * as z from 'zod';
import { piped } from './checks.js';
import { claims, droppedBy, formsOf } from './coverage.js';
import { describedAs } from './descriptions.js';
import { distanceOf, messageOfUnion, SECRETS, show } from './messages.js';
import { attempt, outcomeOf, together, twoWay, whenDone, type Outcome, type Step, type Way } from './nesting.js';
import { isObject, isRecord, propertyOf, valueAt, type Path } from './paths.js';

/** About one member of a union. */
export interface Hint {
  /** The property and the values that mark it. */
  readonly tag?: readonly [string, readonly unknown[]];
  /** A key without which it accepts no JSON. */
  readonly needs?: string;
  /** The properties that it never writes. */
  readonly hides?: readonly string[];
}

/** One member of a union, and what it made of a value. */
export interface Trial {
  readonly option: z.ZodType;
  readonly hint: Hint | undefined;
  readonly result: Outcome;
}

export function weightOf(value: unknown): number {
  if (!isObject(value)) return 1;
  return Object.values(value).reduce<number>((sum, inner) => sum + weightOf(inner), 1);
}

/** Unlike its weight, this does not grow with the length of a nested path. */
export function leavesIn(json: unknown): number {
  if (!isObject(json)) return Number(json !== undefined);
  const leaves = Object.values(json).reduce<number>((sum, inner) => sum + leavesIn(inner), 0);
  return Math.max(0.5, leaves);
}

/** The best member keeps the most. For writing, it first hides the most secrets. */
export function scoreOf({ hint, result }: Trial, input: unknown, way: Way): number {
  if (way === 'decode') return weightOf(result.data);
  const hidden = hint?.hides?.filter(name => isRecord(input) && propertyOf(input, name) !== undefined) ?? [];
  return hidden.length * 1e9 + leavesIn(result.data);
}

/** `first`, with the keys that only `second` has. What an adapter made stays as it is. */
export function merged(first: unknown, second: unknown): unknown {
  if (first === undefined) return second;
  if (first === second) return first;
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length ? first.map((item, index) => merged(item, second[index])) : first;
  if (!isRecord(first) || !isRecord(second) || Object.getPrototypeOf(first) !== Object.prototype) return first;
  const keys = Object.keys({ ...first, ...second });
  return Object.fromEntries(keys.map(key => [key, merged(valueAt(first, [key]), valueAt(second, [key]))]));
}

export function refuseAll(trials: readonly Trial[], input: unknown, { issues }: z.core.ParsePayload): never {
  const errors = trials.map(({ result }) => result.error?.issues ?? []);
  // As in Zod's unions, a member that only a limit stands in the way of is the one that was meant.
  const [meant, rival] = errors.filter(found => found.every(({ code }) => code === 'too_big' || code === 'too_small'));
  if (meant && !rival) issues.push(...(meant as z.core.$ZodRawIssue[]));
  else issues.push({ code: 'invalid_union', input, errors, message: messageOfUnion(show(input), errors) });
  return z.NEVER;
}

/** Whether one path leads to or through the other. */
export function overlaps(a: Path, b: readonly PropertyKey[]): boolean {
  return a.every((key, depth) => depth >= b.length || key === String(b[depth]));
}

/** The paths among `strays` that a schema drops too, and whether it drops nothing else. */
export function alsoDropped(option: z.ZodType, input: unknown, strays: Path[], way: Way): [Path[], boolean] {
  const dropped = droppedBy(formsOf(option, way), input, way).map(path => path.join('\n'));
  const shared = strays.filter(path => dropped.includes(path.join('\n')));
  return [shared, shared.length === dropped.length];
}

/**
 * The result of the `best` member, which drops the `strays`. Those that another passing member reads are kept.
 * Any other is an error if a member declares it, and either refuses its value or reads all that `best` does.
 */
export function settle(
  best: Trial,
  strays: Path[],
  rivals: readonly Trial[],
  input: unknown,
  way: Way,
  payload: z.core.ParsePayload,
): unknown {
  const isSecret = (path: Path): boolean => way === 'encode' && path.some(key => SECRETS.includes(key));
  let lost = strays.filter(path => !isSecret(path));
  let value = best.result.data;
  // Another member might write what this one hides.
  const hasSecrets = way === 'encode' && (lost.length < strays.length || best.hint?.hides !== undefined);
  for (const { option, result } of rivals) {
    if (!result.success) continue;
    const [left] = alsoDropped(option, input, lost, way);
    if (left.length < lost.length && !hasSecrets) value = merged(value, result.data);
    lost = left;
  }

  const chosen = formsOf(best.option, way);
  const objections = rivals.flatMap(({ option, result: { error } }) => {
    const claimed = error ? lost.filter(path => claims(formsOf(option, way), chosen, input, path, way)) : [];
    if (!error || claimed.length === 0) return [];
    const isBad = claimed.some(path => error.issues.some(issue => overlaps(path, issue.path)));
    const [, readsMore] = alsoDropped(option, input, strays, way);
    return isBad || readsMore ? [error.issues] : [];
  });
  const [closest] = objections.sort((a, b) => distanceOf(a) - distanceOf(b));
  if (!closest) return value;
  payload.issues.push(...(closest as z.core.$ZodRawIssue[]));
  return z.NEVER;
}

/** Runs the members that can pass, and the others only for their errors. */
export function bestOf(options: readonly z.ZodType[], hints: readonly Hint[], way: Way, waits: readonly Way[]): Step {
  const members = options.map((option, index) => ({ option, hint: hints[index] }));
  const run = (chosen: typeof members, input: unknown, next: (trials: Trial[]) => unknown): unknown => {
    const trials = chosen.map(({ option, hint }) =>
      whenDone(attempt(option, input, way, waits), result => ({ option, hint, result })),
    );
    return whenDone(together(trials), done => next(done as Trial[]));
  };
  return (input, payload) => {
    const lacksKey = ({ hint }: (typeof members)[number]): boolean =>
      way === 'decode' && hint?.needs !== undefined && !(isRecord(input) && hint.needs in input);
    const candidates = members.filter(member => !lacksKey(member));
    return run(candidates, input, trials => {
      const passed = trials.filter(({ result }) => result.success);
      if (passed.length === 0) {
        const place = ({ option }: Trial): number => options.indexOf(option);
        return run(members.filter(lacksKey), input, others => {
          const all = [...trials, ...others].sort((a, b) => place(a) - place(b));
          return refuseAll(all, input, payload);
        });
      }
      const best = passed.reduce((a, b) => (scoreOf(b, input, way) > scoreOf(a, input, way) ? b : a));
      const chosen = formsOf(best.option, way);
      const strays = droppedBy(chosen, input, way);
      if (strays.length === 0) return best.result.data;
      const claimants = members
        .filter(lacksKey)
        .filter(({ option }) => strays.some(path => claims(formsOf(option, way), chosen, input, path, way)));
      const rivals = trials.filter(trial => trial !== best);
      return run(claimants, input, others => settle(best, strays, [...rivals, ...others], input, way, payload));
    });
  };
}

/** A union with no tag. */
export function fullest<Options extends z.ZodType[]>(
  options: [...Options],
  hints: Hint[] = [],
  waits: Way[] = [],
): z.ZodType<z.output<Options[number]>> {
  const decode = bestOf(options, hints, 'decode', waits);
  const encode = bestOf(options, hints, 'encode', waits);
  return twoWay(decode, encode, () => z.union(options));
}

/** A member of a discriminated union whose keys are fetched first. Zod looks for its tag in `test`. */
export function tagged<Output>(test: z.ZodType, schema: z.ZodType<Output>): z.ZodType<Output> {
  const start = describedAs(() => schema, test);
  return piped(start, schema);
}

/** A discriminated union whose tag has another name or other values in JSON, which Zod cannot write by itself. */
export function rewritten<Union extends z.ZodType & { options: readonly unknown[] }>(
  union: Union,
  hints: Hint[],
  waits: Way[] = [],
): z.ZodType<z.output<Union>> {
  const options = union.options as z.ZodType[];
  const encodeBest = bestOf(options, hints, 'encode', waits);
  const decode: Step = (json, payload) => outcomeOf(attempt(union, json, 'decode', waits), payload);
  const encode: Step = (value, payload) => {
    const isNamed = ({ tag }: Hint = {}): boolean =>
      tag !== undefined && isRecord(value) && tag[1].includes(propertyOf(value, tag[0]));
    const [named, other] = options.filter((_, index) => isNamed(hints[index]));
    return named && !other ? outcomeOf(attempt(named, value, 'encode', waits), payload) : encodeBest(value, payload);
  };
  return twoWay(decode, encode, () => union);
}
