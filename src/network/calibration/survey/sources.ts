// From each row's source to its link, or to the reason why it has none.
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import type { Network } from '../../network.ts';
import { transmitterNames, type Measurements, type Source } from '../measurements.ts';
import type { SurveyOptions } from '../options.ts';
import { inBand } from './bands.ts';
import { linkOf, type Link } from './links.ts';
import {
  defaultMatches,
  Directory,
  isNamed,
  ownTransmitter,
  roughKm,
  transmitterOf,
  type Match,
  type Transmitter,
} from './tie.ts';

const SHOWN_NAMES = 6;
const OTHER_BAND = msg('is of another band');

const labelOf = ({ cellNames, siteNames, pci }: Source) =>
  (cellNames[0] ?? siteNames[0] ?? `PCI ${pci}`).slice(0, 40);

/** `own` stands for a transmitter that the file places, and the list lacks. */
type Candidate = Match | 'own';

function candidatesOf(
  network: Network,
  sources: Source[],
  site: string | undefined,
): Candidate[][] {
  const directory = new Directory(network);
  const hasNames = sources.some(isNamed);
  let unnamed: Match[] | undefined;
  const matched = sources.map((source): Candidate[] => {
    if (source.position) return [directory.byPosition(source, source.position) ?? 'own'];
    if (isNamed(source)) return directory.byName(source);
    return hasNames && site === undefined ? [] : (unnamed ??= defaultMatches(directory, site));
  });
  // Where the list's names for cells are the file's, another cell of a site is often of another band.
  const namesCell = (index: number) => sources[index]!.cellNames.length > 0;
  const sharesCells = matched.some(
    (list, index) =>
      namesCell(index) && list.some((own) => own !== 'own' && own.sector !== undefined),
  );
  const found = matched.map((list, index) =>
    sharesCells && namesCell(index)
      ? list.filter((own) => own === 'own' || !directory.lacksSector(own))
      : list,
  );
  // A PCI is a weak name, so it counts only in a list that has no other.
  const isTied = found.some((list, index) => list.length > 0 && isNamed(sources[index]!));
  const tied = isTied
    ? found
    : found.map((list, index) => (list.length ? list : directory.byPci(sources[index]!)));
  if (tied.some((list) => list.length > 0)) return tied;
  if (network.sites.lon.length === 0) defaultMatches(directory, undefined);
  const some = (names: string[]) =>
    [...new Set(names)].filter(Boolean).slice(0, SHOWN_NAMES).join(', ');
  throw new InputError(
    'ambiguous',
    msg(
      'No row names a site or sector of the list. The file has: {measured}. The list has: {listed}. Rename them, or choose another column (--site-column, --cell-column; "none" ignores one), or another of the list (--name-column, --sector-column).',
      {
        measured: some(sources.filter(isNamed).map(labelOf)),
        listed: some(transmitterNames(network.sites)) || '–',
      },
    ),
    { field: 'sites' },
  );
}

function assertKind(
  { columns }: Measurements,
  source: Source,
): asserts source is Source & Pick<Link, 'kind'> {
  if (source.kind) return;
  throw new InputError(
    'ambiguous',
    msg(
      'Is "{header}" total power, RSRP or a loss? RSRP lies 19 to 31 dB below the power of its carrier. Say which it is (--level total, rsrp, loss, basic-loss or field).',
      { header: columns[0]! },
    ),
    { field: 'level' },
  );
}

/** Of several sites with one name, a row takes the nearest. */
export function linkFinder(
  network: Network,
  measurements: Measurements,
  options: SurveyOptions,
): { linkAt(row: number): Link | Message; takesNearest: boolean } {
  const { sources, lon, lat } = measurements;
  const candidates = candidatesOf(network, sources, options.site);
  const wanted = inBand(
    sources.filter((_, index) => candidates[index]!.length > 0),
    options.band,
  );
  const transmitters = new Map<string, Transmitter>();
  // Sources that come to the same share a link, and so their squares.
  const links = new Map<string, Link>();

  function resolve(source: Source, candidate: Candidate): Link | Message {
    assertKind(measurements, source);
    const key =
      candidate === 'own' ? `at ${source.position}` : `${candidate.site} ${candidate.sector}`;
    if (!transmitters.has(key))
      transmitters.set(
        key,
        candidate === 'own' ? ownTransmitter(network, source) : transmitterOf(network, candidate),
      );
    const link = linkOf(network.scenario, source, transmitters.get(key)!, options);
    if ('template' in link) return link;
    const identity = JSON.stringify({ ...link, transmitter: key });
    return links.get(identity) ?? links.set(identity, link).get(identity)!;
  }

  const { sites } = network;
  function nearest(own: Candidate[], row: number): number {
    let [best, bestKm] = [0, Infinity];
    for (let at = 0; at < own.length && own.length > 1; at++) {
      const { site } = own[at] as Match;
      if (Math.abs(sites.lat[site]! - lat[row]!) * 111 > bestKm) continue;
      const distanceKm = roughKm([lon[row]!, lat[row]!], sites.lon[site]!, sites.lat[site]!);
      if (distanceKm < bestKm) [best, bestKm] = [at, distanceKm];
    }
    return best;
  }

  const resolved = sources.map(() => new Map<number, Link | Message>());
  function linkAt(row: number): Link | Message {
    const index = measurements.source[row]!;
    const [source, own] = [sources[index]!, candidates[index]!];
    if (own.length === 0 && !isNamed(source)) return msg('names no site or cell');
    if (own.length === 0)
      return msg('is of a site or cell that the list lacks: "{name}"', { name: labelOf(source) });
    if (!wanted.has(source)) return OTHER_BAND;
    const [known, at] = [resolved[index]!, nearest(own, row)];
    return known.get(at) ?? known.set(at, resolve(source, own[at]!)).get(at)!;
  }
  return { linkAt, takesNearest: candidates.some(({ length }) => length > 1) };
}
