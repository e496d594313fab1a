import { fieldsOf, forEach, singly } from '../support/prove.js';

export const immutable = {
  versions: {
    immutable: () => import('immutable'),
    'immutable-4': () => import('immutable-4'),
    'immutable-3': () => import('immutable-3'),
  },
  example: () => `
    import { List, Map, OrderedMap, Record, Set } from 'immutable';
    const [list, map, record] = [List([1]), Map<string, number>(), Record({ a: 1 })()];
    «list.push(1)»; «list.sort()»; «map.set('a', 1)»; «Set([1]).add(2)»; «Map({ a: 1 }).set('a', 2)»;
    «OrderedMap().merge(map)»; «map.update('a', () => 1)»; «list.filter(x => x! > 1)»; list.map(x => String(x));
    const next = map.withMutations(draft => { draft.set('a', 1); }); «next.set('b', 2)»;
    const draft = list.asMutable(); draft.push(1); new globalThis.Map().set('a', 1);`,
  probes(module) {
    const { List, Map, OrderedMap, OrderedSet, Record, Seq, Set, Stack } = module.default ?? module;
    const [items, fields] = [[2, 1, 3, List([4])], { b: 2, a: 1, c: Map({ d: 3 }) }];
    const [list, map, set] = [List(items), Map(fields), Set(items)];
    const write = value => (value.add ?? value.push ?? value.set).call(value, 'a', 9);
    return {
      receivers: {
        '': [module.default ?? module],
        Collection: [list, map, set, Seq(items)],
        Iterable: [list, map, set, Seq(items)],
        'Collection.Keyed': [map],
        'Collection.Indexed': [list],
        'Collection.Set': [set],
        List: [list],
        Map: [map],
        MapOf: [map],
        OrderedMap: [OrderedMap(fields)],
        Set: [set],
        OrderedSet: [OrderedSet(items)],
        Stack: [Stack(items)],
        Record: [Record({ a: 0, c: null })(fields)],
        Seq: [Seq(items)],
        'Seq.Keyed': [Seq(fields)],
        'Seq.Indexed': [Seq(items)],
        'Seq.Set': [Seq.Set(items)],
      },
      args: {
        withMutations: [[write]],
        flatMap: singly(
          x => [x],
          x => [[x, x]],
        ),
        mapEntries: [[([key]) => [key, 9]]],
        others: [
          [],
          ...singly(1, 'a', ['a'], [1], { a: 9 }, x => x === 1),
          ...[1, 'a', ['a'], [1]].map(key => [key, () => 9]),
          ...[['c'], [3]].flatMap(path => [
            [path, { d: 9 }],
            [path, [9]],
          ]),
          [() => 9, { a: 8 }],
          [() => 9, [8]],
          [() => 9, { a: 1 }, { a: 8 }],
          ...['a', ['a'], { a: 9 }].flatMap(key => [
            [{ a: 1 }, key, () => 9],
            [{ a: 1 }, key],
          ]),
        ],
      },
      show: value => JSON.stringify(value),
    };
  },
};

export const lodash = {
  versions: { lodash: () => import('lodash') },
  example: () => `
    import _, { omit } from 'lodash'; import uniq from 'lodash/uniq'; import { sortBy } from 'lodash-es';
    const list = [1]; «_.without(list, 1)»; «omit({ a: 1 }, 'a')»; «uniq(list)»; «sortBy(list)»; «_.debounce(() => {})»;
    «_.filter(list, x => x > 1)»; _.map(list, x => list.push(x)); _.pull(list, 1); _.merge({}, {});`,
  probes({ default: _ }) {
    let calls = 0;
    const [list, object, task] = [[2, 1, 2, [0]], { a: 1, b: { c: 2 } }, () => calls++];
    const waiting = 'after before bind curry debounce memoize negate once partial partialRight throttle flow flowRight';
    return {
      receivers: { LoDashStatic: [_] },
      args: {
        ...Object.fromEntries(waiting.split(' ').map(name => [name, [[task], [2, task]]])),
        others: [
          ...singly(list, object, ' a-B ', 2.5),
          ...[list, object].flatMap(first => [2, 'a', [2], object, x => x === 2].map(second => [first, second])),
        ],
      },
      effects: () => calls,
    };
  },
};

export const underscore = {
  versions: { underscore: () => import('underscore') },
  example: () => `
    import _ from 'underscore';
    const list = [1]; «_.without(list, 1)»; «_.filter(list, x => x > 1)»; _.map(list, x => list.push(x)); _.extend({}, {});`,
  probes({ default: _ }) {
    let calls = 0;
    const [list, object] = [[2, 1, 2, [0], { a: 1 }], { a: 1 }];
    return {
      receivers: { UnderscoreStatic: [_] },
      args: {
        ...forEach('', 'bind partial memoize throttle debounce once', () => [[() => calls++]]),
        others: [
          ...singly(list, object, '<', 2),
          ...[list, object].flatMap(first => [2, 'a', [2], object, x => x === 2].map(second => [first, second])),
        ],
      },
      effects: () => calls,
    };
  },
};

export const ramda = {
  versions: { ramda: () => import('ramda') },
  example: () => `
    import * as R from 'ramda';
    const list = [1]; «R.append(2, list)»; «R.assoc('a', 1, {})»; R.map(x => list.push(x), [1]); R.forEach(String, list);`,
  probes(R) {
    const [list, object, isTwo] = [[2, 1, 2], { a: 1 }, x => x === 2];
    const lists = [list, object, ' a'].flatMap(last => [
      [last],
      ...[1, 'a', ['a'], [1], { a: isTwo }, isTwo, [R.subtract]].map(first => [first, last]),
      ...[1, 'a', ['a'], R.lensProp('a')].flatMap(first => [2, [2], isTwo].map(second => [first, second, last])),
    ]);
    // Every function is curried, and one that still waits for an argument has shown nothing.
    const finished = Object.entries(R).map(([name, fn]) => [
      name,
      (...args) => (args.length === fn.length ? fn(...args) : undefined),
    ]);
    return { receivers: { '': [Object.fromEntries(finished)] }, args: lists };
  },
};

export const immutabilityHelper = {
  versions: { 'immutability-helper': () => import('immutability-helper') },
  example: () => `import update from 'immutability-helper'; «update([1], { $push: [2] })»;`,
  probes: ({ default: update }) => ({ receivers: { '': [{ _default: update }] }, args: [[[1], { $push: [2] }]] }),
};

export const immer = {
  versions: { immer: () => import('immer') },
  example: () => `import { produce } from 'immer'; «produce({ a: 1 }, draft => { draft.a++; })»;
    const patches: unknown[] = []; produce({ a: 1 }, draft => { draft.a++; }, found => patches.push(...found));`,
  probes(module) {
    module.enablePatches();
    return { receivers: { '': [module] }, args: [[{ a: 1 }, draft => void draft.a++]] };
  },
};

export const codemirror = {
  versions: { '@codemirror/state': () => import('@codemirror/state') },
  example: () => `import { EditorState } from '@codemirror/state'; «EditorState.create().update({})»;`,
  probes({ Compartment, EditorSelection, EditorState, RangeSet, RangeValue, StateEffect }) {
    const { cursor, create } = EditorSelection;
    const state = EditorState.create({ doc: 'text' });
    const [change, selection] = [state.changes({ from: 0, insert: 'a' }), create([cursor(1), cursor(3)])];
    const range = new (class extends RangeValue {})().range(1, 2);
    return {
      receivers: {
        EditorState: [state],
        Compartment: [new Compartment()],
        StateEffectType: [StateEffect.define()],
        Text: [state.doc],
        ChangeSet: [change],
        EditorSelection: [selection],
        SelectionRange: [selection.main],
        RangeSet: [RangeSet.of([range])],
      },
      args: {
        compose: [[state.update({ changes: change }).state.changes({ from: 0, insert: 'b' })]],
        map: [[change]],
        update: singly({ changes: change }, { add: [range] }),
        changeByRange: [[found => ({ range: found })]],
        replace: [[0, 1, state.doc]],
        ...Object.fromEntries(['append', 'apply', 'invert'].map(name => [name, [[state.doc]]])),
        ...Object.fromEntries(['addRange', 'replaceRange'].map(name => [name, [[cursor(2)]]])),
        others: singly(2, 'a', []),
      },
      show: value => fieldsOf(value instanceof EditorState ? value.toJSON() : value),
    };
  },
};
