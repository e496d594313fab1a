export const Colour = { Red: 0, Green: 1 } as const;
export type Colour = (typeof Colour)[keyof typeof Colour];
export const Shape = { Dot: 0, Box: 1 } as const;

declare function paint(colour: Colour): void;

export function draw(rows: number) {
  paint(Shape.Box); // tsc accepts this
  for (let row = 0; row < rows; row++) {
    for (const colour of Object.values(Colour)) paint(colour);
  }
}
