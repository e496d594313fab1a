import { once } from 'node:events';
import { existsSync } from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';

const FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // WebGL in software, so that the results do not depend on the machine's GPU.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const found =
    process.env.CHROMIUM_PATH ??
    ['chromium', 'chromium-browser', 'google-chrome']
      .flatMap(name => folders.map(folder => path.join(folder, name)))
      .find(file => existsSync(file));
  if (!found) throw new Error('Put chromium on PATH, or set CHROMIUM_PATH to its executable.');
  return found;
}

/** Opens a page, served on the loopback address, that has run `script`. */
export async function openPage(script) {
  const executablePath = findChromium();
  const { outputFiles } = await build({ entryPoints: [script], bundle: true, globalName: 'catalog', write: false });
  const server = http.createServer((request, response) => {
    const isScript = request.url === '/script.js';
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? outputFiles[0].text : '<!doctype html><body><script src="/script.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, close: () => browser.close().finally(() => server.close()) };
}
