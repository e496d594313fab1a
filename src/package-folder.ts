import path from 'node:path';

/** The folder of this package. The bundle lies beside this file, so `__dirname` is right here and nowhere deeper. */
export const PACKAGE_FOLDER = path.dirname(__dirname);

/** The folder of the code that is running. */
export const CODE_FOLDER = __dirname;
