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
  parsers.push('astro-eslint-parser@1.4.0', '@astrojs/compiler@2.13.1');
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

const SIZES = `export enum Size { Small = 's', Large = 'l' }
export const OFF = 0, ON = 1;
export const turn = (/** @IntDef(OFF, ON) */ power: number) => power;
`;
const IMPORT = `import { ON, Size, turn } from './sizes.js';`;
const IS_SIZE = 'Object.values<string>(Size).includes(name)';

/** Each report that is left after `--fix`, with whether it has a suggestion. */
const leftAfterFix = project =>
  project
    .results('--fix')
    .flatMap(({ name, messages }) =>
      messages.map(one => `${name}:${one.line} ${one.suggestions ? 'suggested' : 'none'}`),
    );

const projectFor = (framework, files) =>
  createProject({ ...forSamples(shownIn('setups.md', framework)[0]), 'sizes.ts': SIZES, ...files }, toolchain);

const RENDER_SVELTE = `import fs from 'node:fs';
import { compile } from 'svelte/compiler';
import { render } from 'svelte/server';
import ts from 'typescript';

fs.mkdirSync('out', { recursive: true });
const compilerOptions = { module: 'esnext', target: 'esnext' };
fs.writeFileSync('out/sizes.js', ts.transpileModule(fs.readFileSync('sizes.ts', 'utf8'), { compilerOptions }).outputText);
for (const name of ['Key', 'List']) {
  fs.writeFileSync(\`out/\${name}.js\`, compile(fs.readFileSync(\`\${name}.svelte\`, 'utf8'), { generate: 'server' }).js.code);
  console.log(render((await import(\`./out/\${name}.js\`)).default).body.replace(/<!--.*?-->/g, ''));
}
`;

test('Svelte components render the same after --fix, also with an exported snippet', () => {
  const project = projectFor('Svelte', {
    'render.mjs': RENDER_SVELTE,
    'Key.svelte': `<script module lang="ts">
  export { key };
</script>
<script lang="ts">
  ${IMPORT}
</script>
{#snippet key(names: string[])}
  {names.filter(name => ${IS_SIZE})}
  {turn(1)}
{/snippet}
{@render key(['s', 'x'])}
`,
    'List.svelte': `<script lang="ts">
  ${IMPORT}
  const known = ['l', 'x'].filter(name => ${IS_SIZE});
</script>
{known} {['s', 'x'].filter(name => ${IS_SIZE})} {turn(1)}
`,
  });
  const rendered = () => project.run('node', 'render.mjs');
  const before = rendered();
  expect(before).toMatchObject({ status: 0, stdout: expect.stringMatching(/^s\s+1\s+l s 1\s+$/) });
  expect(leftAfterFix(project).filter(report => report.includes('.svelte'))).toEqual(['Key.svelte:8 none']);
  expect(project.read('Key.svelte')).toContain('turn(ON)');
  expect(project.read('List.svelte')).toContain(`{['s', 'x'].filter(name => SIZE_VALUE_SET.has(name))} {turn(ON)}`);
  expect(rendered()).toEqual(before);
});

test('a fix in a Vue script uses no constant of the other script', () => {
  const project = projectFor('Vue', {
    'Own.vue': `<script setup lang="ts">\n${IMPORT}\nconst known = ['s'].filter(name => ${IS_SIZE});\n</script>\n`,
    'Other.vue': `<script setup lang="ts">
${IMPORT}
</script>
<script lang="ts">
export const sizesIn = (names: string[]) => names.filter(name => ${IS_SIZE});
</script>
`,
  });
  expect(leftAfterFix(project).filter(report => report.includes('.vue'))).toEqual(['Other.vue:5 none']);
  expect(project.read('Own.vue')).toContain('SIZE_VALUE_SET.has(name)');
});

const ASTRO_CONFIG = `import * as astroParser from 'astro-eslint-parser';
import tseslint from 'typescript-eslint';
import enumDiscipline from 'eslint-plugin-enum-discipline';

const parserOptions = { parser: tseslint.parser, project: './tsconfig.json', extraFileExtensions: ['.astro'] };
export default [
  { ...enumDiscipline.configs.recommended, files: ['*.astro'], languageOptions: { parser: astroParser, parserOptions } },
];
`;

test("an Astro page, whose getStaticPaths is moved away from the page's constants, gets only suggestions", () => {
  const page = `---
${IMPORT}
export function getStaticPaths() {
  return [turn(1)].flatMap(() => Object.values(Size).map(size => ({ params: { size } })));
}
---
<p>{Astro.params.size}</p>
`;
  const files = { 'eslint.config.js': ASTRO_CONFIG, 'sizes.ts': SIZES, 'Page.astro': page };
  const project = createProject(files, toolchain);
  expect(leftAfterFix(project)).toEqual(['Page.astro:4 suggested', 'Page.astro:4 suggested']);
  expect(project.read('Page.astro')).toBe(page);
});
