import { typeScriptProblem } from './project/peers.js';

// The rules read the compiler's enums as they load, and would fail there with an error that explains nothing.
const problem = typeScriptProblem();
if (problem !== undefined) throw new Error(problem);
