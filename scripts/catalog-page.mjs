// Writes docs/catalog.md from the built catalog. With --check, writes nothing and exits 1 if the page is stale.
import fs from 'node:fs';
import path from 'node:path';
import prettier from 'prettier';
import { PACKS } from '../dist/catalog/index.js';
import { entriesOfPack } from '../dist/catalog/pack.js';

const families = Object.fromEntries(PACKS.map(pack => [pack.title, entriesOfPack(pack)]));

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

/** An entry as one `{ owner, member, tags, effect }` for each tag text that it holds. */
function placesOf({ name, package: source, tags, params = {}, overload, effect, spec }) {
  const [, owner = '', member] = /^(?:(.*)\.)?(.*)$/.exec(name.replace('.prototype', ''));
  const place = (text, keys) => ({
    owner: source && owner ? `${owner} (${source})` : (source ?? owner),
    member: keys.length > 0 ? `${member}(${keys.join(', ')})` : member,
    tags: text,
    effect: spec ? `${effect} (not run; see ${spec})` : effect,
  });
  const keysByTags = groupBy(Object.keys(params), key => params[key]);
  const label = key => (/^\d+$/.test(key) ? `#${Number(key) + 1}` : key);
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
annotations. To turn them off, set \`catalog: false\` in \`settings['enum-discipline']\`.

| Family | Members |
| --- | --: |
${Object.entries(families)
  .map(([family, entries]) => `| [${family}](#${anchorOf(family)}) | ${countOf(entries)} |`)
  .join('\n')}

Each item below gives a tag, what happens to code that breaks it, and the members that carry it. Parentheses hold the
constrained parameters, by name or by position (\`#2\` is the second). \`(… name)\` means only the overloads with that
parameter.

\`npm test\` and \`npm run test:browser\` run every item in Node or in Chromium, unless it names a specification instead.
A limit is run at its boundary and just past it. The browser test finds Chromium on \`PATH\` or in \`CHROMIUM_PATH\`.

## What is left out

| Code | Why it is not reported |
| --- | --- |
| \`list.slice(-1)\`, \`date.setMonth(12)\`, \`view.setUint8(0, -1)\` | Counting from the end, rolling over and wrapping are idioms. |
| \`video.playbackRate = 20\`, \`process.exit(256)\` | The limit differs between engines or operating systems. |
| \`JSON.parse(text);\`, \`date.toISOString();\`, \`date.toLocaleString(locale);\` | They are called to see whether they throw. |
| \`gl.texParameteri(target, gl.TEXTURE_WRAP_S, gl.LINEAR)\` | What is valid depends on another argument. |
| \`gain.exponentialRampToValueAtTime(0, end)\` | No tag says "anything but 0". |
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
