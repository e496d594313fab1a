import { it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const check = (code, setup = {}) => expectReports(code, { rules: { thread: 'error' }, ...setup });

const THREADS = `/** @MainThread */ declare function main(): number; /** @UiThread */ declare function ui(): void;
  /** @WorkerThread */ declare function worker(): void; /** @BinderThread */ declare function binder(): void;
  /** @AnyThread */ declare function any(): void; declare function use(...values: unknown[]): void;
  /** @MainThread @WorkerThread */ declare function two(): void;`;

it('compares the threads of caller and callee', () =>
  void check(`${THREADS}
    /** @MainThread */ function a() { main(); ui(); «worker»(); «binder»(); any(); two(); use(); }
    /** @BinderThread */ const b = () => { «main»(); binder(); «two»(); };
    /** @AnyThread */ function c() { «main»(); «worker»(); any(); «two»(); }
    /** @MainThread @WorkerThread */ function d() { «main»(); two(); }
    function untagged() { main(); worker(); }`));

it('reports direct calls, and no function that is passed on', () =>
  void check(`${THREADS}
    /** @MainThread */ declare function tag(parts: TemplateStringsArray): void;
    /** @MainThread */ const wrapped = ((fn: () => void) => fn)(() => {});
    /** @MainThread */ class View { static make() {} title = ''; get width() { return 1; } }
    const copy = main;
    /** @WorkerThread */ function run(view: View) {
      «main»?.(); «main».call(null); «tag»\`\`; «copy»(); «wrapped»(); new «View»(); View.«make»(); view.«width»;
      use(main, main.bind(null), wrapped, View, view instanceof View, view.title, main.name);
    }`));

it('takes the nearest tag', () =>
  void check(`${THREADS}
    /** @MainThread */
    class Screen {
      field = main();
      draw() { use(() => { main(); «worker»(); }, /** @WorkerThread */ () => { «main»(); worker(); }); }
      /** @WorkerThread */ load() { this.«draw»(); this.safe(); function inner() { «main»(); } }
      /** @AnyThread */ safe() {}
    }
    /** @AnyThread */ class Shared extends Screen {}
    class Built { /** @MainThread */ constructor() {} }
    /** @WorkerThread */ class Below extends Built { constructor() { «super»(); new Shared(); } }
    /** @MainThread */ type Paint = () => void;
    /** @WorkerThread */ function later(paint: Paint) { «paint»(); }
    declare function post(/** @MainThread */ task: () => void): void;
    /** @WorkerThread */ function run(/** @MainThread */ done: () => void, plain: () => void) {
      post(() => { main(); «worker»(); }); «done»(); plain();
    }`));

it('passes a tag on to overrides', () =>
  void check(`${THREADS}
    abstract class Task { /** @WorkerThread */ abstract work(): void; }
    /** @MainThread */ class Upload extends Task { work() { worker(); «main»(); } done() { this.«work»(); } }
    /** @MainThread */ interface Listener { changed(): void }
    class Own implements Listener { changed() { «worker»(); } other() { worker(); } }
    const literal: Listener = { changed() { «worker»(); } };`));

it("gives a file's tag to its code, and not to its types, its data or what it passes on", () =>
  void check({
    'shared.ts': `export function format() {} /** @MainThread */ export function paint() {}`,
    'job.ts': `/** @file @WorkerThread */
      import { format, paint } from './shared';
      export function crunch() {} export const LIMIT = 1, relay = format; export class Job { run() {} }
      export interface Progress { report(): void } export type Done = () => void;
      export default function () {}
      «paint»();`,
    'first.js': `/** @WorkerThread */ function only() {} import { paint } from './shared'; paint();`,
    'page.js': `/** @fileoverview The page.
       * @MainThread */
      import start, * as job from './job';
      /** @param {job.Progress} progress @param {job.Done} done */
      function show(progress, done) { progress.report(); done(); job.relay(job.LIMIT); job.«crunch»(); «start»(); }
      /** @param {job.Job} one */ const run = one => one.«run»();`,
  }));

it('knows what a Web Worker lacks, and accepts a test for it', () =>
  void check(
    `const hasPage = typeof document !== 'undefined'; function isPage() { return 'document' in globalThis; }
    /** @WorkerThread */ function run(data: unknown) {
      «document».title = «localStorage».getItem('') ?? ''; new «DOMParser»(); «alert»(''); navigator.«clipboard».readText();
      if (typeof data === 'string') «document».title = data;
      fetch(''); self.postMessage(''); setTimeout(() => {}); navigator.language;
      { const document = { title: '' }; document.title; }
    }
    /** @AnyThread */ function either() {
      if (typeof window === 'object') document.title;
      if (hasPage) document.title;
      isPage() && localStorage.clear();
      globalThis.document?.title; navigator.clipboard?.readText();
      if (!globalThis.localStorage) return;
      localStorage.clear();
    }
    function untagged() { document.title; }`,
    { compilerOptions: { lib: ['es2023', 'dom'] } },
  ));

it('reads the annotations setting', () =>
  void check(
    {
      'node_modules/ui/index.d.ts': `export declare class Toast { show(): void }`,
      'main.ts': `import { Toast as Note } from 'ui'; /** @WorkerThread */ function run(note: Note) { note.«show»(); }`,
    },
    { settings: { annotations: [{ from: 'package', package: 'ui', name: 'Toast', tags: '@MainThread' }] } },
  ));
