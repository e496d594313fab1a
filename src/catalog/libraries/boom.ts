import type { CatalogEntry } from '../entry.js';
import { quietResults } from './members.js';

// `boomify` changes the error that it is given, and so do the errors from 500 up.
export const entries: readonly CatalogEntry[] = quietResults(
  '@hapi/boom',
  {
    '': `
      badRequest unauthorized paymentRequired forbidden notFound methodNotAllowed notAcceptable proxyAuthRequired
      clientTimeout conflict resourceGone lengthRequired preconditionFailed entityTooLarge uriTooLong
      unsupportedMediaType rangeNotSatisfiable expectationFailed teapot badData locked failedDependency tooEarly
      preconditionRequired tooManyRequests illegal`,
  },
  'it only builds an error, which must be thrown or returned',
);
