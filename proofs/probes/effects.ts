import { forEach, singly } from '../support/prove.js';

export const saga = {
  versions: { 'redux-saga': async () => [await import('redux-saga'), await import('redux-saga/effects')] },
  example: () => `
    import { call, put, takeEvery } from 'redux-saga/effects';
    export function* save() { «put({ type: 'a' })»; «call(() => 1)»; «takeEvery('a', save)»; yield put({ type: 'a' }); }`,
  probes([{ channel, runSaga }, module]) {
    let calls = 0;
    const work = () => void calls++;
    const task = runSaga({}, function* () {
      yield module.take('never');
    });
    return {
      receivers: { '': [module] },
      args: [
        [],
        ...singly(2, 'a', work, task, channel(), { type: 'a' }),
        ['a', work],
        [2, 'a', work],
        [2, 2, work],
        [{}, work, []],
      ],
      effects: () => [calls, task.isRunning()],
    };
  },
};

export const effect = {
  versions: { effect: () => import('effect/Effect'), 'effect-3': () => import('effect-3/Effect') },
  example: (_, version) => `
    import { Effect, MutableRef } from 'effect';
    «Effect.${version === 'effect' ? 'forkChild' : 'fork'}(Effect.void)»;
    «Effect.${version === 'effect' ? 'catch' : 'catchAll'}(Effect.fail(1), Effect.succeed)»;
    export const main = Effect.gen(function* () { «Effect.log('a')»; «Effect.fail(1)»; yield* Effect.sleep(1); });
    «Effect.try(() => 1)»; Effect.runFork(main); MutableRef.set(MutableRef.make(1), 2);`,
  probes(Effect) {
    let calls = 0;
    const work = () => void calls++;
    const task = Effect.sync(work);
    return {
      receivers: { Effect: [{ ...Effect }] },
      args: {
        // Version 4 takes a function here for one that builds the schedule, and calls it at once.
        ...forEach('', 'retry repeat', () => [[task, { times: 2, while: work }]]),
        others: [
          ...singly(2, work, task, [task]),
          [task, work],
          [task, task],
          [task, 2],
          [[1], work],
          [task, 'a', work],
        ],
      },
      effects: () => calls,
    };
  },
};

export const react = {
  versions: { react: () => import('react') },
  example: () => `
    import React, { cloneElement } from 'react';
    const child = React.createElement('p'); «React.cloneElement(child, { id: 'a' })»; «cloneElement(child)»;`,
  probes: ({ default: React }) => ({ receivers: { '': [React] }, args: [[React.createElement('p'), { id: 'a' }]] }),
};

export const reactRouter = {
  versions: {
    'react-router': () => import('react-router'),
    'react-router-7': () => import('react-router-7'),
    'react-router-6': () => import('react-router-6'),
  },
  example: () => `
    import { redirect, useNavigate } from 'react-router';
    export function loader(user?: string) { if (!user) «redirect('/login')»; useNavigate()('/'); return redirect('/'); }`,
  probes: module => ({ receivers: { '': [module] }, args: singly('/a', { a: 1 }) }),
};
