import type { FlagDef, IntDef } from 'eslint-plugin-enum-discipline/types';

const Mode = { Standard: 0, List: 1, Tabs: 2 } as const;
const Show = { Logo: 1 << 0, Home: 1 << 1, Title: 1 << 2 } as const;

export class Bar {
  mode: IntDef<typeof Mode> = Mode.Standard;
  shown: FlagDef<typeof Show> = 0;

  /** @CallSuper */
  attach(): void {
    this.shown = Show.Logo || Show.Title;
  }
}

export class TabBar extends Bar {
  override attach(): void {
    this.mode = 2;
  }
}
