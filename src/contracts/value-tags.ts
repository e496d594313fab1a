import type ts from 'typescript';
import { constantOfSymbol } from '../constants/constant.js';
import { oncePerProject } from '../project/cache.js';
import { hasStrictNullChecks, type Project } from '../project/project.js';
import type { Annotation } from './annotation.js';
import {
  AnnotationProblem,
  createRange,
  createSize,
  createTypedef,
  isEmpty,
  reading,
  withConstraint,
  type Reading,
} from './constraints.js';
import { isPlatformOption } from './entries/entries.js';
import { membersWithPrefix } from './prefixed-constants.js';
import { literalMember, membersNamed } from './typedef-members.js';
import {
  CATALOG,
  USER,
  type Constraint,
  type Member,
  type Origin,
  type Range,
  type Size,
  type Typedef,
  type UnitName,
} from './model.js';
import { isBorrowed, type TagName } from '../tags/tag-names.js';
import { itemsOf, type Term } from '../tags/tag-parser.js';
import { declarationsOfTag } from '../tags/tag-targets.js';
import { booleanArgument, notFound, numberArgument, symbolNamed, valueOfTerm } from './tag-scope.js';

type ConstraintReader = (project: Project, annotation: Annotation, origin: Origin) => Constraint | undefined;

/** The members that a symbol stands for, by the base and the spelling of the tag that names it. */
const listsOfSymbol = oncePerProject<Map<string, readonly Member[]>, ts.Symbol>(() => new Map());

function membersOfTerm(project: Project, annotation: Annotation, term: Term, base: Typedef['base']): readonly Member[] {
  if (term.kind !== 'name' || term.negated) {
    const value = valueOfTerm(project, annotation, term);
    if (value === undefined || typeof value === 'boolean')
      throw new AnnotationProblem(`a member must be a ${base} or a name`);
    return [literalMember(value)];
  }
  const { path, stated } = term;
  if (path.at(-1)?.endsWith('*')) return membersWithPrefix(project, annotation, path, base);
  const symbol = symbolNamed(project, annotation, path);
  if (stated !== undefined)
    return [{ label: path.join('.'), path, value: stated, constant: constantOfSymbol(project, symbol) }];
  if (!symbol) throw notFound(path);
  const known = listsOfSymbol(project, symbol);
  const key = [base, ...path].join('.');
  const members = known.get(key) ?? membersNamed(project, symbol, path, base);
  known.set(key, members);
  return members;
}

const typedef: ConstraintReader = (project, annotation, origin) => {
  const base = annotation.name === 'StringDef' ? 'string' : 'number';
  const listed = annotation.args.get('value');
  const lists = (listed ? itemsOf(listed) : []).map(term => membersOfTerm(project, annotation, term, base));
  const [only, other] = lists;
  return createTypedef({
    origin,
    base,
    // Tags that name one enum share its list, and so the index of that list.
    members: only && !other ? only : lists.flat(),
    flag: booleanArgument(annotation, 'flag') ?? annotation.name === 'FlagDef',
    open: booleanArgument(annotation, 'open') ?? false,
  });
};

function range(numbers: Range['numbers']): ConstraintReader {
  return (project, annotation, origin) => {
    if (!annotation.args.has('from') && !annotation.args.has('to'))
      throw new AnnotationProblem('it needs `from` or `to`');
    return createRange(numbers, origin, {
      from: numberArgument(project, annotation, 'from'),
      to: numberArgument(project, annotation, 'to'),
      fromInclusive: booleanArgument(annotation, 'fromInclusive'),
      toInclusive: booleanArgument(annotation, 'toInclusive'),
    });
  };
}

function count(project: Project, annotation: Annotation, name: string): number | undefined {
  const value = numberArgument(project, annotation, name);
  return value === undefined ? undefined : Number(value);
}

const size: ConstraintReader = (project, annotation, origin) => {
  const { args } = annotation;
  if (args.size === 0) throw new AnnotationProblem('it needs a size, or `min`, `max` or `multiple`');
  if (args.has('value') && (args.has('min') || args.has('max')))
    throw new AnnotationProblem('an exact size cannot have `min` or `max`');
  const [exact, min = exact, max = exact, multiple] = ['value', 'min', 'max', 'multiple'].map(name =>
    count(project, annotation, name),
  );
  return createSize('length', origin, { min, max, multiple });
};

function schemaBound(end: 'from' | 'to', inclusive: boolean): ConstraintReader {
  return (project, annotation, origin) =>
    createRange('any', origin, { [end]: count(project, annotation, 'value'), [`${end}Inclusive`]: inclusive });
}

function schemaSize(counts: Size['counts'], end: 'min' | 'max'): ConstraintReader {
  return (project, annotation, origin) => createSize(counts, origin, { [end]: count(project, annotation, 'value') });
}

const resource: ConstraintReader = (_, { spelling }, origin) => ({ kind: 'resource', origin, kinds: [spelling] });

function unit(name: UnitName): ConstraintReader {
  return (_, __, origin) => ({ kind: 'unit', origin, names: [name] });
}

const dimension: ConstraintReader = (_, { args }, origin) => {
  const term = args.get('unit');
  const written = term?.kind === 'literal' ? String(term.value) : term?.kind === 'name' ? term.path.at(-1) : undefined;
  const kind = ['Px', 'Dp', 'Sp'].find(known => known.toLowerCase() === (term ? written?.toLowerCase() : 'px'));
  if (!kind) throw new AnnotationProblem('`unit` must be px, dp or sp');
  return { kind: 'resource', origin, kinds: [kind] };
};

/** With `strictNullChecks` on, the types say all that these tags could. */
const nullness: ConstraintReader = (project, { name }, origin) =>
  hasStrictNullChecks(project) ? undefined : { kind: 'nullness', origin, nullable: name === 'Nullable' };

const READERS: Partial<Record<TagName, ConstraintReader>> = {
  IntDef: typedef,
  FlagDef: typedef,
  StringDef: typedef,
  IntRange: range('integer'),
  FloatRange: range('float'),
  Size: size,
  minimum: schemaBound('from', true),
  maximum: schemaBound('to', true),
  exclusiveMinimum: schemaBound('from', false),
  exclusiveMaximum: schemaBound('to', false),
  minLength: schemaSize('codePoints', 'min'),
  maxLength: schemaSize('codePoints', 'max'),
  minItems: schemaSize('items', 'min'),
  maxItems: schemaSize('items', 'max'),
  AnyRes: resource,
  ColorInt: resource,
  Px: resource,
  Dimension: dimension,
  Seconds: unit('Seconds'),
  Millis: unit('Millis'),
  Degrees: unit('Degrees'),
  Radians: unit('Radians'),
  FileMode: unit('FileMode'),
  NonNull: nullness,
  Nullable: nullness,
};

function originOfTag(annotation: Annotation): Origin {
  if (!('entry' in annotation)) return { ...USER, statedBy: () => declarationsOfTag(annotation)[0] };
  const { entry } = annotation;
  const { effect, effects, refusesFractions = false } = entry;
  const origin = entry.platform ? { ...CATALOG, cutsFractions: !refusesFractions } : USER;
  // The members of an options object are passed in and never come back.
  return { ...origin, effect, effects, reading: isPlatformOption(entry) ? 'nothing' : origin.reading };
}

/** The constraint that a tag states, or why it states none. Empty for a tag that is not about values. */
export const readValueTag = oncePerProject((project, annotation: Annotation): Reading<Constraint> => {
  if (annotation.problem !== undefined) return { problem: annotation.problem };
  const origin = originOfTag(annotation);
  const read = reading(() => READERS[annotation.name]?.(project, annotation, origin));
  return isBorrowed(annotation.name) ? { meaning: read.meaning } : read;
});

function isMalformedSchema(constraint: Constraint): boolean {
  const isOfSchema =
    constraint.kind === 'range'
      ? constraint.numbers === 'any'
      : 'counts' in constraint && constraint.counts !== 'length';
  return isOfSchema && isEmpty(constraint);
}

/** The constraints of some tags. JSON Schema's that contradict each other are malformed, and so someone else's. */
export function constraintsOf(project: Project, annotations: readonly Annotation[]): Constraint[] {
  const constraints = annotations.flatMap(annotation => readValueTag(project, annotation).meaning ?? []);
  return constraints.reduce(withConstraint, []).filter(constraint => !isMalformedSchema(constraint));
}
