import { onFractionsToo, ONLY_RETURNS, OTHER_TIME, RANGE_ERROR, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage, names } from '../tables.js';
import { CHECK_RESULT, COUNT, flagDef, MILLIS, POSITIVE_COUNT, SECONDS, stated, stringDef } from '../tags.js';

const ACCESS = { mode: flagDef(stated('constants', { F_OK: 0, R_OK: 4, W_OK: 2, X_OK: 1 })) };
const COPY = {
  mode: flagDef(stated('constants', { COPYFILE_EXCL: 1, COPYFILE_FICLONE: 2, COPYFILE_FICLONE_FORCE: 4 })),
};

// Past the first three, their values differ between operating systems.
const OPEN = {
  flags: flagDef(
    stated('constants', { O_RDONLY: 0, O_WRONLY: 1, O_RDWR: 2 }),
    names(
      'constants.',
      `O_CREAT O_EXCL O_NOCTTY O_TRUNC O_APPEND O_DIRECTORY O_NOATIME O_NOFOLLOW O_SYNC
      O_DSYNC O_SYMLINK O_DIRECT O_NONBLOCK UV_FS_O_FILEMAP`,
    ),
  ),
};

/** A mode copied from `stat` has bits above 0o7777, and works. */
const MODE = { mode: COUNT };

/** -1 keeps the owner. */
const ID = '@IntRange(-1, 4294967295)';
const OWNER = { uid: ID, gid: ID };

const FILE_MODE = '@FileMode';
const OTHER_MODE = 'a decimal number sets other permissions';
const TIMES = each('', 'atime mtime', SECONDS);
const LETTERS = stringDef('r r+ rs sr rs+ sr+ w wx xw w+ wx+ xw+ a ax xa a+ ax+ xa+ as sa as+ sa+');
const WHOLE = onFractionsToo(RANGE_ERROR);

const OTHER_FLAGS = 'it throws or is read as other flags';
const OPEN_FLAGS = { effect: 'it is read as other flags', spec: 'Node.js, File system, File open constants' };

export const files: readonly CatalogEntry[] = [
  ...inPackage('fs', OTHER_FLAGS, {
    ...each('', 'access accessSync', ACCESS),
    ...each('', 'copyFile copyFileSync', COPY),
  }),
  ...inPackage('fs/promises', OTHER_FLAGS, { access: ACCESS, copyFile: COPY }),
  ...inPackage('fs', OPEN_FLAGS, each('', 'open openSync', OPEN)),
  ...inPackage('fs/promises', OPEN_FLAGS, { open: OPEN }),
  ...inPackage(
    'fs',
    { effect: TYPE_ERROR, when: {} },
    {
      ...each('', 'open openSync', { 1: LETTERS }),
      ...each('', 'writeFile writeFileSync appendFile appendFileSync', { '2.flag': LETTERS }),
      ...each('', 'createReadStream createWriteStream', { '1.flags': LETTERS }),
    },
  ),
  ...inPackage(
    'fs/promises',
    { effect: TYPE_ERROR, when: {} },
    { open: { 1: LETTERS }, ...each('', 'writeFile appendFile', { '2.flag': LETTERS }) },
  ),
  ...inPackage('fs', WHOLE, {
    ...each('', 'chmod chmodSync fchmod fchmodSync open openSync', MODE),
    ...each('', 'chown chownSync fchown fchownSync lchown lchownSync', OWNER),
    readSync: { offset: COUNT },
    writeSync: { offset: COUNT, length: COUNT },
    ...each('', 'MakeDirectoryOptions.mode RmOptions.maxRetries StreamOptions.start', COUNT),
    'OpenDirOptions.bufferSize': POSITIVE_COUNT,
  }),
  ...inPackage('fs', RANGE_ERROR, { readSync: { length: COUNT } }),
  ...inPackage('fs', onFractionsToo(TYPE_ERROR), { 'StreamOptions.highWaterMark': COUNT }),
  ...inPackage('fs/promises', WHOLE, {
    ...each('', 'chmod open FileHandle.chmod', MODE),
    ...each('', 'chown lchown FileHandle.chown', OWNER),
  }),
  ...inPackage('fs', OTHER_MODE, {
    ...each('', 'chmod chmodSync fchmod fchmodSync open openSync', { mode: FILE_MODE }),
    ...each('', 'mkdir mkdirSync', { options: FILE_MODE }),
    ...each('', 'MakeDirectoryOptions.mode WriteFileOptions.mode   StreamOptions.mode StatsBase.mode', FILE_MODE),
  }),
  ...inPackage('fs/promises', OTHER_MODE, {
    ...each('', 'chmod open FileHandle.chmod', { mode: FILE_MODE }),
    mkdir: { options: FILE_MODE },
  }),
  ...inPackage(
    'fs/promises',
    { effect: OTHER_MODE, when: {} },
    each('', 'writeFile appendFile', { '2.mode': FILE_MODE }),
  ),
  ...inPackage('fs', OTHER_TIME, {
    ...each('', 'utimes utimesSync futimes futimesSync lutimes lutimesSync', TIMES),
    ...each('StatsBase.', 'atimeMs mtimeMs', MILLIS),
  }),
  ...inPackage('fs/promises', OTHER_TIME, each('', 'utimes lutimes FileHandle.utimes', TIMES)),
  ...inPackage('fs', 'the file is emptied', each('', 'truncate truncateSync ftruncate ftruncateSync', { len: COUNT })),
  ...inPackage('fs/promises', 'the file is emptied', each('', 'truncate FileHandle.truncate', { len: COUNT })),
  ...inPackage('fs', 'it answers a missing file with false and does not throw', { existsSync: CHECK_RESULT }),
  ...inPackage(
    'path',
    ONLY_RETURNS,
    each('', 'basename dirname extname format isAbsolute join normalize parse relative resolve', CHECK_RESULT),
  ),
];
