// What `capped-process.ts` runs in its child process.
import './load-packs.js';
import { faultsIn } from '../../src/checks/constraints/faults.js';
import plugin from '../../src/index.js';
import { analyse } from './analyse.js';
import { lint } from './lint.js';

const rules = Object.fromEntries(Object.keys(plugin.rules).map(name => [name, 'error']));

const JOBS = {
  reports(text) {
    const messages = lint({ 'main.ts': text }, { rules })['main.ts'];
    return messages.map(({ ruleId, message }) => ruleId?.replace('enum-discipline/', '') ?? message);
  },
  faults(text) {
    const { project, file } = analyse(text);
    return faultsIn(project, file).map(({ node }) => node.getText());
  },
};

process.on('message', ({ job, text }) => process.send(JOBS[job](text)));
