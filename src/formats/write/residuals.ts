// The errors of a calibration, as points for a map.
import type { FeatureCollection, Point } from 'geojson';
import { roundDegrees } from '../../geo/geojson.ts';
import { rounded } from '../../network/calibration/lists.ts';
import type { Residual } from '../../network/calibration/result.ts';

export function residualsGeoJson(residuals: Residual[]): FeatureCollection<Point> {
  return {
    type: 'FeatureCollection',
    features: residuals.map(
      ({ lon, lat, site, distanceKm, measuredDb, atFloor, beforeDb, afterDb }) => ({
        type: 'Feature',
        geometry: { type: 'Point', coordinates: [roundDegrees(lon), roundDegrees(lat)] },
        properties: {
          site,
          distanceKm: rounded(distanceKm, 3),
          measuredDb: rounded(measuredDb),
          atFloor,
          errorBeforeDb: rounded(beforeDb - measuredDb),
          errorAfterDb: rounded(afterDb - measuredDb),
        },
      }),
    ),
  };
}
