declare module 'lineclip' {
  export function clipPolygon(
    points: [number, number][],
    box: [number, number, number, number],
  ): [number, number][];
}
