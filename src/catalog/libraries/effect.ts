import type { CatalogEntry } from '../entry.js';
import { quietResults } from './members.js';

// The names go through the namespace `Effect`, since other modules have functions of the same names that do act.
export const entries: readonly CatalogEntry[] = quietResults(
  'effect',
  {
    Effect: `
      succeed fail die dieMessage sync suspend try promise tryPromise async gen sleep log logDebug logInfo logWarning
      logError logFatal logTrace all forEach map flatMap andThen tap tapError mapError catchAll catchTag orDie orElse
      retry repeat timeout fork forkDaemon forkScoped provide scoped ensuring addFinalizer acquireRelease annotateLogs
      annotateCurrentSpan catch catchCause catchDefect catchTags callback failCause forkChild forkDetach forkIn result
      ignore`,
  },
  'it only describes an effect, which must be yielded or run',
);
