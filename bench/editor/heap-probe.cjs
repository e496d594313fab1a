// Loaded into the language server, to tell the parent process how much of its heap is still reachable.
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
