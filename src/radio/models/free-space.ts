import { lg, slantKm, type PropagationModel } from './model.ts';

export const freeSpace: PropagationModel = {
  label: 'Free space',
  // SEAMCAT Handbook, A17.3.1, (191). With its rounded constant, this is exactly extended Hata's floor.
  lossDb: (path, distanceKm) =>
    32.4 + 20 * lg(path.frequencyMhz) + 20 * lg(slantKm(path, distanceKm)),
  possible: {},
  // Further out, the earth's curve hides any mast.
  trusted: { distanceKm: [0, 100] },
};
