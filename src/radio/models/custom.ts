import { lg, type PropagationModel } from './model.ts';

/** A straight line over lg d, as fitted to drive tests. It follows no standard. */
export const custom: PropagationModel = {
  label: 'Intercept and slope',
  lossDb: (path, distanceKm) => path.interceptDb + path.slopeDbPerDecade * lg(distanceKm),
  possible: {},
  trusted: { distanceKm: [0, 100] },
};
