/** Runs in the page and, from its source, in a Worker. */
function has(name) {
  const [first, member] = name.replace(/^new /, '').split('.');
  return member === undefined ? first in globalThis : member in globalThis[first.toLowerCase()];
}

export async function whereDefined(name) {
  const source = new Blob([`postMessage((${has})(${JSON.stringify(name)}))`]);
  const worker = new Worker(URL.createObjectURL(source));
  const { data } = await new Promise((resolve, reject) =>
    Object.assign(worker, { onmessage: resolve, onerror: reject }),
  );
  worker.terminate();
  return { page: has(name), worker: data };
}
