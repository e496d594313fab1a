import fs from 'node:fs';
import path from 'node:path';
import { projectFolder } from './folders.mjs';

/** Declares constraints of every kind in both syntaxes, uses an earlier module's, and has three mistakes. */
function moduleText(index) {
  return `import type { FlagDef, IntDef, IntRange, Size } from 'eslint-plugin-enum-discipline/types';
import * as other from './module${index >> 1}.js';

export const IDLE = 0, BUSY = 1, DONE = 2;
export type State = IntDef<[typeof IDLE, typeof BUSY, typeof DONE]>;
export const Style = { Bold: 1 << 0, Italic: 1 << 1, Under: 1 << 2 } as const;
export type Style = FlagDef<typeof Style>;
/** @FloatRange(0, 1) */
export type Ratio = number;
export enum Lane { Left = 'left', Right = 'right' }

export interface Options {
  /** @IntRange(from=1, to=${100 + index}) */
  retries: number;
  code?: Size<string, 3>;
}

export class Widget {
  state: State = IDLE;
  readonly levels = new Map<string, IntRange<0, 255>>();

  /** @CallSuper @MainThread */
  attach(options: Options): void {
    this.levels.set('retries', Math.min(options.retries, 255));
  }

  /** @CheckResult @param opacity @FloatRange(0, 1) */
  paint(style: Style, opacity: number): Ratio {
    return style & Style.Bold ? 1 : opacity;
  }
}

export function drive(widget: other.Widget, level: IntRange<0, 1023>): number {
  widget.attach({ retries: 3, code: 'abc' });
  if (level < 256) widget.levels.set('level', level);
  widget.levels.set('raw', 256);
  for (let step = 0; step < 8; step++) widget.levels.set(Object.values(Lane).join(), step);
  widget.paint(other.Style.Bold | other.Style.Under, 0.5);
  switch (widget.state) {
    case other.IDLE:
    case other.BUSY:
      return widget.paint(0, level / 1023);
    case other.DONE:
      return 0;
  }
  return widget.state === other.DONE ? 1 : 0;
}
`;
}

export function writeAnnotatedProject(modules) {
  const folder = projectFolder(`annotated-${modules}`);
  for (let index = 0; index < modules; index++)
    fs.writeFileSync(path.join(folder, `src/module${index}.ts`), moduleText(index));
  return folder;
}
