// Codes that name a square of the earth. Each stands for the square's centre.
import type { Point } from '../../../../geo/bounds.ts';

export interface GridSquare {
  centre: Point;
  crs: string;
  /** From south to north. */
  sizeM: number;
}

const METRES_PER_DEGREE = 111_320;
const letterAt = (text: string, at: number) => text.charCodeAt(at) - 65;

/** JN58SD: pairs of letters and of digits in turn, each of which divides the square before it. */
function maidenhead(code: string): GridSquare | undefined {
  if (!/^[A-R]{2}\d\d[A-X]{2}(\d\d([A-X]{2})?)?$|^[A-R]{2}\d\d$/.test(code)) return undefined;
  let [lon, lat, heightDeg] = [-180, -90, 180];
  for (let at = 0; at < code.length; at += 2) {
    const isDigits = at % 4 === 2;
    const step = (place: number) => (isDigits ? Number(code[place]) : letterAt(code, place));
    heightDeg /= at === 0 ? 18 : isDigits ? 10 : 24;
    lon += 2 * heightDeg * step(at);
    lat += heightDeg * step(at + 1);
  }
  const centre: Point = [lon + heightDeg, lat + heightDeg / 2];
  return { centre, crs: 'EPSG:4326', sizeM: heightDeg * METRES_PER_DEGREE };
}

/** The digits within a square of 100 km: the first half east, the second north. */
function within([west, south]: Point, digits: string, crs: string): GridSquare {
  const half = digits.length / 2;
  const sizeM = 10 ** (5 - half);
  const offset = (text: string) => (Number(text) + 0.5) * sizeM;
  const centre: Point = [west + offset(digits.slice(0, half)), south + offset(digits.slice(half))];
  return { centre, crs, sizeM };
}

/** TQ 301 799, of the Ordnance Survey: two letters, each from five rows of five without the I. */
function britishGrid(code: string): GridSquare | undefined {
  const digits = /^[HNOST][A-HJ-Z]((?:\d\d){2,5})$/.exec(code)?.[1];
  if (!digits) return undefined;
  const [major = 0, minor = 0] = [0, 1].map((at) => 'ABCDEFGHJKLMNOPQRSTUVWXYZ'.indexOf(code[at]!));
  const east = 5 * ((major % 5) - 2) + (minor % 5);
  const north = 19 - 5 * Math.floor(major / 5) - Math.floor(minor / 5);
  return within([east * 1e5, north * 1e5], digits, 'EPSG:27700');
}

/** 32U PU 91 34, known as MGRS or UTMREF (NGA.SIG.0012, chapter 11). */
function militaryGrid(code: string): GridSquare | undefined {
  const [, zoneText, band, column, row, digits] =
    /^(\d\d?)([C-HJ-NP-X])([A-HJ-NP-Z])([A-HJ-NP-V])((?:\d\d){2,5})$/.exec(code) ?? [];
  const zone = Number(zoneText);
  if (!digits || zone < 1 || zone > 60) return undefined;
  const letters = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
  const east = letters.indexOf(column!) - 8 * ((zone - 1) % 3) + 1;
  if (east < 1 || east > 8) return undefined;
  // The row letters repeat every 2,000 km; the band of 8° tells which round it is.
  const bandLat = 8 * (letters.indexOf(band!) - 2) - 76;
  const nearM = bandLat * 110_900 + (bandLat < 0 ? 1e7 : 0);
  const rowM = (letters.indexOf(row!) - (zone % 2 ? 0 : 5)) * 1e5;
  const northM = rowM + 2e6 * Math.round((nearM - rowM) / 2e6);
  return within([east * 1e5, northM], digits, `EPSG:${(bandLat < 0 ? 32_700 : 32_600) + zone}`);
}

export function parseGridSquare(cell: string): GridSquare | undefined {
  const code = cell.replace(/\s/g, '').toUpperCase();
  return maidenhead(code) ?? britishGrid(code) ?? militaryGrid(code);
}
