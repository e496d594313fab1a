// Lints one folder with one set-up and prints the figures. Each run has a process of its own, so that no cache is warm.
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import plugin from '../../dist/entry.js';

const YARDSTICK = '@typescript-eslint/no-unsafe-enum-comparison';
const SETUPS = {
  alone: [plugin.configs.recommended],
  yardstick: [{ rules: { [YARDSTICK]: 'error' } }],
  together: [...tseslint.configs.recommendedTypeChecked, plugin.configs.recommended],
};

const [folder, setup] = process.argv.slice(2);
const isMeasured = rule => (setup === 'yardstick' ? rule === YARDSTICK : rule?.startsWith('enum-discipline/'));
const typed = {
  files: ['**/*.{ts,js}'],
  languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: folder } },
};
const eslint = new ESLint({
  cwd: folder,
  overrideConfigFile: true,
  overrideConfig: [tseslint.configs.base, ...SETUPS[setup], typed],
  allowInlineConfig: false,
  stats: true,
});

const start = performance.now();
const results = await eslint.lintFiles('src');
const total = performance.now() - start;

let [ruleTime, reports] = [0, 0];
for (const { stats, messages } of results) {
  for (const [rule, time] of Object.entries(stats.times.passes[0].rules ?? {}))
    if (isMeasured(rule)) ruleTime += time.total;
  reports += messages.filter(({ ruleId }) => isMeasured(ruleId)).length;
}
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ files: results.length, ruleTime, otherTime: total - ruleTime, megabytes, reports }));
