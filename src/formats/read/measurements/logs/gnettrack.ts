import { hasHeaders, phoneLevel, type Log } from './log.ts';

/** A cell is `Node` and `CellID`, and all technologies share `Level`. */
export const gNetTrack: Log = {
  name: 'G-NetTrack',
  recognises: hasHeaders('networktech', 'level', 'cellid'),
  level: 'Level',
  kindOf: phoneLevel,
};
