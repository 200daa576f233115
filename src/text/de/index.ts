// One line for each part.
export { default as antennas } from './antennas.ts';
export { default as appTerrain } from './app-terrain.ts';
export { default as app } from './app.ts';
export { default as calibration } from './calibration.ts';
export { default as download } from './download.ts';
export { default as drill } from './drill.ts';
export { default as ground } from './ground.ts';
export { default as land } from './land.ts';
export { default as lattice } from './lattice.ts';
export { default as network } from './network.ts';
export { default as output } from './output.ts';
export { default as plan } from './plan.ts';
export { default as propagation } from './propagation.ts';
export { default as read } from './read.ts';
export { default as routes } from './routes.ts';
export { default as signal } from './signal.ts';
export { default as terrain } from './terrain.ts';
