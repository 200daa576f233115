// Morphology classes from land cover: by the share of the land around a point that is built up.
import { buildMorphology, DEFAULT_RULES, type ClassRule } from '../../../geo/build-morphology.ts';
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import type { RasterFile } from '../containers/raster/source.ts';
import { readCover } from '../ground/land-cover.ts';
import type { LegendOptions } from '../ground/legends.ts';
import { badFile } from '../limits.ts';
import { GLOBE, widened } from '../positions/placed-raster.ts';
import { builtUp, cellsOf, outlineOf, uncoveredKm2 } from './cover-cells.ts';
import { layerBounds, type CoverClasses } from './own-area.ts';
import type { PolygonLayer } from './polygons.ts';

export interface CoverClassOptions extends LegendOptions {
  /** By default the land that the files cover. */
  boundary?: PolygonLayer | undefined;
  /** For files that name no system. */
  crs?: string | undefined;
  /** Shares or areas of the classes, in place of the built-up shares where they begin. */
  rules?: ClassRule[] | undefined;
}

/** Per cent built up. On CORINE 2006 for Germany these give about the report's shares of the land. */
const BEGINS_AT: Record<string, number> = { urban: 28, suburban: 7 };
const RULES = DEFAULT_RULES.map(({ id, smoothingKm }): ClassRule => ({
  id,
  smoothingKm,
  minPeoplePerKm2: BEGINS_AT[id]!,
}));
const RIM_DEGREES = 0.02;

/** The result serves `ownArea` as its `cover`. */
export async function readCoverClasses(
  files: RasterFile[],
  options: CoverClassOptions = {},
): Promise<CoverClasses> {
  const { boundary, rules = RULES } = options;
  if (options.rules?.some((rule) => 'minPeoplePerKm2' in rule))
    throw new InputError(
      'bad-value',
      msg(
        'Land cover has no densities of people. Give shares of the land (--urban-percent, --suburban-percent).',
      ),
    );
  const bounds = boundary ? widened(layerBounds(boundary), RIM_DEGREES) : GLOBE;
  const { layer, notes } = await readCover(
    files,
    { ...options, coverCrs: options.crs, bounds, resolutionM: 100, maxPosts: 50e6 },
    '--area-crs',
  );
  const cells = cellsOf(layer);
  const land = boundary?.features.map(({ geometry }) => geometry) ?? outlineOf(cells);
  const built = builtUp(cells);
  if (built.people.length === 0)
    throw badFile(msg('The land cover shows no built-up land in the area.'));

  const { features } = buildMorphology(land, built, { rules });
  const [urban = 0, suburban = 0] = rules.map(
    ({ id }) =>
      features.find(({ properties }) => properties.morphology === id)?.properties.minPeoplePerKm2 ??
      BEGINS_AT[id],
  );
  notes.push(
    msg(
      'Urban land begins where {urban} % of the surroundings are built up, and suburban land at {suburban} %.',
      { urban, suburban },
    ),
  );
  const missing = boundary ? uncoveredKm2(land, cells) : 0;
  if (missing > 0)
    notes.push(
      msg('About {area} km² of the area have no land cover, and count as open land.', {
        area: missing,
      }),
    );
  // What the builder took for densities of people are per cent.
  const classes = features.map((feature) => ({
    ...feature,
    properties: { morphology: feature.properties.morphology },
  }));
  return { morphology: { type: 'FeatureCollection', features: classes }, notes };
}
