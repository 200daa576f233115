import { lg, slantKm, type PropagationModel } from './model.ts';

export const freeSpace: PropagationModel = {
  label: 'Free space',
  // The constant is rounded as in ERC Report 68, so that this is exactly extended Hata's floor.
  lossDb: (path, distanceKm) =>
    32.4 + 20 * lg(path.frequencyMhz) + 20 * lg(slantKm(path, distanceKm)),
  possible: {},
  // Further out, the earth's curve hides any mast.
  trusted: { distanceKm: [0, 100] },
};
