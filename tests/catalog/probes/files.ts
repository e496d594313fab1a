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

const opening = call => async (scene, mode) => {
  const opened = await call(scene, 'r', mode);
  await (typeof opened === 'number' ? fs.closeSync(opened) : opened.close());
};

const truncating = call => async (scene, length) => {
  await call(scene, length);
  return fs.statSync(scene.file).size;
};

export const limits = {
  ...forms('access', 'access', undefined, withSample({ mode: 0 })),
  ...forms('copyFile', 'copyFile', undefined, copying),
  ...forms('open', 'open', undefined, opening),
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
