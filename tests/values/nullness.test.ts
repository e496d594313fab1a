import { describe, it } from 'vitest';
import { checker, errors } from '../support/value-rules.js';

const check = checker(
  `
  interface User { name: string; /** @Nullable */ boss: User; /** @NonNull */ team: string; greet(): void }
  /** @Nullable */
  declare function find(): User;
  declare function save(/** @NonNull */ user: User): void;
  declare function log(user: User): void;
  declare const flag: boolean, me: User;
`,
  { rules: errors('nullness'), compilerOptions: { strict: false } },
);

describe('@NonNull', () => {
  it('refuses null and an untested @Nullable', () => {
    check(`
      save(«null»); save(«undefined»); save(flag ? me : «null»); save(me); log(null); save(null as any);
      save(«find()»); save(«me.boss»); save(find() ?? me); save(find() || me); save(find()!);
      me.team = «null»;
      /** @NonNull */
      function current(): User { return «null»; }
      () => { let user = null; if (flag) user = me; else user = me; save(user); };
      () => { const user = flag ? me : null; if (user) save(user); };
    `);
  });

  it('is left to the compiler with strictNullChecks', () => {
    check(`save(«null»); «find()».name;`, { silentWith: { compilerOptions: { strict: true }, allowTypeErrors: true } });
  });
});

describe('@Nullable', () => {
  it('is reported where it is used without a test', () => {
    check(`
      «find()».name; «me.boss».greet(); «find()»['name'];
      () => { const user = find(); return «user».name; };
      () => { const { name } = «find()»; };
      (/** @Nullable */ done: () => void) => «done»();
      (/** @Nullable */ all: User[]) => { for (const user of «all») log(user); };
      (/** @Nullable */ user: User) => { if (flag) «user».greet(); };
    `);
  });

  it('is fine where nothing is read from it', () => {
    check(`
      find()?.name; find()?.boss?.greet(); find()!.name; log(find()); ({ ...find() }); \`\${find()}\`; typeof find();
      (find() ?? me).name; me.boss = null; me.boss = find();
      (/** @Nullable */ done: () => void) => done?.();
      «find()».name;
    `);
  });

  it('is fine after a test or an assignment', () => {
    check(`
      declare function assert(condition: unknown): asserts condition;
      class Admin { name = ''; }
      (/** @Nullable */ user: User) => { if (user) user.greet(); };
      (/** @Nullable */ user: User) => { if (user == null) return; save(user); };
      (/** @Nullable */ user: User) => user !== null && user.name;
      (/** @Nullable */ user: User) => (!user ? '' : user.name);
      (/** @Nullable */ user: User) => { if (user?.name) user.greet(); };
      (/** @Nullable */ user: User) => { if (user instanceof Admin) user.name; };
      (/** @Nullable */ user: User) => { if (typeof user === 'object') user.name; };
      (/** @Nullable */ user: User) => { assert(user); user.greet(); };
      (/** @Nullable */ user: User) => { user ??= me; user.greet(); };
      (/** @Nullable */ user: User) => { if (!user) user = me; user.greet(); };
      (/** @Nullable */ user: User) => { while (user) user = user.boss; };
      (user: User) => { user.boss = me; user.boss.greet(); };
      (user: User) => { if (user.boss) user.boss.greet(); };
      (user: User) => { for (let each = user.boss; each; each = each.boss) each.greet(); };
      (user: User) => user.boss?.greet() ?? user.name;
      (/** @Nullable */ user: User) => «user».greet();
    `);
  });
});
