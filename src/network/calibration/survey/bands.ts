// One calibration is of one band: another has other antennas, another power and other errors.
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import type { Source } from '../measurements.ts';

const BAND_WIDTH = 1.1;
// "700" is how people name a downlink at 790 MHz.
const NAMED_WITHIN = 1.15;
/** Between downlinks that lie closer than that: 700 and 800, 850 and 900, 1900 and 2100. */
const EDGES_MHZ = [790, 900, 2000];

const stretchOf = (frequencyMhz = 0) => EDGES_MHZ.filter((edge) => frequencyMhz >= edge).length;

interface Band {
  technology: Source['technology'];
  lowestMhz: number | undefined;
  label: string | undefined;
  sources: Source[];
}

function bandsOf(sources: Source[]): Band[] {
  const bands: Band[] = [];
  for (const source of sources.toSorted((a, b) => (a.frequencyMhz ?? 0) - (b.frequencyMhz ?? 0))) {
    const { technology, frequencyMhz } = source;
    const label = frequencyMhz ? undefined : source.band;
    const band = bands.find(
      (other) =>
        other.technology === technology &&
        other.label === label &&
        stretchOf(other.lowestMhz) === stretchOf(frequencyMhz) &&
        (frequencyMhz ?? 0) <= BAND_WIDTH * (other.lowestMhz ?? 0),
    );
    if (band) band.sources.push(source);
    else bands.push({ technology, lowestMhz: frequencyMhz, label, sources: [source] });
  }
  return bands;
}

const nameOf = ({ technology, lowestMhz, label }: Band) =>
  [technology, lowestMhz ? Math.round(lowestMhz) : label].filter(Boolean).join(' ') || '?';

export const bandNames = (sources: Source[]) => bandsOf(sources).map(nameOf);

function named(bands: Band[], wanted: string): Band[] {
  const same = bands.filter((band) => [nameOf(band), band.label].includes(wanted));
  if (same.length > 0) return same;
  const technology = /GSM|UMTS|LTE|NR/.exec(wanted.toUpperCase())?.[0];
  const wantedMhz = Number(/\d+/.exec(wanted)?.[0]);
  const ofKind = bands.filter((band) => !technology || band.technology === technology);
  if (!wantedMhz) return technology ? ofKind : [];
  const offBy = ({ lowestMhz = NaN }: Band) =>
    Math.max(lowestMhz / wantedMhz, wantedMhz / lowestMhz);
  const within = ofKind.filter((band) => offBy(band) <= NAMED_WITHIN);
  const beside = within.filter(({ lowestMhz }) => stretchOf(lowestMhz) === stretchOf(wantedMhz));
  const near = beside.length > 0 ? beside : within;
  return near.filter((band) =>
    near.every((other) => other.technology !== band.technology || offBy(other) >= offBy(band)),
  );
}

/** The sources of the wanted band, or of the only one. */
export function inBand(sources: Source[], wanted: string | undefined): Set<Source> {
  const bands = bandsOf(sources);
  const isUntold = bands.length === 1 && nameOf(bands[0]!) === '?';
  const chosen = wanted === undefined || isUntold ? bands : named(bands, wanted);
  if (chosen.length === 1 || bands.length === 0) return new Set(chosen[0]?.sources);
  const values = { bands: bands.map(nameOf).join(', ') };
  throw new InputError(
    'ambiguous',
    bands.some(({ label }) => label)
      ? msg('The file has these bands or channels: {bands}. Choose one (--band).', values)
      : msg('The file has these bands, in MHz: {bands}. Choose one (--band).', values),
    { field: 'band' },
  );
}
