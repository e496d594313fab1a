import { NEVER_HELD, ONLY_RETURNS, RANGE_ERROR, RETURNS_COPY, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { SERVERS } from '../hosts.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, COUNT, NOT_NEGATIVE, oneOf, POSITIVE_COUNT, stringDef } from '../tags.js';

const EMPTY = [204, 205, 304];
const NO_BODY = 'that status allows no body, so it throws a TypeError';
const WITH_BODY = { '1.method': stringDef('POST PUT PATCH DELETE') };

export const network: readonly CatalogEntry[] = [
  ...inLib({ effect: RANGE_ERROR, unless: SERVERS }, { 'ResponseInit.status': '@IntRange(200, 599)' }),
  // A server answers the request for a WebSocket with 101.
  ...inLib({ effect: RANGE_ERROR, spec: 'Fetch, Response class' }, { 'ResponseInit.status': '@IntRange(101, 599)' }),
  ...inLib(
    { effect: NO_BODY, unless: SERVERS, when: { 0: 'given', '1.status': EMPTY } },
    { 'new Response': { '1.status': '@IntRange(200, 203)' } },
  ),
  ...inLib(
    { effect: NO_BODY, unless: SERVERS, when: { '1.status': EMPTY } },
    { 'Response.json': { '1.status': '@IntRange(200, 203)' } },
  ),
  ...inLib(
    {
      effect: 'that method takes no body, so it throws a TypeError',
      when: { '1.body': 'given', '1.method': ['GET', 'HEAD', 'get', 'head'] },
    },
    { fetch: WITH_BODY, 'WindowOrWorkerGlobalScope.fetch': WITH_BODY, 'new Request': WITH_BODY },
  ),
  ...inLib(RANGE_ERROR, {
    'Response.redirect': { status: '@IntDef({301, 302, 303, 307, 308})' },
    'QueuingStrategy.highWaterMark': NOT_NEGATIVE,
  }),
  ...inLib(
    { effect: 'it throws an InvalidAccessError', unless: SERVERS },
    { 'WebSocket.close': { code: '@IntDef({1000}) @IntRange(3000, 4999)' } },
  ),
  // The limit is in UTF-8 bytes, of which a string has at least its length.
  ...inLib('it throws a SyntaxError', { 'WebSocket.close': { reason: '@Size(max=123)' } }),
  ...inLib(NEVER_HELD, {
    'XMLHttpRequest.readyState': oneOf('XMLHttpRequest', 'UNSENT OPENED HEADERS_RECEIVED LOADING DONE'),
    'WebSocket.readyState': oneOf('WebSocket', 'CONNECTING OPEN CLOSING CLOSED'),
    'EventSource.readyState': oneOf('EventSource', 'CONNECTING OPEN CLOSED'),
    'FileReader.readyState': oneOf('FileReader', 'EMPTY LOADING DONE'),
  }),
  ...inLib(TYPE_ERROR, {
    'IDBFactory.open': { version: POSITIVE_COUNT },
    'IDBCursor.advance': { count: POSITIVE_COUNT },
    ...each('IDBObjectStore.', 'getAll getAllKeys', { count: COUNT }),
    ...each('IDBIndex.', 'getAll getAllKeys', { count: COUNT }),
  }),
  ...inLib('it only builds a response and sends nothing', each('Response.', 'redirect error', CHECK_RESULT)),
  ...inLib(RETURNS_COPY, { 'Blob.slice': CHECK_RESULT }),
  ...inLib(ONLY_RETURNS, {
    ...each('URLSearchParams.', 'get getAll has prototype.toString', CHECK_RESULT),
    ...each('FormData.', 'get getAll has', CHECK_RESULT),
    ...each('Headers.', 'get has', CHECK_RESULT),
    ...each('', 'URL.canParse URL.createObjectURL TextEncoder.encode', CHECK_RESULT),
  }),
];
