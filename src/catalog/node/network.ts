import { IGNORED, onFractionsToo, OTHER_TIME, RANGE_ERROR, THROWS, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { CHECK_RESULT, COUNT, MILLIS, NOT_NEGATIVE, POSITIVE_COUNT } from '../tags.js';

const PORT = '@IntRange(0, 65535)';
const FAMILY = '@IntDef({0, 4, 6})';

/** To run these would be to connect to a port that the tests do not own. */
const BAD_PORT = { ...onFractionsToo(RANGE_ERROR), spec: 'Node.js, Errors, ERR_SOCKET_BAD_PORT' };

export const nodeNetwork: readonly CatalogEntry[] = [
  ...inPackage('net', RANGE_ERROR, { 'Socket.setTimeout': { timeout: NOT_NEGATIVE } }),
  ...inPackage(
    'net',
    { effect: OTHER_TIME, spec: 'Node.js, Net, socket.setTimeout' },
    { 'Socket.setTimeout': { timeout: MILLIS } },
  ),
  ...inPackage('net', onFractionsToo(RANGE_ERROR), {
    'Server.listen': { port: PORT },
    'ListenOptions.port': PORT,
    'SocketAddressInitOptions.port': PORT,
    'BlockList.addSubnet': { prefix: '@IntRange(0, 128)' },
  }),
  ...inPackage('net', BAD_PORT, {
    ...each('', 'connect createConnection Socket.connect', { port: PORT }),
    'TcpSocketConnectOpts.port': PORT,
  }),
  ...inPackage(
    'net',
    'it answers a bad address with a value and does not throw',
    each('', 'isIP isIPv4 isIPv6', CHECK_RESULT),
  ),
  ...inPackage('tls', BAD_PORT, { connect: { port: PORT }, 'ConnectionOptions.port': PORT }),
  ...inPackage(
    'tls',
    { effect: IGNORED, spec: 'Node.js, TLS, tlsSocket.setMaxSendFragment' },
    { 'TLSSocket.setMaxSendFragment': { size: '@IntRange(512, 16384)' } },
  ),
  ...inPackage('dgram', BAD_PORT, each('Socket.', 'connect send', { port: '@IntRange(1, 65535)' })),
  ...inPackage('dgram', 'it throws or binds another port', { 'Socket.bind': { port: PORT }, 'BindOptions.port': PORT }),
  ...inPackage('dgram', THROWS, {
    'Socket.setTTL': { ttl: '@IntRange(1, 255)' },
    'Socket.setMulticastTTL': { ttl: '@IntRange(0, 255)' },
  }),
  ...inPackage(
    'dgram',
    onFractionsToo(THROWS),
    each('Socket.', 'setRecvBufferSize setSendBufferSize', { size: COUNT }),
  ),
  ...inPackage('dns', TYPE_ERROR, { lookup: { family: FAMILY }, 'LookupOptions.family': FAMILY }),
  ...inPackage('dns/promises', TYPE_ERROR, { lookup: { family: FAMILY } }),
  ...inPackage('http', BAD_PORT, { 'ClientRequestArgs.port': PORT }),
  ...inPackage('http', RANGE_ERROR, {
    'ServerResponse.statusCode': '@IntRange(100, 999)',
    'ServerResponse.writeHead': { statusCode: '@IntRange(100, 999)' },
    ...each('ServerOptions.', 'requestTimeout headersTimeout keepAliveTimeout', NOT_NEGATIVE),
    // Infinity is the default.
    'AgentOptions.maxTotalSockets': '@FloatRange(from=1)',
  }),
  ...inPackage('http', onFractionsToo(RANGE_ERROR), {
    'ServerOptions.maxHeaderSize': COUNT,
    setMaxIdleHTTPParsers: { max: POSITIVE_COUNT },
  }),
  ...inPackage('http2', RANGE_ERROR, {
    'Http2ServerResponse.statusCode': '@IntRange(200, 599)',
    'Http2ServerResponse.writeHead': { statusCode: '@IntRange(200, 599)' },
    'Settings.maxFrameSize': '@IntRange(16384, 16777215)',
    ...each('Settings.', 'headerTableSize initialWindowSize maxConcurrentStreams maxHeaderListSize', COUNT),
  }),
];
