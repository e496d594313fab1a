/**
 * JSON-RPC over a process's standard streams, framed as the Language Server Protocol asks.
 * `onMessage` gets the other side's requests and notifications, and returns the answer.
 */
export function connect(child, onMessage) {
  const waiting = new Map();
  let nextId = 0;
  let unread = Buffer.alloc(0);

  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  function receive({ id, method, params, result, error }) {
    if (method !== undefined) {
      const answer = onMessage(method, params);
      if (id !== undefined) send({ id, result: answer ?? null });
      return;
    }
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    if (error) reject(new Error(error.message));
    else resolve(result);
  }

  child.stdout.on('data', chunk => {
    unread = Buffer.concat([unread, chunk]);
    for (let blank; (blank = unread.indexOf('\r\n\r\n')) >= 0;) {
      const start = blank + '\r\n\r\n'.length;
      const end = start + Number(/Content-Length: (\d+)/i.exec(unread.toString('ascii', 0, blank))[1]);
      if (unread.length < end) return;
      const message = JSON.parse(unread.toString('utf8', start, end));
      unread = unread.subarray(end);
      receive(message);
    }
  });

  child.on('exit', code => {
    for (const { reject } of waiting.values()) reject(new Error(`The server exited with code ${code}.`));
  });

  return {
    notify: (method, params) => send({ method, params }),
    request: (method, params) =>
      new Promise((resolve, reject) => {
        waiting.set(++nextId, { resolve, reject });
        send({ id: nextId, method, params });
      }),
  };
}
