// Between latitude and Web Mercator's y, both in degrees.

export const toMercator = (lat: number) =>
  (Math.asinh(Math.tan((lat * Math.PI) / 180)) * 180) / Math.PI;
export const fromMercator = (y: number) =>
  (Math.atan(Math.sinh((y * Math.PI) / 180)) * 180) / Math.PI;
