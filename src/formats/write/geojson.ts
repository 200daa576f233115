// Writers yield text in pieces, so that a large file never has to be one string.
import type { Feature } from 'geojson';
import type { Area } from '../../geo/area.ts';
import { roundDegrees } from '../../geo/geojson.ts';
import type { Region } from '../../geo/regions.ts';
import { exportedGeometry, mosaic, wholeCells, type Piece } from '../../network/grid/cells.ts';
import type { Grid } from '../../network/grid/grid.ts';
import type { Network } from '../../network/network.ts';
import { groundModel } from '../../network/reach/basis.ts';
import { creditsOf } from '../tables/basis.ts';
import { round, siteRecord, siteRecords } from './site-record.ts';

/** RFC 7946, one feature to a line. `about` goes in as foreign members. */
export function* featureCollection(
  features: Iterable<Feature>,
  about: object = {},
): Generator<string> {
  yield `${JSON.stringify({ type: 'FeatureCollection', ...about }).slice(0, -1)},"features":[`;
  let separator = '\n';
  for (const feature of features) {
    yield separator + JSON.stringify(feature);
    separator = ',\n';
  }
  yield '\n]}\n';
}

function provenance({ scenario, area }: Network, region?: Region) {
  return {
    area: area.data.name,
    ...(region && { region: region.name }),
    credits: area.data.credits,
    scenario,
  };
}

/** For what rests on reach: over terrain, its model and sources too. */
export function reachProvenance(network: Network) {
  const { scenario, ground } = network;
  const basis = ground && { credits: creditsOf(network), ground: groundModel(scenario, ground) };
  return { ...provenance(network), ...basis };
}

function* pieceFeatures(
  grid: Grid,
  pieces: Iterable<Piece>,
  describe: (piece: Piece) => object,
): Generator<Feature> {
  for (const piece of pieces) {
    const geometry = exportedGeometry(grid, piece);
    if (geometry) yield { type: 'Feature', properties: describe(piece), geometry };
  }
}

export interface GridExportOptions {
  /** The seamless mosaic, in place of whole hexagons. */
  clip?: boolean | undefined;
  /** The id or name of one state or district. */
  region?: string | undefined;
}

export function gridGeoJson(grid: Grid, options: GridExportOptions = {}): Iterable<string> {
  const region = options.region ? grid.area.findRegion(options.region) : undefined;
  const features = pieceFeatures(
    grid,
    (options.clip ? mosaic : wholeCells)(grid, region),
    ({ site, classIndex }) => {
      const { id, cellRangeKm, cellAreaKm2 } = grid.plan.classes[classIndex]!;
      const cell = {
        morphology: id,
        cellRangeKm: round(cellRangeKm, 4),
        cellAreaKm2: round(cellAreaKm2, 4),
      };
      if (site === null) return { siteId: null, ...cell };
      const { name: _name, heightM: _heightM, role: _role, ...record } = siteRecord(grid, site);
      return { ...record, ...cell };
    },
  );
  return featureCollection(features, provenance(grid, region));
}

export function sitesGeoJson(network: Network, region?: Region): Iterable<string> {
  function* points(): Generator<Feature> {
    for (const properties of siteRecords(network, region)) {
      yield {
        type: 'Feature',
        properties,
        geometry: {
          type: 'Point',
          coordinates: [properties.lon, properties.lat].map(roundDegrees),
        },
      };
    }
  }
  return featureCollection(points(), provenance(network, region));
}

/** The area's class polygons, with the credits of their sources. */
export function morphologyGeoJson({ data: { morphology, credits } }: Area): Iterable<string> {
  return featureCollection(morphology.features, { credits });
}
