import ts from 'typescript';
import { declarationsOfEntry } from '../../../src/contracts/entries/resolution.js';
import { mayReachContract } from '../../../src/prefilter/prefilter.js';
import { projectOf } from '../../../src/project/project.js';
import { defaultSettings } from '../../../src/project/settings.js';
import { calleeOf } from '../../../src/symbols/callees.js';
import { holderOf } from '../../../src/syntax/declarations.js';
import { VIRTUAL } from '../../support/program.js';

const ARGUMENTS = `(${Array(16).fill('x')})`;

function topicsOf({ params, tags = '' }) {
  return [...(params ? ['argument'] : []), ...(tags.includes('@CheckResult') ? ['result'] : [])];
}

/** Ways to call what an entry names. Those that the declarations do not allow resolve to nothing, and are dropped. */
function spellingsOf(entry, id) {
  const keyword = entry.name.startsWith('new ') ? 'new ' : '';
  const path = entry.name.replace(/^new /, '').replace('.prototype', '');
  const [first, ...rest] = path.split('.');
  const [owner, member] = [path.split('.').slice(0, -1).join('.'), path.split('.').at(-1)];
  const from = `'${entry.package}'`;
  const imports = [`import * as all${id} from ${from};`, `import main${id}, { ${first} as one${id} } from ${from};`];
  const roots = entry.package ? [`all${id}.`, `main${id}.`] : ['', 'globalThis.', 'window.'];
  const types = ['', '<any>', '<any, any>'].map(args => `${entry.package ? `all${id}.` : ''}${owner}${args}`);
  const callees = [...roots.map(root => root + path), ...(entry.package ? [[`one${id}`, ...rest].join('.')] : [])];
  const objects = owner && !keyword ? types.map((type, at) => [`object${id}_${at}`, type]) : [];
  return [
    ...(entry.package ? imports : []),
    ...objects.flatMap(([name, type]) => [
      `declare const ${name}: ${type};`,
      `${name}.${member}${ARGUMENTS}; // ${id}`,
    ]),
    ...callees.flatMap((callee, at) => [
      `${keyword}${callee}${ARGUMENTS}; // ${id}`,
      `const copy${id}_${at} = ${callee};`,
      `${keyword}copy${id}_${at}${ARGUMENTS}; // ${id}`,
    ]),
  ];
}

/** Calls each entry in every spelling. Gives the calls that the prefilter dismisses, and the entries that none runs. */
export function callEach(all, programOf) {
  const entries = all.filter(entry => topicsOf(entry).length > 0);
  const text = ['declare const x: any;', ...entries.flatMap(spellingsOf)].join('\n');
  const program = programOf(text);
  const project = projectOf(program, defaultSettings(VIRTUAL));
  const { statements } = program.getSourceFiles().find(file => file.text === text);

  const calls = statements.filter(ts.isExpressionStatement).flatMap(({ expression: call, end }) => {
    const entry = entries[parseInt(text.slice(end + ' // '.length, end + 12))];
    const declarations = declarationsOfEntry(project, entry);
    const runsIt = calleeOf(project, call)?.overloads.some(
      ({ declaration }) => declaration && (declarations.has(declaration) || declarations.has(holderOf(declaration))),
    );
    return runsIt ? { call, entry } : [];
  });
  const reached = new Set(calls.map(({ entry }) => entry));
  return {
    dismissed: calls
      .filter(({ call, entry }) => !topicsOf(entry).every(topic => mayReachContract(project, call, topic)))
      .map(({ call, entry }) => `${entry.name} as ${call.expression.getText()}`),
    unreached: entries.filter(entry => !reached.has(entry)).map(({ name }) => name),
  };
}
