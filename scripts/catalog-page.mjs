// Writes docs/catalog.md from the built catalog. With --check, writes nothing and exits 1 if the page is stale.
import fs from 'node:fs';
import path from 'node:path';
import prettier from 'prettier';
import { LIT } from '../dist/catalog/libraries/index.js';
import { entriesOfPack } from '../dist/catalog/pack.js';
import { PLATFORMS } from '../dist/catalog/platforms.js';

const packs = [...PLATFORMS, LIT];
const families = Object.fromEntries(packs.map(pack => [pack.title, entriesOfPack(pack)]));

const PAGE = path.join(import.meta.dirname, '../docs/catalog.md');
const MOST_MEMBERS = 7;

const code = text => `\`${text}\``;

/** A typedef's members by their last names, and only the first few of a long list. */
function shortened(tags) {
  return tags.replace(/\{(.*?)\}/g, (_, list) => {
    const members = list.split(', ').map(member => member.replace(/^[\w.]+\.| = .*/g, ''));
    if (members.length <= MOST_MEMBERS) return `{${members.join(', ')}}`;
    return `{${members.slice(0, 3).join(', ')}, … ${members.length - 3} more}`;
  });
}

/** `#2` for the second argument, and `#2.status` for a property of it. */
const label = key => key.replace(/^\d+/, position => `#${Number(position) + 1}`);

function valuesText(values, name) {
  if (!Array.isArray(values)) return values;
  const shown = values.map(value =>
    code(typeof value === 'number' && name.startsWith('WebGL') ? `0x${value.toString(16)}` : value),
  );
  return shown.length > MOST_MEMBERS
    ? `${shown.slice(0, 3).join(', ')} or ${shown.length - 3} more`
    : shown.join(' or ');
}

/** When an entry holds, as clauses that follow its effect. */
function remarksOn({ name, when = {}, unless, refusesFractions, countsBytes, callback, spec }) {
  return [
    ...Object.entries(when).map(([key, values]) => `if ${code(label(key))} is ${valuesText(values, name)}`),
    callback !== undefined && 'if the callback has no effect',
    unless && `not with a global ${unless.map(code).join(' or ')}`,
    refusesFractions && 'for a fraction too',
    countsBytes && 'in bytes',
    spec && `not run, see ${spec}`,
  ].filter(Boolean);
}

/** An entry as one `{ owner, member, tags, effect }` for each tag text that it holds. */
function placesOf(entry) {
  const { name, package: source, tags, params = {}, overload, effect } = entry;
  const remarks = remarksOn(entry);
  const [, owner = '', member] = /^(?:(.*)\.)?(.*)$/.exec(name.replace('.prototype', ''));
  const place = (text, keys) => ({
    owner: source && owner ? `${owner} (${source})` : (source ?? owner),
    member: keys.length > 0 ? `${member}(${keys.join(', ')})` : member,
    tags: text,
    effect: remarks.length > 0 ? `${effect} (${remarks.join('; ')})` : effect,
  });
  const keysByTags = groupBy(Object.keys(params), key => params[key]);

  return [
    ...(tags ? [place(tags, overload ? [`… ${overload}`] : [])] : []),
    ...[...keysByTags].map(([text, keys]) => place(text, keys.map(label))),
  ];
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** Owners that have the same members share a line. */
function linesOf(places) {
  const owners = [...groupBy(places, place => place.owner)].map(([owner, own]) => ({
    owner,
    members: own.map(({ member }) => code(member)).join(', '),
  }));
  return [...groupBy(owners, ({ members }) => members)].map(([members, same]) => {
    const names = same.map(({ owner }) => owner || 'global').join(', ');
    return `  - ${names.replaceAll('_', '\\_')}: ${members}`;
  });
}

function sectionOf([family, entries]) {
  const groups = groupBy(entries.flatMap(placesOf), ({ tags, effect }) => `${tags} ${effect}`);
  const items = [...groups.values()].flatMap(places => [
    `- ${code(shortened(places[0].tags))}: ${places[0].effect}`,
    ...linesOf(places),
  ]);
  return `## ${family}\n\n${items.join('\n')}`;
}

const countOf = entries => new Set(entries.map(entry => `${entry.package} ${entry.name}`)).size;
const anchorOf = family => family.toLowerCase().replaceAll('.', '').replaceAll(' ', '-');

const page = `# The catalog

<!-- Generated from src/catalog by scripts/catalog-page.mjs. -->

The plugin knows these constraints on ${countOf(Object.values(families).flat())} members of the platform, so it reports their misuse in a project with no
annotations. Other libraries have [packs](packs.md). To turn them all off, set \`catalog: false\` in \`settings['enum-discipline']\`.

| Family | Members |
| --- | --: |
${Object.entries(families)
  .map(([family, entries]) => `| [${family}](#${anchorOf(family)}) | ${countOf(entries)} |`)
  .join('\n')}

Each item below gives a tag, what happens to code that breaks it, and the members that carry it. Parentheses hold the
constrained parameters, by name or by position (\`#2\` is the second). \`(… name)\` means only the overloads with that
parameter. Where an \`@IntRange\` does not say "for a fraction too", the fraction is cut off and the rest is judged.

\`npm test\` and \`npm run test:browser\` run every item in Node or in Chromium, unless it names a specification instead.
A limit is run at its boundary, just past it, far past it and with a fraction, and must have the stated effect.
A unit is run with an amount in each of the two units. The browser test finds Chromium on \`PATH\` or in \`CHROMIUM_PATH\`.

## What is left out

| Code | Why it is not reported |
| --- | --- |
| \`list.slice(-1)\`, \`date.setMonth(12)\`, \`view.setUint8(0, -1)\` | Counting from the end, rolling over and wrapping are idioms. |
| \`video.playbackRate = 20\`, \`process.exit(256)\` | The limit differs between engines or operating systems. |
| \`JSON.parse(text);\`, \`date.toISOString();\`, \`date.toLocaleString(locale);\` | They are called to see whether they throw. |
| \`cell.colSpan = 9999\`, \`setTimeout(task, -1)\`, \`video.currentTime = -1\` | The value asks for the limit, and gets it. |
| \`timingSafeEqual(a, a);\`, \`scryptSync(password, salt, 64);\` | They are called to spend the time that a real check takes. |
| \`createCipheriv(name, key, iv)\` with a key from elsewhere | Bytes are counted only for constants, hashes, derived keys and new buffers. |
| \`gl.bindBuffer(gl2.UNIFORM_BUFFER, buffer)\` on WebGL 1 | One list holds the values of both versions and of the extensions. |

${Object.entries(families).map(sectionOf).join('\n\n')}
`;

const text = await prettier.format(page, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE });
if (!process.argv.includes('--check')) {
  fs.writeFileSync(PAGE, text);
} else if (!fs.existsSync(PAGE) || fs.readFileSync(PAGE, 'utf8') !== text) {
  console.error('docs/catalog.md is stale. Run `npm run build && node scripts/catalog-page.mjs`.');
  process.exitCode = 1;
}
