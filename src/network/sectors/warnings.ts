// Where the chosen antennas do not fit the list or the scenario.
import { beamTiltDeg } from '../../radio/antennas/figures.ts';
import { horizontalLossDb, type Pattern } from '../../radio/antennas/pattern.ts';
import { msg, type Message } from '../../text/message.ts';
import { warning, type Warning } from '../../text/problems.ts';
import type { Network } from '../network.ts';
import { mountedSectors, type MountedSector } from './resolve.ts';

const OTHER_BAND_RATIO = 1.25;
const OTHER_TILT_DEG = 1;
const DIRECTIONAL_DB = 10;

function otherBands(sectors: MountedSector[], frequencyMhz: number): Message[] {
  return [...new Set(sectors.map(({ pattern }) => pattern))].flatMap((pattern) => {
    const measuredMhz = (pattern.kind === 'tabulated' && pattern.frequencyMhz) || frequencyMhz;
    const ratio = Math.max(measuredMhz / frequencyMhz, frequencyMhz / measuredMhz);
    if (ratio <= OTHER_BAND_RATIO) return [];
    return msg(
      'The pattern {name} is for {measuredMhz} MHz, and the scenario for {frequencyMhz} MHz.',
      {
        name: pattern.name,
        measuredMhz,
        frequencyMhz,
      },
    );
  });
}

function countOtherTilts(sectors: MountedSector[]): number {
  const tiltsDeg = new Map<Pattern, number>();
  return sectors.filter(({ pattern, sector: { electricalTiltDeg } }) => {
    if (pattern.kind !== 'tabulated' || electricalTiltDeg === undefined) return false;
    if (!tiltsDeg.has(pattern)) tiltsDeg.set(pattern, beamTiltDeg(pattern));
    return Math.abs(electricalTiltDeg - tiltsDeg.get(pattern)!) > OTHER_TILT_DEG;
  }).length;
}

export function antennaWarnings(network: Network): Warning[] {
  const { antennas, sites, scenario } = network;
  if (!antennas) return [];
  const sectors = sites.lon.flatMap((_, site) => mountedSectors(network, site));
  const allRound = sectors.filter(
    ({ azimuthDeg, pattern }) =>
      azimuthDeg === null && horizontalLossDb(pattern, 180) > DIRECTIONAL_DB,
  ).length;
  const unnamed = antennas.all ? 0 : sectors.filter(({ sector }) => !sector.antenna).length;
  const otherTilts = countOtherTilts(sectors);
  return [
    ...otherBands(sectors, scenario.frequencyMhz),
    allRound > 0 &&
      msg(
        'Sectors with no azimuth: {count}. They radiate the peak gain all round. For panels, give azimuths or raise the sectors per site.',
        { count: allRound },
      ),
    unnamed > 0 &&
      msg('Sectors that name no antenna: {count}. They take the 3GPP pattern.', { count: unnamed }),
    otherTilts > 0 &&
      msg(
        'Sectors whose electrical tilt is not that of their pattern file: {count}. The file’s tilt holds, so choose the file for each tilt.',
        { count: otherTilts },
      ),
  ].flatMap((detail) => (detail ? [warning('antenna-mismatch', detail)] : []));
}
