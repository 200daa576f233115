// The pixels of an exported map.
import { boundsOf, KM_PER_DEGREE, sharedBounds, type Bounds } from '../../geo/bounds.ts';
import { DegreeCells } from '../../geo/degree-cells.ts';
import { groundBounds, withRim } from '../../geo/ground/known.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { footprintsOf, outreachKm } from '../footprints/of-network.ts';
import type { Network } from '../network.ts';
import { frameOver } from './field.ts';

/** Germany at 100 m has 55 million pixels. With `nearSites`, a flat earth's map ends at the sites' range too. */
const USUAL = { usualPixels: 2e6, maxPixels: 8e7, nearSites: false };

/** Over terrain, a map ends where the ground or the sites' range does. */
function mappedBounds(network: Network): Bounds {
  const { area, sites, ground } = network;
  const known = ground
    ? sharedBounds(area.boundsDegrees, groundBounds(ground))
    : area.boundsDegrees;
  const places = sites.lon.flatMap((lon, site) => [lon, sites.lat[site]!]);
  const inRange = sharedBounds(known, withRim(boundsOf([places]), outreachKm(network)));
  return inRange[0] < inRange[2] && inRange[1] < inRange[3] ? inRange : known;
}

/** Nearly square pixels in degrees. */
export function mapCells(
  network: Network,
  resolutionM?: number,
  { usualPixels, maxPixels, nearSites } = USUAL,
): DegreeCells {
  const { boundsKm, finestCellKm } = footprintsOf(network);
  if (resolutionM !== undefined && !(resolutionM > 0 && resolutionM < Infinity))
    throw new InputError('bad-value', msg('The resolution must be a positive number of metres.'), {
      field: 'resolutionM',
      value: resolutionM,
    });
  const isCut = nearSites || network.ground;
  const degrees = isCut ? mappedBounds(network) : network.area.boundsDegrees;
  const [west, south, east, north] = degrees;
  const { plane } = network.area;
  const mappedKm = isCut ? plane.projectBounds(degrees) : boundsKm;
  const cellKm = resolutionM
    ? resolutionM / 1000
    : frameOver(mappedKm, usualPixels, finestCellKm).cellKm;
  const stepLatDeg = cellKm / KM_PER_DEGREE;
  const stepLonDeg = stepLatDeg / Math.cos(((south + north) * Math.PI) / 360);
  const [width, height] = [
    Math.ceil((east - west) / stepLonDeg),
    Math.ceil((north - south) / stepLatDeg),
  ];
  if (width * height > maxPixels) {
    const values = {
      resolution: 1000 * cellKm,
      pixels: Math.ceil((width * height) / 1e6),
      max: maxPixels / 1e6,
      finest: Math.ceil(1001 * cellKm * Math.sqrt((width * height) / maxPixels)),
    };
    throw new InputError(
      'too-many-cells',
      msg(
        'At {resolution} m the map would have {pixels} million pixels, and the limit is {max} million. Choose {finest} m or more, or a smaller area.',
        values,
      ),
      { field: 'resolutionM', value: resolutionM },
    );
  }
  const [westDeg, northDeg] = [west + stepLonDeg / 2, north - stepLatDeg / 2];
  return new DegreeCells(plane, { westDeg, northDeg, stepLonDeg, stepLatDeg, width, height });
}
