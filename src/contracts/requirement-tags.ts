import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import type { Annotation } from './annotation.js';
import { AnnotationProblem, reading, type Reading } from './constraints.js';
import type { TagName } from '../tags/tag-names.js';
import { itemsOf, type Term } from '../tags/tag-parser.js';
import { booleanArgument, numberArgument, stringsArgument } from './tag-scope.js';

export type Audience = 'LIBRARY' | 'TESTS' | 'SUBCLASSES';

/** What a tag asks of the code that uses a declaration. */
export type Requirement =
  | { readonly kind: 'thread'; readonly thread: TagName }
  | { readonly kind: 'permission'; readonly needs: 'all' | 'any'; readonly names: readonly string[] }
  | { readonly kind: 'api'; readonly level: number }
  | { readonly kind: 'restriction'; readonly audiences: readonly Audience[] };

type RequirementReader = (project: Project, annotation: Annotation) => Requirement | undefined;

const thread: RequirementReader = (_, { name }) => ({ kind: 'thread', thread: name });

const permission: RequirementReader = (project, annotation) => {
  const given = ['value', 'anyOf', 'allOf'].filter(name => annotation.args.has(name));
  const [argument] = given;
  if (argument === undefined || given.length > 1)
    throw new AnnotationProblem('it needs exactly one of a name, `anyOf` and `allOf`');
  const names = stringsArgument(project, annotation, argument);
  if (names?.length === 0) throw new AnnotationProblem('it lists no permission');
  // Android's word for a permission that only some arguments need.
  if (booleanArgument(annotation, 'conditional')) return undefined;
  return names && { kind: 'permission', needs: argument === 'anyOf' ? 'any' : 'all', names };
};

const api: RequirementReader = (project, annotation) => {
  if (annotation.args.size !== 1) throw new AnnotationProblem('it needs one level');
  const level = numberArgument(project, annotation, annotation.args.has('api') ? 'api' : 'value');
  if (level !== undefined && !(level >= 0)) throw new AnnotationProblem('a level cannot be negative');
  return level === undefined ? undefined : { kind: 'api', level: Number(level) };
};

const AUDIENCES: readonly Audience[] = ['LIBRARY', 'TESTS', 'SUBCLASSES'];

/** `TESTS` for that word, and for `RestrictTo.Scope.TESTS`. */
function wordOf(term: Term): unknown {
  return term.kind === 'name' ? term.path.at(-1) : term.kind === 'literal' ? term.value : undefined;
}

const restrictTo: RequirementReader = (_, { args }) => {
  const listed = args.get('value');
  const audiences = (listed ? itemsOf(listed) : []).map(term => AUDIENCES.find(audience => audience === wordOf(term)));
  if (audiences.length > 0 && audiences.every(audience => audience !== undefined))
    return { kind: 'restriction', audiences };
  throw new AnnotationProblem('it takes LIBRARY, TESTS or SUBCLASSES');
};

/** Who could use a declaration anyway, with the visibility that it would otherwise have. */
const OTHERWISE = new Map<unknown, readonly Audience[]>([
  ['PRIVATE', []],
  ['NONE', []],
  ['PROTECTED', ['SUBCLASSES']],
  ['PACKAGE_PRIVATE', ['LIBRARY']],
]);

const visibleForTesting: RequirementReader = (_, { args }) => {
  const otherwise = args.get('otherwise');
  const others = otherwise ? OTHERWISE.get(wordOf(otherwise)) : [];
  if (!others) throw new AnnotationProblem('`otherwise` takes PRIVATE, PROTECTED, PACKAGE_PRIVATE or NONE');
  return { kind: 'restriction', audiences: ['TESTS', ...others] };
};

const READERS: Partial<Record<TagName, RequirementReader>> = {
  MainThread: thread,
  WorkerThread: thread,
  BinderThread: thread,
  AnyThread: thread,
  RequiresPermission: permission,
  RequiresApi: api,
  RestrictTo: restrictTo,
  VisibleForTesting: visibleForTesting,
};

export const readRequirementTag = oncePerProject((project, annotation: Annotation): Reading<Requirement> => {
  return annotation.problem === undefined ? reading(() => READERS[annotation.name]?.(project, annotation)) : {};
});
