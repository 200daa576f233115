import { hataDb } from './extended-hata.ts';
import { lg, type Path, type PropagationModel } from './model.ts';

/** The line at the path's own frequency and heights. Hata says what they change. */
function carriedLine(path: Path): Pick<Path, 'interceptDb' | 'slopeDbPerDecade'> {
  if (!(path.lineFrequencyMhz ?? path.lineMastHeightM ?? path.lineDeviceHeightM)) return path;
  const stated = {
    ...path,
    frequencyMhz: path.lineFrequencyMhz ?? path.frequencyMhz,
    baseHeightM: path.lineMastHeightM ?? path.baseHeightM,
    mobileHeightM: path.lineDeviceHeightM ?? path.mobileHeightM,
  };
  const nearDb = hataDb(path, 1) - hataDb(stated, 1);
  const farDb = hataDb(path, 10) - hataDb(stated, 10);
  return {
    interceptDb: path.interceptDb + nearDb,
    slopeDbPerDecade: path.slopeDbPerDecade + farDb - nearDb,
  };
}

/** A straight line over lg d, as fitted to drive tests. It follows no standard. */
export const custom: PropagationModel = {
  label: 'Intercept and slope',
  lossDb(path, distanceKm) {
    const { interceptDb, slopeDbPerDecade } = carriedLine(path);
    return interceptDb + slopeDbPerDecade * lg(distanceKm);
  },
  possible: {},
  trusted: { distanceKm: [0, 100] },
};
