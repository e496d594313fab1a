// Usage: npm run bench -- schemas [parsing | generating]
const PARTS = ['parsing', 'generating'];
const chosen = process.argv.slice(2);
if (chosen.some(part => !PARTS.includes(part))) throw new Error(`Choose among ${PARTS.join(' and ')}.`);
for (const part of chosen.length > 0 ? chosen : PARTS) await import(`./${part}.mjs`);
