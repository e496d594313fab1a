import type { CatalogEntry } from '../entry.js';
import { lazyResults } from './members.js';

const UNTIL_SUBSCRIBED = 'nothing happens until something subscribes';

export const entries: readonly CatalogEntry[] = [
  ...lazyResults('rxjs', 'chain', { Observable: 'pipe' }, UNTIL_SUBSCRIBED),
  ...lazyResults(
    'rxjs',
    'operator',
    {
      Subject: 'asObservable',
      '': `
        animationFrames combineLatest concat connectable defer empty forkJoin from fromEvent fromEventPattern generate
        iif interval merge never of onErrorResumeNext pairs partition race range throwError timer using zip scheduled`,
    },
    UNTIL_SUBSCRIBED,
  ),
  ...lazyResults(
    'rxjs',
    'operator',
    {
      '': `
        audit auditTime buffer bufferCount bufferTime bufferToggle bufferWhen catchError combineAll combineLatestAll
        combineLatestWith concatAll concatMap concatMapTo concatWith connect count debounce debounceTime
        defaultIfEmpty delay delayWhen dematerialize distinct distinctUntilChanged distinctUntilKeyChanged elementAt
        endWith every exhaust exhaustAll exhaustMap expand filter finalize find findIndex first groupBy ignoreElements
        isEmpty last map mapTo materialize max mergeAll flatMap mergeMap mergeMapTo mergeScan mergeWith min multicast
        observeOn onErrorResumeNextWith pairwise pluck publish publishBehavior publishLast publishReplay raceWith
        reduce repeat repeatWhen retry retryWhen refCount sample sampleTime scan sequenceEqual share shareReplay
        single skip skipLast skipUntil skipWhile startWith subscribeOn switchAll switchMap switchMapTo switchScan take
        takeLast takeUntil takeWhile tap throttle throttleTime throwIfEmpty timeInterval timeout timeoutWith timestamp
        toArray window windowCount windowTime windowToggle windowWhen withLatestFrom zipAll zipWith`,
    },
    'an operator does nothing outside of pipe()',
  ),
];
