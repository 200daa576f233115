import { plainFigure } from '../../containers/table/figures.ts';
import { parseDegrees } from './degrees.ts';

/** The surest first. The last two are after a compass letter, and before one. */
const BETWEEN_COORDINATES = [
  /\s*[;/|]\s*/,
  /\s*,\s+|\s+,\s*/,
  /\s+/,
  /,/,
  /(?<=[NSEWO]),?\s*(?=\d)/i,
  /(?<=[\d"'″′°]),?\s*(?=[NSEWO]\s*\d)/i,
];

export interface CoordinatePair {
  texts: [string, string];
  /** True for WKT and GeoJSON, which put east first. */
  eastFirst: boolean;
}

/** Splits a cell that holds both coordinates. */
export function splitPair(cell: string): CoordinatePair | undefined {
  if (cell.length > 200) return undefined;
  const geometry =
    /POINT\s*Z?M?\s*\(+\s*([^\s)]+)\s+([^\s)]+)/i.exec(cell) ??
    /"coordinates"\s*:\s*\[\s*([^\s,]+)\s*,\s*([^\s,\]]+)/.exec(cell);
  if (geometry) return { texts: [geometry[1]!, geometry[2]!], eastFirst: true };

  const text = plainFigure(cell).replace(/^[([]\s*|^geo:|\s*[)\]]$/g, '');
  const ways = BETWEEN_COORDINATES.map((at) => text.split(at));
  // 48,137,11,575 can only be two numbers with decimal commas.
  const commas = /^(-?\d+,\d+),(-?\d+,\d+)$/.exec(text)?.slice(1);
  const texts = [...ways, commas].find(
    (parts) => parts?.length === 2 && parts.every((part) => parseDegrees(part)),
  );
  // A lone 48,137 is one number.
  return texts && !/^-?\d+,\d{1,5}$/.test(text)
    ? { texts: texts as [string, string], eastFirst: false }
    : undefined;
}
