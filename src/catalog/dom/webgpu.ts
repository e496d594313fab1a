import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { flagDef, intDef, stated } from '../tags.js';

/** The flags of a namespace, from the lowest bit up. lib.dom lacks them, and `@webgpu/types` lacks their values. */
function bits(owner: string, list: string): string[] {
  return stated(owner, Object.fromEntries(names('', list).map((name, index) => [name, 2 ** index])));
}

const BUFFER = bits(
  'GPUBufferUsage',
  'MAP_READ MAP_WRITE COPY_SRC COPY_DST INDEX VERTEX UNIFORM STORAGE INDIRECT QUERY_RESOLVE',
);
const TEXTURE = bits(
  'GPUTextureUsage',
  'COPY_SRC COPY_DST TEXTURE_BINDING STORAGE_BINDING RENDER_ATTACHMENT TRANSIENT_ATTACHMENT',
);

// To run these needs a GPU. The browser's test compares the values.
export const entries: readonly CatalogEntry[] = [
  ...inLib(
    { effect: 'it is refused, or read as other flags', spec: 'WebGPU, the flags of each descriptor' },
    {
      'GPUBufferDescriptor.usage': flagDef(BUFFER),
      ...each(
        '',
        'GPUTextureDescriptor.usage GPUTextureViewDescriptor.usage GPUCanvasConfiguration.usage',
        flagDef(TEXTURE),
      ),
      'GPUBindGroupLayoutEntry.visibility': flagDef(bits('GPUShaderStage', 'VERTEX FRAGMENT COMPUTE')),
      'GPUColorTargetState.writeMask': flagDef(
        bits('GPUColorWrite', 'RED GREEN BLUE ALPHA'),
        stated('GPUColorWrite', { ALL: 15 }),
      ),
      'GPUBuffer.mapAsync': { mode: intDef(bits('GPUMapMode', 'READ WRITE')) },
    },
  ),
  ...inLib(
    { effect: 'it is a validation error', spec: 'WebGPU, Texture Creation ' },
    { 'GPUTextureDescriptor.sampleCount': '@IntDef({1, 4})' },
  ),
];
