import { it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const check = (code, permissions) =>
  expectReports(code, { rules: { 'requires-permission': 'error' }, settings: { permissions } });

const needing = tags =>
  Object.entries(tags)
    .map(([name, args]) => `/** @RequiresPermission(${args}) */ declare function ${name}(): void;`)
    .join('\n');

const API = `const TABS = 'tabs';
  ${needing({ a: '"a"', b: '"b"', tabs: 'TABS', any: 'anyOf={"a", "b"}', all: 'allOf={"a", "b"}' })}
  ${needing({ wide: 'anyOf={"a", "b", "c"}', sometimes: 'value="z", conditional=true', broken: 'anyOf={}' })}`;

it('takes what the setting grants', () =>
  void check(`${API} a(); «b»(); tabs(); any(); «all»(); wide(); sometimes(); broken();`, ['a', 'tabs']));

it("takes what the caller's own tags ask for", () =>
  void check(`${API}
    «a»(); «any»();
    /** @RequiresPermission("a") */ function one() { a(); any(); «all»(); return () => a(); }
    /** @RequiresPermission(allOf={"a", "b"}) */ const both = () => { a(); b(); any(); all(); «tabs»(); };
    /** @RequiresPermission(anyOf={"a", "b"}) */ function either() { «a»(); any(); wide(); «all»(); }
    /** @RequiresPermission(anyOf={"a", "b", "c"}) */ function loose() { «any»(); }
    /** @RequiresPermission("a") */ class Both { /** @RequiresPermission("b") */ run() { all(); } }`));

it('asks where code runs', () =>
  void check(`${API}
    /** @RequiresPermission("a") */ class Tabs { count = 0; query() {} get active() { return 1; } }
    interface Port { /** @RequiresPermission("a") */ send(): void; /** @RequiresPermission("a") */ url: string }
    class Own implements Port { url = ''; send() { a(); } }
    declare const all_: Tabs, own: Own, port: Port;
    new «Tabs»(); all_.«query»(); all_.«active»; own.«send»(); port.«url»; const { «url» } = port;
    [a, all_.count, Tabs, port.send];`));

it('lets a host pattern cover the narrower ones', () => {
  const hosts = needing({
    exact: '"https://example.com/*"',
    below: '"https://api.example.com/v1/*"',
    plain: '"http://example.com/*"',
    lookalike: '"https://badexample.com/*"',
    port: '"http://localhost:8080/*"',
  });
  const patterns = ['https://*.example.com/*', '*://localhost/*'];
  check(`${hosts} exact(); below(); «plain»(); «lookalike»(); port();`, patterns);
  check(`${hosts} ${API} exact(); plain(); «tabs»();`, ['<all_urls>']);
});
