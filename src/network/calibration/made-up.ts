// A made-up drive test, for a first try: P.1812 with other values, shadowing, and a receiver's floor.
import type { Area } from '../../geo/area.ts';
import type { Point } from '../../geo/bounds.ts';
import type { MadeUpDistrict } from '../../geo/made-up/district.ts';
import { seededNoise } from '../../geo/made-up/noise.ts';
import { seededRandom } from '../../geo/random.ts';
import { withValues } from '../../plan/edit.ts';
import { preset } from '../../plan/presets.ts';
import { normalQuantile } from '../../radio/fading.ts';
import { link } from '../paths/link.ts';

/** What a calibration should find. */
export const MADE_UP_TRUTH = {
  diffractionWeight: 0.8,
  terrainSlopeDb: 6,
  'urban.terrainOffsetDb': 12,
  'suburban.terrainOffsetDb': 9,
  'open.terrainOffsetDb': 6,
};
export const MADE_UP_DRIVE_TEST = 'made-up-drive-test.csv';

const [EIRP_DBM, NOISE_FLOOR_DBM] = [43, -116];
const STEP_KM = 0.12;
/** By position in the district's places. */
const TOUR = [0, 8, 6, 1, 9, 5, 3, 7, 2, 4, 0, 3, 1, 6, 0, 2];
const HEARD_SITES = 2;

/** The text of a file, with the transmitter's figures above its header. */
export function madeUpDriveTest({ ground, sites }: MadeUpDistrict, area: Area): string {
  const truth = withValues(preset('spanish'), MADE_UP_TRUTH);
  const [bend, shadow, random] = [seededNoise([11], 2), seededNoise([12], 2), seededRandom(13)];
  const stops = TOUR.map((index) => area.data.places![index]!).map(({ lon, lat }) =>
    area.plane.project(lon, lat),
  );
  const road = stops.slice(1).flatMap(([toX, toY], leg) => {
    const [fromX, fromY] = stops[leg]!;
    const steps = Math.round(Math.hypot(toX - fromX, toY - fromY) / STEP_KM);
    return Array.from({ length: steps }, (_, step): Point => {
      const [x, y] = [
        fromX + ((toX - fromX) * step) / steps,
        fromY + ((toY - fromY) * step) / steps,
      ];
      return [x + 1.5 * bend(x / 4, y / 4), y + 1.5 * bend(x / 4 + 40, y / 4)];
    });
  });
  const masts = sites.lon.map((lon, site) => ({
    site,
    at: area.plane.project(lon, sites.lat[site]!),
  }));
  const rows = road.flatMap(([x, y]) => {
    const to = area.plane.unproject(x, y);
    const away = ({ at }: (typeof masts)[number]) => Math.hypot(at[0] - x, at[1] - y);
    return masts
      .toSorted((a, b) => away(a) - away(b))
      .slice(0, HEARD_SITES)
      .map(({ site }) => {
        const from: Point = [sites.lon[site]!, sites.lat[site]!];
        const { pathLossDb } = link(truth, area, ground, {
          from,
          to,
          mastHeightM: sites.heightM[site],
        });
        const fadingDb =
          12 * shadow(3 * x + 31 * site, 3 * y) + 2 * normalQuantile(0.001 + 0.998 * random());
        const levelDbm = Math.max(NOISE_FLOOR_DBM, EIRP_DBM - pathLossDb - fadingDb);
        return [sites.name[site], to[0].toFixed(5), to[1].toFixed(5), levelDbm.toFixed(1)].join(
          ',',
        );
      });
  });
  return [
    'Note: made up by Hexplan. Nothing here was measured.',
    `Frequency (MHz): ${truth.frequencyMhz}`,
    `EIRP (dBm): ${EIRP_DBM}`,
    `Noise floor (dBm): ${NOISE_FLOOR_DBM}`,
    'site,lon,lat,total_power_dbm',
    ...rows,
    '',
  ].join('\n');
}
