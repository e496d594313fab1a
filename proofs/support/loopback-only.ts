// No probe has a reason to leave this machine, so a library that tries is stopped.
import net from 'node:net';

const { connect } = net.Socket.prototype;

net.Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = typeof first === 'object' ? first.host : second;
  if (host !== '127.0.0.1') throw new Error(`A probe tried to connect to ${host}.`);
  return connect.apply(this, args);
};
