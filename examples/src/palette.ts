enum Color {
  Red = 'red',
  Green = 'green',
  Blue = 'blue',
}

export function stripes(count: number): string[] {
  return Array.from({ length: count }, (_, index) => Object.values(Color)[index % 3]);
}

export function isColor(text: string): text is Color {
  return Object.values(Color).includes(text as Color);
}
