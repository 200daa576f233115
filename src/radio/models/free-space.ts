import { lg, slantKm, type PropagationModel } from './model.ts';

export const freeSpace: PropagationModel = {
  label: 'Free space',
  // Extended Hata's case up to 40 m (ERC Report 68). With its rounded constant, this is exactly that model's floor.
  lossDb: (path, distanceKm) =>
    32.4 + 20 * lg(path.frequencyMhz) + 20 * lg(slantKm(path, distanceKm)),
  possible: {},
  // Further out, the earth's curve hides any mast.
  trusted: { distanceKm: [0, 100] },
};
