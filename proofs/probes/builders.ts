import { once } from 'node:events';
import net from 'node:net';
import { fieldsOf, forEach, singly } from '../support/prove.js';

export const angular = {
  versions: {
    // The package is compiled for an application's linker, and without one it needs the compiler.
    '@angular/common': () => import('@angular/compiler').then(() => import('@angular/common/http')),
  },
  example: () => `
    import { HttpContext, HttpContextToken, HttpHeaders, HttpParams, type HttpClient, type HttpRequest } from '@angular/common/http';
    import { take } from 'rxjs';
    declare const [client, request]: [HttpClient, HttpRequest<unknown>];
    «new HttpParams().set('a', 1)»; «new HttpHeaders().append('a', 'b')»; «request.clone()»; «client.post('/', {})»;
    class Notes { remove() { return client.delete('/').pipe(take(1)); } } «new Notes().remove()»;
    client.get('/').subscribe(); new HttpContext().set(new HttpContextToken(() => 1), 2);`,
  async probes(http) {
    const { EMPTY } = await import('rxjs');
    let requests = 0;
    const client = new http.HttpClient({ handle: () => (requests++, EMPTY) });
    return {
      receivers: {
        HttpParams: [new http.HttpParams({ fromObject: { a: 1 } })],
        HttpHeaders: [new http.HttpHeaders({ a: '1' })],
        HttpRequest: [new http.HttpRequest('GET', '/')],
        HttpResponse: [new http.HttpResponse()],
        HttpHeaderResponse: [new http.HttpHeaderResponse()],
        HttpClient: [client],
      },
      args: [['a', '2'], [{ url: '/b', status: 204 }]],
      show: value => (value.getAll ? value.keys().map(key => [key, value.getAll(key)]) : [value.url, value.status]),
      effects: () => requests,
    };
  },
};

export const rxjs = {
  versions: {
    rxjs: async () => [await import('rxjs')],
    'rxjs-6': async () =>
      [await import('rxjs-6'), await import('rxjs-6/operators/index.js')].map(({ default: all }) => all),
  },
  example: () => `
    import { of, Subject, throwError } from 'rxjs'; import { map, tap } from 'rxjs/operators';
    const source = new Subject<number>();
    «source.pipe(tap(x => source.next(x)))»; «throwError(() => 1)»; «of(1)»; «map(x => x)»;
    source.pipe(map(x => x)).subscribe(); source.next(1);`,
  probes(modules) {
    const [{ Observable, Subject, asyncScheduler }] = modules;
    let calls = 0;
    const task = () => void calls++;
    const source = new Observable(task);
    const tap = modules.at(-1).tap(task);
    return {
      receivers: { '': modules, Observable: [source], Subject: [new Subject()] },
      args: {
        pipe: [[tap]],
        fromEvent: [[{ addEventListener: task, removeEventListener: task }, 'click']],
        others: [
          [],
          ...singly(2, source, task, [source]),
          [source, task],
          [source, source],
          [2, source],
          [[1], asyncScheduler],
        ],
      },
      effects: () => calls,
    };
  },
};

export const kysely = {
  versions: { kysely: () => import('kysely') },
  example: () => `
    import { sql, type Kysely } from 'kysely';
    declare const db: Kysely<{ notes: { id: number } }>;
    const query = db.selectFrom('notes'); «query.where('id', '=', 1)»; «query.limit(1)»; «db.withSchema('a')»;
    await «db.updateTable('notes').set({ id: 1 })»; await «db.schema.dropTable('notes')»; await «sql\`vacuum\`»;
    await query.execute(); await db.transaction().execute(async () => {});`,
  probes(module) {
    const { DummyDriver, Kysely, PostgresAdapter, PostgresQueryCompiler, QueryCreator, sql } = module;
    const driver = new DummyDriver();
    let connections = 0;
    driver.init = async () => void connections++;
    const dialect = {
      createDriver: () => driver,
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    };
    const db = new Kysely({ dialect });
    const { schema } = db;
    const given = use => {
      let found;
      use(builder => (found = builder));
      return found;
    };
    const [eb, insert, select] = [module.expressionBuilder(), db.insertInto('a'), db.selectFrom('a').selectAll()];
    const merge = db.mergeInto('a').using('b', 'a.id', 'b.id');
    const conflict = given(take => insert.onConflict(builder => take(builder).doNothing()));
    const samples = {
      '': module,
      Kysely: db,
      QueryCreator: new QueryCreator({ executor: db.getExecutor() }),
      TransactionBuilder: db.transaction(),
      SelectQueryBuilder: select,
      InsertQueryBuilder: insert,
      UpdateQueryBuilder: db.updateTable('a'),
      DeleteQueryBuilder: db.deleteFrom('a'),
      MergeQueryBuilder: db.mergeInto('a'),
      WheneableMergeQueryBuilder: merge,
      MatchedThenableMergeQueryBuilder: merge.whenMatched(),
      NotMatchedThenableMergeQueryBuilder: merge.whenNotMatched(),
      JoinBuilder: given(take => select.innerJoin('b', take)),
      OnConflictBuilder: conflict,
      OnConflictUpdateBuilder: conflict.doUpdateSet({ id: 1 }),
      ExpressionBuilder: { ...eb },
      ExpressionWrapper: eb('id', '=', 1),
      AggregateFunctionBuilder: eb.fn.sum('id'),
      SchemaModule: schema,
      AlterTableBuilder: schema.alterTable('a'),
      AlterTableColumnAlteringBuilder: schema.alterTable('a').dropColumn('b'),
      AlterTableAddForeignKeyConstraintBuilder: schema.alterTable('a').addForeignKeyConstraint('b', ['c'], 'd', ['e']),
      AlterTableDropConstraintBuilder: schema.alterTable('a').dropConstraint('b'),
      ColumnDefinitionBuilder: given(take => schema.createTable('a').addColumn('b', 'text', take))
        .references('c.d')
        .generatedAlwaysAs(sql`1`),
      ...Object.fromEntries(
        ['Table', 'Index', 'View', 'Type', 'Schema'].flatMap(kind => [
          [`Create${kind}Builder`, schema[`create${kind}`]('a')],
          [`Drop${kind}Builder`, schema[`drop${kind}`]('a')],
        ]),
      ),
    };
    // The fields are private, so a builder that is not a query yet is known by one that it leads to.
    const queryOf = value =>
      value.selectFrom?.('a') ??
      value.dropTable?.('a') ??
      value.thenDoNothing?.() ??
      value.doNothing?.() ??
      value.renameTo?.('b');
    const plugin = new module.CamelCasePlugin();
    return {
      receivers: Object.fromEntries(Object.entries(samples).map(([name, sample]) => [name, [sample]])),
      args: [
        [],
        ...singly(
          'a.b',
          'drop',
          'cascade',
          'read only',
          'serializable',
          ['a'],
          { id: 1 },
          sql`a`,
          [sql`a`],
          select,
          plugin,
        ),
        ...singly(builder => builder.doNothing?.() ?? builder.set?.({ id: 1 }) ?? builder),
        ...['text', ['a'], sql`a`, () => select, builder => builder.dropDefault()].map(second => ['a', second]),
        [true, builder => builder.top(1)],
        [1],
        ['a', '=', 'b'],
        ['a', ['a'], 'b', ['b']],
      ],
      show: value => fieldsOf((value.toOperationNode ? value : queryOf(value))?.toOperationNode() ?? value),
      effects: () => connections,
    };
  },
};

/** Each version gives a function from the address of a server to its samples. */
const FIRESTORES = {
  async firebase() {
    const [{ initializeApp }, store] = [await import('firebase/app'), await import('firebase/firestore')];
    const { default: compat } = await import('firebase/compat/app');
    await import('firebase/compat/firestore');
    return host => {
      const db = store.initializeFirestore(initializeApp({ projectId: 'demo-a' }), { host, ssl: false });
      const old = compat.initializeApp({ projectId: 'demo-b' }, 'old').firestore();
      old.settings({ host, ssl: false });
      const [notes, filter] = [store.collection(db, 'notes'), store.where('a', '==', 1)];
      return {
        Timestamp: store.Timestamp,
        receivers: {
          '': [store],
          Query: [store.query(notes, filter)],
          CollectionReference: [notes],
          DocumentReference: [store.doc(notes, 'a')],
          'firebase.firestore.Query': [old.collection('notes').orderBy('a')],
        },
        args: [[notes, filter], [filter], [db, 'a'], [notes, 'a']],
        show: value => [
          value.path,
          JSON.stringify((value._delegate ?? value)._query, (key, held) =>
            (key.length > 2 && !/memo/.test(key)) || /^\d*$/.test(key) ? held : undefined,
          ),
        ],
      };
    };
  },
  async '@google-cloud/firestore'() {
    const { FieldValue, Firestore, Timestamp } = (await import('@google-cloud/firestore')).default;
    return host => {
      const notes = new Firestore({ projectId: 'demo-a', host, ssl: false }).collection('notes');
      return {
        Timestamp,
        receivers: {
          Query: [notes.orderBy('a')],
          CollectionReference: [notes],
          DocumentReference: [notes.doc('a')],
          FieldValue: [FieldValue],
        },
        args: [],
        show: value => [value.path, JSON.stringify(value._queryOptions)],
      };
    };
  },
};

export const firestore = {
  versions: FIRESTORES,
  example: name =>
    name === 'firebase'
      ? `import { addDoc, query, where, type CollectionReference } from 'firebase/firestore'; import old from 'firebase/compat/app';
        declare const notes: CollectionReference; «query(notes, where('a', '==', 1))»; void addDoc(notes, {});
        «old.firestore().collection('notes').where('a', '==', 1)»;`
      : `import { Firestore, Timestamp } from '@google-cloud/firestore';
        const notes = new Firestore().collection('notes'); «notes.where('a', '==', 1)»; notes.add({});
        Timestamp.fromMillis(«Timestamp.now().seconds»);`,
  async probes(samplesAt) {
    // The client is pointed at a server that only counts who connects.
    let connections = 0;
    const server = net.createServer(socket => (connections++, socket.destroy()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { Timestamp, args, ...samples } = samplesAt(`127.0.0.1:${server.address().port}`);
    const stamp = Timestamp.fromDate(new Date(5000));
    return {
      ...samples,
      args: [...args, [], ...singly(2, 'b', { toFirestore: x => x, fromFirestore: x => x }), ['a', '==', 1]],
      effects: () => new Promise(resolve => setImmediate(() => resolve(connections))),
      units: {
        'Timestamp.seconds': () => [stamp.seconds, 5000],
        'Timestamp.toMillis': () => [stamp.toMillis(), 5000],
        'Timestamp.fromMillis': () => [5, +Timestamp.fromMillis(5).toDate()],
        'new Timestamp': () => [5, +new Timestamp(5, 0).toDate()],
      },
      close: () => server.close(),
    };
  },
};

export const playwright = {
  versions: { 'playwright-core': () => undefined },
  example: () => `
    import type { Page } from 'playwright-core';
    declare const page: Page;
    await «page.getByText('Saved')»; «page.locator('a').first()»; await «page.locator('a').isVisible()»;
    await page.locator('a').waitFor(); await page.locator('a').textContent();`,
  async probes(_, { pageOnce }) {
    // Nothing matches this, so a method that waited for it would fail.
    const page = await pageOnce();
    const missing = page.locator('missing');
    page.setDefaultTimeout(1000);
    return {
      receivers: {
        Page: [page],
        Frame: [page.mainFrame()],
        Locator: [missing],
        FrameLocator: [page.frameLocator('missing')],
      },
      args: {
        ...forEach('', 'and or', () => [[missing]]),
        nth: [[1]],
        filter: [[{ hasText: 'a' }]],
        others: [[], ['missing']],
      },
      show: value => String(value.owner?.() ?? value),
      effects: () => page.content(),
    };
  },
};
