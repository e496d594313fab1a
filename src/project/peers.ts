// Checks the versions of TypeScript and ESLint before anything loads them.
import { createRequire } from 'node:module';

/** The version of a package as a file finds it. It loads none of its code, which may be unusable. */
export function installedVersion(name: string, from: string = __filename): string | undefined {
  try {
    return (createRequire(from)(`${name}/package.json`) as { version?: string }).version;
  } catch {
    return undefined;
  }
}

function missing(name: string, spec: string): string {
  return (
    `enum-discipline needs the package ${name}, and cannot find it. ` +
    `Run \`npm install --save-dev ${spec}\`, or with npx, add \`--package ${spec}\`.`
  );
}

/** Why the installed TypeScript cannot serve, and what to do. */
export function typeScriptProblem(): string | undefined {
  const version = installedVersion('typescript');
  if (version === undefined) return missing('typescript', 'typescript@6.0');
  const major = parseInt(version);
  if (major === 5 || major === 6) return undefined;
  return (
    `enum-discipline needs the API of TypeScript 5.0 to 6.0, but it was given typescript ${version}. ` +
    'It brings its own, unless `overrides` or `resolutions` force another. Exempt this package from them, and install again.'
  );
}

/** Why the installed ESLint cannot serve, and what to do. */
export function esLintProblem(): string | undefined {
  const version = installedVersion('eslint');
  if (version === undefined) return missing('eslint', 'eslint');
  if (parseInt(version) >= 9) return undefined;
  return `enum-discipline needs ESLint 9 or 10, but found ${version}. Run \`npm install --save-dev eslint@10\`.`;
}
