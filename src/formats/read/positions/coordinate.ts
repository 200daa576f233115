// Coordinates as people write them.

export interface Coordinate {
  value: number;
  /** Known where a compass letter says so. */
  axis?: 'x' | 'y';
  /** Written with an O, which is east in German and west in Spanish and French. */
  unclearO?: true;
}

// An exponent needs a sign or a decimal point before it: 005E2442 is degrees, minutes and seconds.
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]\d\d?|(?<=\.\d+)e\d\d?)?$/i;
const GROUPED = /^[+-]?\d{1,3}([.,' ])\d{3}(\1\d{3})*(?!\1)([.,]\d+)?$/;
const COMPASS_WORDS = /\b(NOR[DT][EH]?|S[UÜ][DR]|SOUTH|EAST|ESTE?|OST|WEST|OESTE|OUEST)\b/;
const LETTER_OF: Record<string, string> = { OST: 'E', OESTE: 'W', OUEST: 'W' };

/** A length in metres. `grouping` is the file's thousands separator, if it has one. */
export function parseMetres(text: string, grouping?: string): number {
  const bare = text.replace(/\s*m$/i, '').replace(/\s/g, ' ').replace('−', '-');
  const separator = GROUPED.exec(bare)?.[1];
  const grouped = separator && (separator === grouping || !/^[+-]?\d+[.,]\d+$/.test(bare));
  const plain = (grouped ? bare.replaceAll(separator, '') : bare).replace(',', '.');
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

/** The thousands separator in a value that can be read only one way, such as 5.612.345. */
export function groupingOf(text: string): string | undefined {
  return /^\d{1,3}([.,])\d{3}(\1|[.,]\d)/.exec(text)?.[1];
}

/** Decimal degrees or degrees, minutes and seconds; undefined if it is neither. */
export function parseDegrees(text: string): Coordinate | undefined {
  if (PLAIN.test(text)) return { value: Number(text) };
  let rest = text
    .toUpperCase()
    .replace(/[−–]/, '-')
    .replaceAll(',', '.')
    .replace(COMPASS_WORDS, (word) => LETTER_OF[word] ?? word[0]!)
    // In 48d 8m 14s, the s is seconds and not south.
    .replace(/(\d)\s*(?:DEG|D)\s*([\d.]+)\s*(?:MIN|M)(?:\s*([\d.]+)\s*(?:SEC|S))?/, '$1 $2 $3 ')
    .trim();
  // 005E2442: degrees, letter, two digits of minutes, seconds.
  rest = rest.replace(/^(\d{1,3})([NSEWO])(\d\d)(\d\d(?:\.\d+)?)$/, '$1 $3 $4 $2');
  // 48-08-24N and 48.08.24.
  rest = rest.replace(/(\d)-(?=\d)/g, '$1 ').replace(/(\d)\.(\d\d)\.(\d)/, '$1 $2 $3');
  // 4808.400N, as GPS receivers send it.
  rest = rest.replace(/^(\d{2,3})(\d\d\.\d+) ?([NSEW])$/, '$1 $2 $3');
  // 480814N and 0113431E, as in aviation.
  rest = rest.replace(
    /^([NSEWO]?)(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)([NSEWO]?)$/,
    (whole, before, d, m, s, after) =>
      before || after ? `${before} ${d} ${m} ${s} ${after}` : whole,
  );

  const letters = rest.match(/[NSEWO]/g) ?? [];
  const [letter] = letters;
  const negative = /^[NSEWO\s]*-/.test(rest);
  const parts = rest
    .replace(/[NSEWO]/, ' ')
    .trim()
    .replace(/^[+-]\s*/, '')
    .split(/[\s°º˚'’′´`"”″:]+/)
    .filter(Boolean);
  if (
    letters.length > 1 ||
    parts.length === 0 ||
    parts.length > 3 ||
    (negative && (letter === 'N' || letter === 'E'))
  )
    return undefined;
  const wellFormed = parts.every(
    (part, index) =>
      (index === parts.length - 1 ? /^\d+(\.\d+)?$/ : /^\d+$/).test(part) &&
      (index === 0 || Number(part) <= 60),
  );
  if (!wellFormed) return undefined;

  const size = parts.reduce((total, part, index) => total + Number(part) / 60 ** index, 0);
  return {
    value: negative || letter === 'S' || letter === 'W' ? -size : size,
    ...(letter && { axis: 'NS'.includes(letter) ? 'y' : 'x' }),
    ...(letter === 'O' && !negative && { unclearO: true }),
  };
}

export interface CoordinatePair {
  texts: [string, string];
  /** True for WKT and GeoJSON, which put east first. */
  eastFirst: boolean;
}

/** Splits a cell that holds both coordinates. */
export function splitPair(cell: string): CoordinatePair | undefined {
  if (cell.length > 200) return undefined;
  const geometry =
    /POINT\s*Z?\s*\(\s*([^\s)]+)\s+([^\s)]+)/i.exec(cell) ??
    /"coordinates"\s*:\s*\[\s*([^\s,]+)\s*,\s*([^\s,\]]+)/.exec(cell);
  if (geometry) return { texts: [geometry[1]!, geometry[2]!], eastFirst: true };

  const text = cell.replace(/^[([]\s*|\s*[)\]]$/g, '');
  const ways = [
    /\s*[;/|]\s*/,
    /\s*,\s+|\s+,\s*/,
    /\s+/,
    /,/,
    /(?<=[NSEWO]),?\s*(?=\d)/i,
    /(?<=[\d"'″′°]),?\s*(?=[NSEWO]\s*\d)/i,
  ].map((at) => text.split(at));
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
