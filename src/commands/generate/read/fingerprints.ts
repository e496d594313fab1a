// Tells whether two branches of written types say the same.
import { conversionsOf, type Alternative, type Bound, type Head } from './alternative.js';
import { idOf, perReader, type Reader } from './reader.js';
import { alternativesOfBound } from './syntax.js';

const MAX_ARGUMENT_DEPTH = 6;

/** By depth. */
const printsOf = perReader<readonly Alternative[], string[]>(() => []);

function ofAll(reader: Reader, alternatives: readonly Alternative[], depth: number): string {
  if (depth > MAX_ARGUMENT_DEPTH) return '';
  const known = printsOf(reader, alternatives);
  // A number stands for the text, which would otherwise multiply in length at each level.
  return (known[depth] ??= String(idOf(reader, alternatives.map(it => fingerprint(reader, it, depth + 1)).join('|'))));
}

/** Equal where two alternatives have the same constraints. */
export function limitsText({ constraints }: Alternative): string {
  const limits = constraints.map(limit => (limit.kind === 'typedef' ? limit.members : [limit]));
  return JSON.stringify(limits, (key, value: unknown) => {
    if (key === 'constant') return undefined;
    return typeof value === 'bigint' ? value.toString() : value;
  });
}

/** Equal where two alternatives say the same, however they were reached. */
export function fingerprint(reader: Reader, alternative: Alternative, depth = 0): string {
  const ofBound = (bound: Bound): string => {
    if (bound.mapped) return JSON.stringify([bound.mapped.key]);
    return depth > MAX_ARGUMENT_DEPTH ? '' : ofAll(reader, alternativesOfBound(reader, bound), depth);
  };
  const ofHead = ({ node, bindings, items }: Head): string => {
    if (items) return `[${items.map(item => ofAll(reader, item, depth)).join()}]`;
    const written =
      'typeArguments' in node && !node.typeArguments ? reader.project.checker.getTypeFromTypeNode(node) : node;
    return `${idOf(reader, written)}<${[...(bindings?.values() ?? [])].map(ofBound).join()}>`;
  };
  const converters = conversionsOf(alternative).map(({ declaration }) => idOf(reader, declaration));
  return `${alternative.heads.map(ofHead).join('&')}${limitsText(alternative)}${converters.join()}`;
}
