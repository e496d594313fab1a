import { it } from 'vitest';
import { expectReports } from '../support/marked.js';

it('lets a test pass a wrong value to see it refused', () => {
  const code = `declare function expect(subject: unknown): { toThrow(): void; not: { toThrow(): void } };
    declare function digit(n: IntRange<0, 9>): void;
    expect(() => 'a'.repeat(-1)).toThrow();
    const act = () => (1).toFixed(101);
    expect(act).toThrow();
    expect('a'.repeat(«-1»));
    expect(() => digit(10)).toThrow();
    expect(() => digit(«10»)).not.toThrow();`;
  expectReports(code, { rules: { 'int-range': 'error' } });
});
