import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { argumentsWith, forEach, pureMethods } from '../proof/probe.js';

/** Gives a probe a file of its own, which anyone may read, write and run. */
function onFile(probe) {
  return async (value, place) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'catalog-'));
    const file = path.join(folder, 'file');
    fs.writeFileSync(file, 'text', { mode: 0o777 });
    const handle = await fs.promises.open(file, 'r+');
    try {
      return await probe({ folder, file, handle }, value, place);
    } finally {
      await handle.close();
      fs.rmSync(folder, { recursive: true });
    }
  };
}

/** The four ways to reach one operation, each as `(scene, ...args) => result`. */
function forms(callbacks, promises, handles, probeOf) {
  const target = (name, { file, handle }) => (name.startsWith('f') ? handle.fd : file);
  const sync =
    name =>
    (scene, ...args) =>
      fs[name](target(name, scene), ...args);
  const withCallback =
    name =>
    (scene, ...args) =>
      promisify(fs[name])(target(name, scene), ...args);
  const promised =
    name =>
    ({ file }, ...args) =>
      fs.promises[name](file, ...args);
  const onHandle =
    name =>
    ({ handle }, ...args) =>
      handle[name](...args);
  return {
    ...forEach('fs:', callbacks, name => onFile(probeOf(withCallback(name)))),
    ...forEach('fs:', callbacks.replace(/\w+/g, '$&Sync'), name => onFile(probeOf(sync(name)))),
    ...forEach('fs/promises:', promises, name => onFile(probeOf(promised(name)))),
    ...(handles && forEach('fs/promises:FileHandle.', handles, name => onFile(probeOf(onHandle(name))))),
  };
}

const withSample = sample => call => async (scene, value, place) =>
  void (await call(scene, ...argumentsWith(sample, value, place)));

const copying = call => async (scene, mode) => {
  try {
    await call(scene, path.join(scene.folder, 'copy'), mode);
  } catch (error) {
    // The mode was taken, but most file systems cannot be forced to clone.
    if (mode !== fs.constants.COPYFILE_FICLONE_FORCE || !error.syscall) throw error;
  }
};

const close = opened => (typeof opened === 'number' ? fs.closeSync(opened) : opened.close());

/** Flags that refuse an existing file, or need one, were still read. */
function ignoringSystem(probe) {
  return async (...args) => {
    try {
      await probe(...args);
    } catch (error) {
      if (!error.syscall) throw error;
    }
  };
}

const opening = call =>
  ignoringSystem(async (scene, value, place) =>
    close(await call(scene, ...argumentsWith({ path: '', flags: 'r', mode: 0 }, value, place).slice(1))),
  );

const writing = call => ignoringSystem((scene, flag) => call(scene, 'text', { flag }));

async function streamed(name, file, options) {
  const stream = fs[name](file, options);
  await once(stream, 'open');
  await promisify(done => stream.close(() => done()))();
}

const isPrivate = file => (fs.statSync(file).mode & 0o7777) === 0o600;

/** For a call that makes a file or a folder, with the arguments that follow its name. */
const making = argsOf => call => async (scene, mode) => {
  const file = path.join(scene.folder, 'new');
  const made = await call({ file }, ...argsOf(mode));
  if (made !== undefined) await close(made);
  return isPrivate(file);
};

const changing = call => async (scene, mode) => (await call(scene, mode), isPrivate(scene.file));

const timing =
  call =>
  async (scene, amount, { key }) => {
    await call(scene, amount, amount);
    return fs.statSync(scene.file)[key].toISOString() === '1970-01-01T00:00:01.000Z';
  };

const truncating = call => async (scene, length) => {
  await call(scene, length);
  return fs.statSync(scene.file).size;
};

export const limits = {
  ...forms('access', 'access', undefined, withSample({ mode: 0 })),
  ...forms('copyFile', 'copyFile', undefined, copying),
  ...forms('open', 'open', undefined, opening),
  ...forms('writeFile appendFile', 'writeFile appendFile', undefined, writing),
  ...forEach('fs:', 'createReadStream createWriteStream', name =>
    onFile(ignoringSystem(({ file }, flags) => streamed(name, file, { flags }))),
  ),
  ...forEach('fs:StreamOptions.', 'start highWaterMark', name =>
    onFile(({ file }, value) => streamed('createReadStream', file, { [name]: value })),
  ),
  'fs:MakeDirectoryOptions.mode': onFile(({ folder }, mode) => fs.mkdirSync(folder, { mode, recursive: true })),
  ...forms('chmod fchmod', 'chmod', 'chmod', withSample({ mode: 0 })),
  ...forms('chown fchown lchown', 'chown lchown', 'chown', withSample({ uid: -1, gid: -1 })),
  ...forms('truncate ftruncate', 'truncate', 'truncate', truncating),
  ...forEach('fs:', 'readSync writeSync', name =>
    onFile(
      withSample({ offset: 0, length: 1 })(({ handle }, ...args) => fs[name](handle.fd, Buffer.alloc(4), ...args)),
    ),
  ),
  'fs:RmOptions.maxRetries': onFile(({ file }, maxRetries) => fs.rmSync(file, { maxRetries })),
  'fs:OpenDirOptions.bufferSize': onFile(({ folder }, bufferSize) =>
    fs.opendirSync(folder, { bufferSize }).closeSync(),
  ),
};

const withMode =
  name =>
  (scene, ...args) =>
    fs[name](scene.file, ...args);

export const units = {
  ...forms('chmod fchmod', 'chmod', 'chmod', changing),
  ...forms(
    'open',
    'open',
    undefined,
    making(mode => ['w', mode]),
  ),
  ...forms(
    'mkdir',
    'mkdir',
    undefined,
    making(mode => [mode]),
  ),
  ...forms(
    'writeFile appendFile',
    'writeFile appendFile',
    undefined,
    making(mode => ['', { mode }]),
  ),
  'fs:MakeDirectoryOptions.mode': onFile(making(mode => [{ mode }])(withMode('mkdirSync'))),
  'fs:WriteFileOptions.mode': onFile(making(mode => ['', { mode }])(withMode('writeFileSync'))),
  'fs:StreamOptions.mode': onFile(
    making(mode => [{ mode }])(({ file }, options) => streamed('createWriteStream', file, options)),
  ),
  'fs:StatsBase.mode': onFile(({ file }, mode) => {
    fs.chmodSync(file, '600');
    return (fs.statSync(file).mode & 0o7777) === mode;
  }),
  ...forms('utimes futimes lutimes', 'utimes lutimes', 'utimes', timing),
  ...forEach('fs:StatsBase.', 'atimeMs mtimeMs', name =>
    onFile(({ file }, amount) => {
      const second = new Date('1970-01-01T00:00:01Z');
      fs.utimesSync(file, second, second);
      return fs.statSync(file)[name] === amount;
    }),
  ),
};

/** The module without its references to itself, which a snapshot cannot follow. */
const paths = { ...path, posix: undefined, win32: undefined };

export const pure = {
  ...pureMethods('fs:', 'existsSync', () => [fs, path.join(import.meta.dirname, 'missing')]),
  ...pureMethods('path:', 'basename dirname extname isAbsolute join normalize parse relative resolve', () => [
    paths,
    'a/../b.txt',
    'c',
  ]),
  ...pureMethods('path:', 'format', () => [paths, { name: 'a' }]),
};
