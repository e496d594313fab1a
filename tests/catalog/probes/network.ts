// Every socket here is bound to the loopback address, and talks only to a server that the probe starts.
import dgram from 'node:dgram';
import dns from 'node:dns';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { promisify } from 'node:util';
import { forEach, pureMethods, truncating, using } from '../proof/probe.js';

const HOST = '127.0.0.1';

/** The port that a socket got. A port that is in use was still taken for a valid one. */
async function boundPort(socket, port, bind) {
  try {
    bind(socket);
    await once(socket, 'listening');
    return Math.trunc(port) === 0 ? 0 : socket.address().port;
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    return error.port & 0xffff;
  } finally {
    socket.close();
  }
}

async function onUdpSocket(use) {
  const socket = dgram.createSocket('udp4').bind(0, HOST);
  await once(socket, 'listening');
  try {
    use(socket);
  } finally {
    socket.close();
  }
}

async function onHttp2Response(use) {
  const server = http2.createServer().listen(0, HOST);
  await once(server, 'listening');
  const client = http2.connect(`http://${HOST}:${server.address().port}`);
  client.request().resume().end();
  const [, response] = await once(server, 'request');
  try {
    use(response);
  } finally {
    response.end();
    await promisify(done => client.close(done))();
    server.close();
  }
}

const response = () => new http.ServerResponse(new http.IncomingMessage(new net.Socket()));

// `lookup` answers an address with itself and asks no one.
export const limits = {
  'net:Server.listen': port => boundPort(net.createServer(), port, server => server.listen(port, HOST)),
  'net:ListenOptions.port': port => boundPort(net.createServer(), port, server => server.listen({ port, host: HOST })),
  'net:SocketAddressInitOptions.port': port => new net.SocketAddress({ port }).port,
  'net:Socket.setTimeout': using(timeout => new net.Socket().setTimeout(timeout).destroy()),
  'net:BlockList.addSubnet': using(prefix => new net.BlockList().addSubnet('::1', prefix, 'ipv6')),
  'dgram:Socket.bind': port => boundPort(dgram.createSocket('udp4'), port, socket => socket.bind(port, HOST)),
  'dgram:BindOptions.port': port =>
    boundPort(dgram.createSocket('udp4'), port, socket => socket.bind({ port, address: HOST })),
  ...forEach(
    'dgram:Socket.',
    'setTTL setMulticastTTL setRecvBufferSize setSendBufferSize',
    name => value => onUdpSocket(socket => socket[name](value)),
  ),
  'dns:lookup': using(family => promisify(dns.lookup)(HOST, family)),
  'dns:LookupOptions.family': using(family => promisify(dns.lookup)(HOST, { family })),
  'dns/promises:lookup': using(family => dns.promises.lookup(HOST, family)),
  'http:ServerResponse.statusCode': using(statusCode => Object.assign(response(), { statusCode }).end()),
  'http:ServerResponse.writeHead': using(statusCode => response().writeHead(statusCode)),
  ...forEach('http:ServerOptions.', 'requestTimeout headersTimeout keepAliveTimeout maxHeaderSize', name =>
    truncating(using(value => http.createServer({ [name]: value }))),
  ),
  'http:AgentOptions.maxTotalSockets': maxTotalSockets => new http.Agent({ maxTotalSockets }).maxTotalSockets,
  'http:setMaxIdleHTTPParsers': http.setMaxIdleHTTPParsers,
  'http2:Http2ServerResponse.statusCode': statusCode => onHttp2Response(reply => Object.assign(reply, { statusCode })),
  'http2:Http2ServerResponse.writeHead': statusCode => onHttp2Response(reply => reply.writeHead(statusCode)),
  ...forEach(
    'http2:Settings.',
    'maxFrameSize headerTableSize initialWindowSize maxConcurrentStreams maxHeaderListSize',
    name => using(value => http2.getPackedSettings({ [name]: value })),
  ),
};

export const pure = pureMethods('net:', 'isIP isIPv4 isIPv6', () => [net, 'not an address']);
