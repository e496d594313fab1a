import type { CatalogEntry } from '../entry.js';
import { quietResults, results } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results(
    'joi',
    {
      AnySchema: `
        allow alter artifact cache cast concat custom default description disallow empty equal error example exist
        external failover forbidden fork id invalid keep label message messages meta not note only optional options
        prefs preferences presence raw required rule shared strict strip tag tailor unit valid warning when`,
      BooleanSchema: 'falsy sensitive truthy',
      NumberSchema: 'greater integer less max min multiple negative port positive precision sign unsafe',
      StringSchema: `
        alphanum base64 case creditCard dataUri domain email guid hex hostname insensitive ip isoDate isoDuration
        length lowercase max min normalize pattern regex replace token trim truncate uppercase uri uuid`,
      SymbolSchema: 'map',
      ArraySchema: 'has items length max min ordered single sort sparse unique',
      ObjectSchema: `
        and append assert instance keys length max min nand or oxor pattern ref regex rename schema unknown with
        without xor`,
      BinarySchema: 'encoding min max length',
      DateSchema: 'greater iso less min max timestamp',
      FunctionSchema: 'arity class minArity maxArity',
      AlternativesSchema: 'conditional match try',
    },
    'it returns a new schema and leaves this one unchanged',
  ),
  ...quietResults(
    'joi',
    {
      AnySchema: 'validate',
    },
    'it reports a mismatch in its result and does not throw',
  ),
];
