// Every request here goes to the server of the page itself.
import { calling, forEach, pureMethods, using } from '../../catalog/proof/probe.js';

const event = (target, name) => new Promise(resolve => target.addEventListener(name, resolve, { once: true }));
const socket = () => new WebSocket(`ws://${location.host}/`);

async function resultOf(request) {
  await event(request, 'success');
  return request.result;
}

async function openDatabase(version) {
  const request = indexedDB.open(crypto.randomUUID(), version);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore('store');
    store.createIndex('index', 'id');
    store.put({ id: 1 }, 1);
  };
  return resultOf(request);
}

const store = async () => (await openDatabase(1)).transaction('store').objectStore('store');

const REQUEST = { input: '/', init: { body: 'text' } };

export const limits = {
  'new Response': calling({ body: '', init: {} }, (...args) => new Response(...args)),
  'Response.json': calling({ data: null, init: {} }, (...args) => Response.json(...args)),
  'new Request': calling(REQUEST, (...args) => new Request(...args)),
  ...forEach('', 'fetch WindowOrWorkerGlobalScope.fetch', () => calling(REQUEST, (...args) => fetch(...args))),
  'ResponseInit.status': status => new Response(null, { status }).status,
  'Response.redirect': status => Response.redirect(location.href, status).status,
  'QueuingStrategy.highWaterMark': highWaterMark => new WritableStream({}, { highWaterMark }).getWriter().desiredSize,
  'WebSocket.close': calling({ code: 1000, reason: '' }, (...args) => socket().close(...args)),
  'IDBFactory.open': async version => (await openDatabase(version)).version,
  'IDBCursor.advance': using(async count => (await resultOf((await store()).openCursor())).advance(count)),
  ...forEach('IDBObjectStore.', 'getAll getAllKeys', name => using(async count => (await store())[name](null, count))),
  ...forEach('IDBIndex.', 'getAll getAllKeys', name =>
    using(async count => (await store()).index('index')[name](null, count)),
  ),
};

/** The states of an object before, during and after the steps. */
async function statesOf(target, ...steps) {
  const states = [target.readyState];
  for (const step of steps) {
    await step(target);
    states.push(target.readyState);
  }
  return states;
}

export const readings = {
  'XMLHttpRequest.readyState': async () => {
    const request = new XMLHttpRequest();
    const states = [request.readyState];
    request.onreadystatechange = () => states.push(request.readyState);
    request.open('GET', '/');
    request.send();
    await event(request, 'loadend');
    return states;
  },
  'WebSocket.readyState': () =>
    statesOf(
      socket(),
      target => target.close(),
      target => target.readyState === target.CLOSED || event(target, 'close'),
    ),
  'EventSource.readyState': () => statesOf(new EventSource('/'), source => source.close()),
  'FileReader.readyState': () =>
    statesOf(
      new FileReader(),
      reader => reader.readAsText(new Blob(['text'])),
      reader => event(reader, 'loadend'),
    ),
};

function form() {
  const data = new FormData();
  data.append('a', '1');
  return data;
}

export const pure = {
  ...pureMethods('Response.', 'redirect error', () => [Response, location.href]),
  ...pureMethods('Blob.', 'slice', () => [new Blob(['text']), 1]),
  ...pureMethods('URLSearchParams.', 'get getAll has', () => [new URLSearchParams('a=1'), 'a']),
  ...pureMethods('URLSearchParams.prototype.', 'toString', () => [new URLSearchParams('a=1')]),
  ...pureMethods('FormData.', 'get getAll has', () => [form(), 'a']),
  ...pureMethods('Headers.', 'get has', () => [new Headers({ a: '1' }), 'a']),
  ...pureMethods('URL.', 'canParse', () => [URL, 'not a URL']),
  ...pureMethods('URL.', 'createObjectURL', () => [URL, new Blob()]),
  ...pureMethods('TextEncoder.', 'encode', () => [new TextEncoder(), 'text']),
};
