// The codes of the European grid's cells, which name a cell's size and its south-west corner.
import type { Point } from '../../../../geo/bounds.ts';

export interface GridCell {
  /** undefined for a short code outside the European grid: some national grids write theirs alike. */
  crs: string | undefined;
  sideM: number;
  centre: Point;
}

const LONG = /CRS(\d{4,5})RES(\d+)mN(\d+)E(\d+)$/i;
const SHORT = /(?<![\d.])(\d+)(k?m)(?:N(\d+)E(\d+)|E(\d+)N(\d+))$/i;

/** Reads `CRS3035RES1000mN3072000E4256000`, `1kmN3072E4256` and `1kmE4256N3072`. */
export function parseGridId(text = ''): GridCell | undefined {
  const long = LONG.exec(text);
  if (long) {
    const [code, sideM = 0, north = 0, east = 0] = long.slice(1).map(Number);
    return { crs: `EPSG:${code}`, sideM, centre: [east + sideM / 2, north + sideM / 2] };
  }
  const short = SHORT.exec(text);
  if (!short) return undefined;
  const sideM = Number(short[1]) * (short[2]!.length === 2 ? 1000 : 1);
  // The short form drops as many zeros from the coordinates as its side in metres ends in.
  const scale = 10 ** /0*$/.exec(String(sideM))![0].length;
  const [east, north] = [
    Number(short[4] ?? short[5]) * scale,
    Number(short[3] ?? short[6]) * scale,
  ];
  const isEuropean = east >= 900_000 && east < 8e6 && north < 6e6;
  return {
    crs: isEuropean ? 'EPSG:3035' : undefined,
    sideM,
    centre: [east + sideM / 2, north + sideM / 2],
  };
}
