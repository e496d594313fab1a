import { beforeAll, describe, expect, test } from 'vitest';
import { shownIn } from './support/manual.js';
import { createProject, extendToolchain } from './support/project.js';
import { forSamples, marked, sampleFiles, unmarked, verdictsOf } from './support/verdicts.js';

const indented = code => code.replace(/^/gm, '  ');

// Markup comes first, so a position in the script is not a position in the file.
const VUE = {
  name: 'Vue',
  samples: [
    sampleFiles('vue', code => `<template>\n  <p>größer</p>\n</template>\n\n<script lang="ts">\n${code}\n</script>\n`),
    sampleFiles('setup.vue', code => `<template><p /></template>\n<script setup lang="ts">\n${code}\n</script>\n`),
  ],
  components: {
    'NoScript.vue': '<template>\n  <p>{{ (1).toFixed(2) }}</p>\n</template>\n',
    'EmptyScript.vue': '<script setup lang="ts"></script>\n',
    'TwoScripts.vue': `<script lang="ts">
import { LIST, setMode } from './modes.js';
/** «@IntRange(9, 0)» */
export type First = number;
setMode(«1»);
</script>

<template><p>{{ digit }}</p></template>

<script setup lang="ts">
/** «@IntRange(9, 0)» */
const digit = 1;
setMode(«1»);
</script>
`,
    'ExportedType.vue': `<script lang="ts">
export default {};
</script>

<script setup lang="ts">
/** @IntRange(0, 9) */
export type Digit = number;
const digit: Digit = «10»;
</script>
`,
    'SetupFirst.vue': `<script setup lang="ts">
/** «@IntRange(9, 0)» */
const digit = 1;
setMode(«7»);
</script>

<script lang="ts">
import { setMode } from './modes.js';
/** «@IntRange(9, 0)» */
export type Second = number;
</script>
`,
    'Bound.vue': `<script setup lang="ts">
let digits = 101;
const points: number[] = [];
function move(/** @Size(2) */ point: number[]): void {}
function apply(): string {
  move(points);
  return Math.PI.toFixed(digits);
}
</script>

<template>
  <input v-model.number="digits" @click="points.push(1, 2)" @change="apply" />
</template>
`,
    'Macros.vue': `<template><p @click="setMode(7)" /></template>
<script setup lang="ts" generic="T extends string">
import { LIST, setMode } from './modes.js';
const props = defineProps<{
  /** «@IntRange(9, 0)» */
  digit: number;
  name: T;
}>();
setMode(«1»);
</script>
`,
  },
};

const SVELTE = {
  name: 'Svelte',
  samples: [sampleFiles('svelte', code => `<p>größer</p>\n\n<script lang="ts">\n${indented(code)}\n</script>\n`)],
  components: {
    'NoScript.svelte': '<p>{(1).toFixed(2)}</p>\n',
    'EmptyScript.svelte': '<script lang="ts"></script>\n',
    'TwoScripts.svelte': `<script module lang="ts">
  import { LIST, setMode } from './modes.js';
  /** «@IntRange(9, 0)» */
  export type First = number;
  setMode(«1»);
</script>

<p>{digit}</p>

<script lang="ts">
  /** «@IntRange(9, 0)» */
  const digit = 1;
  setMode(«1»);
</script>
`,
    'Reactive.svelte': `<script lang="ts">
  import { LIST, setMode } from './modes.js';
  export let open = false;
  $: text = Math.PI.toFixed(«101»);
  /** «@IntRange(9, 0)» */
  const digit = 1;
  $: if (open) setMode(«1»);
</script>

<button on:click={() => setMode(«7»)}>{text}</button>
`,
    'Markup.svelte': `<script lang="ts">
  let { name, names }: { name: string; names: string[] } = $props();
  «name.trim()»;
</script>

<p title={name.trim()} class="wide {name.trim()}">{name.trim()} {@html name.trim()}</p>
{#each names.slice(1) as other (other.trim())}
  {@const short = other.trim()}
  <button onclick={() => { «short.trim()»; }}>{other.trim()} {Math.PI.toFixed(«101»)}</button>
{/each}
{#key name.trim()}<input {...{ name: name.trim() }} />{/key}
`,
    'Bound.svelte': `<script lang="ts">
  import { setMode } from './modes.js';
  let digits = 101;
  let mode = $state(7);
  export function apply(): string {
    setMode(mode);
    return Math.PI.toFixed(digits);
  }
</script>

<input type="number" bind:value={digits} />
<input type="number" bind:value={mode} />
`,
  },
};

let toolchain;
beforeAll(() => {
  const parsers = ['vue-eslint-parser@10.5.1', 'svelte-eslint-parser@1.13.0', 'svelte@5.61.1'];
  toolchain = extendToolchain(parsers);
});

describe.each([VUE, SVELTE])('$name', ({ name, samples, components }) => {
  const projectOf = files => createProject({ ...forSamples(shownIn('setups.md', name)[0]), ...files }, toolchain);
  const mapTexts = (files, change) =>
    Object.fromEntries(Object.entries(files).map(([k, text]) => [k, change(text, k)]));

  test('every rule reports, fixes and suggests in a script', () => {
    const project = projectOf(Object.assign({}, ...samples.map(({ files }) => files)));
    expect(verdictsOf(project)).toEqual(Object.assign({}, ...samples.map(({ expected }) => expected)));
  });

  test('reports and fixes land in the right place, however the component is laid out', () => {
    const project = projectOf(mapTexts(components, unmarked));
    const messages = Object.fromEntries(project.results().map(result => [result.name, result.messages]));
    expect(mapTexts(components, (text, file) => marked(unmarked(text), messages[file]))).toEqual(components);

    project.results('--fix');
    const fixed = mapTexts(components, text => unmarked(text.replaceAll('«1»', 'LIST')));
    expect(mapTexts(components, (_, file) => project.read(file))).toEqual(fixed);
  });
});
