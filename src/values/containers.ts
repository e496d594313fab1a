import ts from 'typescript';
import { valueKey } from '../constants/primitive.js';
import type { Lengths } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { globalNameOf, isPlatformDeclaration } from '../symbols/origins.js';
import { hasModifier, initializerOf, returnedBy } from '../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { valuesOf } from './values-of.js';
import {
  ANY_LENGTH,
  exactLength,
  exactValueOf,
  MAX_CARRIED,
  seenFrom,
  unknown,
  type Item,
  type Value,
  type ValueOfKind,
} from './value.js';

/* The length and the elements of an array, a set, a map, a template or a promise that is built in view. */

type Container = ValueOfKind<'container'>;

function collection(node: ts.Node, lengths: Lengths, items: readonly Item[] = []): Container {
  return { kind: 'container', base: 'collection', lengths, counts: 'length', items, node, built: true };
}

function soleCollection(values: readonly Value[]): Container | undefined {
  const [first] = values;
  return values.length === 1 && first?.kind === 'container' && first.base === 'collection' ? first : undefined;
}

/** A container's items, placed so that a report lands in the code being checked. */
export function itemsIn({ items, indirect, node }: Container): readonly Item[] {
  if (!indirect) return items;
  return items.length > MAX_CARRIED ? [] : items.map(item => ({ ...item, values: seenFrom(node, item.values) }));
}

/** Read on demand: most lists are only counted, or meet no constraint. */
function itemOf(project: Project, element: ts.Expression, index?: number): Item {
  return {
    index,
    get values() {
      return valuesOf(project, element);
    },
  };
}

/** The collection that a list of elements or arguments makes, with its spreads resolved. */
export function listValue(project: Project, node: ts.Node, elements: readonly ts.Expression[]): Container {
  const items: Item[] = [];
  let min = 0;
  let max = 0;
  for (const element of elements) {
    const start = min === max ? min : undefined;
    if (!ts.isSpreadElement(element)) {
      items.push(itemOf(project, element, start));
      [min, max] = [min + 1, max + 1];
      continue;
    }
    const sources = valuesOf(project, element.expression);
    const spread = soleCollection(sources);
    for (const { values, index } of sources.flatMap(source => (source.kind === 'container' ? itemsIn(source) : []))) {
      items.push({ values, index: start === undefined || index === undefined ? undefined : start + index });
    }
    [min, max] = [min + (spread?.lengths.min ?? 0), max + (spread?.lengths.max ?? Infinity)];
  }
  return collection(node, { min, max, multiple: 1 }, items);
}

export function templateValues(project: Project, node: ts.TemplateExpression): Value[] {
  const parts = node.templateSpans.map(({ expression }) => exactValueOf(valuesOf(project, expression)));
  const texts = [
    node.head.text,
    ...node.templateSpans.flatMap(({ literal }, index) => [String(parts[index] ?? ''), literal.text]),
  ];
  const min = texts.reduce((sum, text) => sum + text.length, 0);
  if (parts.includes(undefined) || min > 100_000)
    return [{ ...collection(node, { ...ANY_LENGTH, min }), base: 'string' }];
  return [{ kind: 'exact', value: texts.join(''), source: 'computed', node }];
}

type Builder = (project: Project, node: ts.Node, args: readonly ts.Expression[]) => Container | undefined;

function copiedBy(project: Project, [source]: readonly ts.Expression[]): Container | undefined {
  return source && soleCollection(valuesOf(project, source));
}

const ofLength: Builder = (project, node, [first]) => {
  const length = first && exactValueOf(valuesOf(project, first));
  return typeof length === 'number' && Number.isInteger(length) && length >= 0
    ? collection(node, exactLength(length))
    : undefined;
};

const copy: Builder = (project, node, args) => {
  const source = copiedBy(project, args);
  return source && collection(node, source.lengths, args.length === 1 ? itemsIn(source) : []);
};

/** `Array.from({ length: 3 }, …)`, or a copy. What a callback returns takes the place of the elements. */
const arrayFrom: Builder = (project, node, args) => {
  const source = args[0] && unwrap(args[0]);
  const [only, other] = source && ts.isObjectLiteralExpression(source) ? source.properties : [];
  const length = only && !other && nameOf(only) === 'length' ? initializerOf(only) : undefined;
  const made = length ? ofLength(project, node, [length]) : copy(project, node, args);
  const mapped = made && ts.isCallExpression(node) ? soleCollection(mappedValues(project, node) ?? []) : undefined;
  return made && mapped ? { ...made, items: mapped.items } : made;
};

const array: Builder = (project, node, args) => (args.length === 1 ? ofLength : listValue)(project, node, args);

/** A typed array converts what it is given, so beside its length only natural numbers are sure to be meant as written. */
function inTypedArray(node: ts.Node, source: Container): Container {
  const isKept = (value: Value): boolean =>
    value.kind !== 'exact' || (Number.isInteger(value.value) && Number(value.value) >= 0);
  const items = source.indirect
    ? []
    : source.items.map(item => ({
        index: item.index,
        get values() {
          return item.values.filter(isKept);
        },
      }));
  return { ...collection(node, source.lengths, items), isTyped: true };
}

const typedArray: Builder = (project, node, args) => {
  if (args.length !== 1) return args.length === 0 ? collection(node, exactLength(0)) : undefined;
  const source = copiedBy(project, args);
  return source ? inTypedArray(node, source) : ofLength(project, node, args);
};

function keyed(keyOf: (item: Item) => readonly Value[], keepsItems: boolean): Builder {
  return (project, node, args) => {
    const source = args.length === 0 ? collection(node, exactLength(0)) : copiedBy(project, args);
    if (!source) return undefined;
    const keys = source.items.flatMap(item => (item.index === undefined ? [] : [exactValueOf(keyOf(item))]));
    const distinct = new Set(keys.flatMap(key => (key === undefined ? [] : [`${typeof key} ${valueKey(key)}`]))).size;
    const repeats = keys.filter(key => key !== undefined).length - distinct;
    const lengths = {
      min: Math.max(distinct, Math.min(source.lengths.min, 1)),
      max: source.lengths.max - repeats,
      multiple: 1,
    };
    return collection(node, lengths, keepsItems ? itemsIn(source).map(({ values }) => ({ values })) : []);
  };
}

const resolved: Builder = (project, node, [value]) =>
  value && { ...collection(node, ANY_LENGTH, [{ values: awaitedValues(valuesOf(project, value)) }]), base: 'promise' };

const BUILDERS = new Map<string, Builder>([
  ['Array', array],
  ['Array.of', listValue],
  ['Array.from', arrayFrom],
  ['Object.freeze', copy],
  ['Set', keyed(item => item.values, true)],
  ['Map', keyed(item => soleCollection(item.values)?.items.find(({ index }) => index === 0)?.values ?? [], false)],
  ['Buffer.alloc', ofLength],
  ['Buffer.allocUnsafe', ofLength],
  [
    'Buffer.from',
    (project, node, args) =>
      args[0] && ts.isArrayLiteralExpression(unwrap(args[0])) ? typedArray(project, node, args) : undefined,
  ],
  ['Promise.resolve', resolved],
]);

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array(\.of|\.from)?$/;

export function isTypedArrayName(name: string | undefined): boolean {
  return TYPED_ARRAY.test(name ?? '');
}

/** The container that a call of the standard library builds, if it is such a call. */
export function builtValues(project: Project, node: ts.CallExpression | ts.NewExpression): Value[] | undefined {
  const name = globalNameOf(project, node.expression) ?? '';
  const args = node.arguments ?? [];
  if (name.endsWith('.of') && isTypedArrayName(name)) return [inTypedArray(node, listValue(project, node, args))];
  const build = BUILDERS.get(name) ?? (isTypedArrayName(name) ? typedArray : undefined);
  const container = args.some(ts.isSpreadElement) && build !== listValue ? undefined : build?.(project, node, args);
  return container && [container];
}

/** The callback whose results are the elements of `list.map(…)` or `Array.from(list, …)`, if it is written there. */
export function mapperOf(project: Project, call: ts.Node): ts.ArrowFunction | ts.FunctionExpression | undefined {
  const name = ts.isCallExpression(call) && isAccess(call.expression) ? lastNameOf(call.expression) : undefined;
  if (!ts.isCallExpression(call) || (name !== 'map' && name !== 'from')) return undefined;
  const argument = call.arguments[name === 'map' ? 0 : 1];
  const callback = argument && unwrap(argument);
  if (!callback || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback))) return undefined;
  if (callback.asteriskToken || callback.type || hasModifier(callback, ts.ModifierFlags.Async)) return undefined;
  const method = declarationOf(symbolOf(project, call.expression));
  const isOfArray = method && /^(Readonly)?Array(Constructor)?$/.test(nameOf(method.parent) ?? '');
  return isOfArray && isPlatformDeclaration(project, method) ? callback : undefined;
}

export function mappedValues(project: Project, node: ts.CallExpression | ts.NewExpression): Value[] | undefined {
  const mapper = node.typeArguments ? undefined : mapperOf(project, node);
  const items = mapper && returnedBy(mapper).map(result => itemOf(project, result));
  return items && [collection(node, ANY_LENGTH, items)];
}

export function awaitedValues(values: readonly Value[]): Value[] {
  return values.flatMap(value => {
    if (value.kind !== 'container' || value.base !== 'promise') return [value];
    const [item] = itemsIn(value);
    return item ? awaitedValues(item.values) : unknown(value.node);
  });
}
