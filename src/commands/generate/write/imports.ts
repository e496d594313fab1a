// Writes the imports of adapters.
import { isIdentifierText } from '../../../syntax/names.js';
import type { Adapter } from '../shape.js';
import { access, quote } from './code.js';

export interface Imports {
  /** The expression for an adapter, which is imported if it has to be. */
  readonly importOf: (adapter: Adapter) => string;
  readonly declarations: () => string[];
}

export function createImports(specifierOf: (file: string) => string, newName: (wanted: string) => string): Imports {
  const modules = new Map<string, Map<string, string>>();
  const localName = (specifier: string, exported: string): string => {
    const names = modules.get(specifier) ?? new Map<string, string>();
    const local =
      names.get(exported) ?? newName(exported === 'default' || !isIdentifierText(exported) ? 'adapter' : exported);
    modules.set(specifier, names.set(exported, local));
    return local;
  };
  return {
    importOf({ module, path: [first = '', ...members] }) {
      const specifier = module && ('file' in module ? specifierOf(module.file) : module.specifier);
      const root = specifier === undefined ? first : localName(specifier, first);
      const whole = members.reduce(access, root);
      return members.length > 0 ? `${whole}.bind(${members.slice(0, -1).reduce(access, root)})` : whole;
    },
    declarations: () =>
      [...modules].map(([specifier, names]) => {
        const items = [...names].map(([exported, local]) =>
          exported === local ? local : `${isIdentifierText(exported) ? exported : quote(exported)} as ${local}`,
        );
        return `import { ${items.join(', ')} } from ${quote(specifier)};`;
      }),
  };
}
