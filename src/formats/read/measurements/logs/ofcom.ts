import type { Log } from './log.ts';

/** Continuous waves, under lines that describe the transmitter; see ../preamble.ts. */
export const ofcom: Log = {
  name: 'Ofcom',
  recognises: (rows) =>
    rows.some((row) => row.some((cell) => /^local mean measurement \(dbm\)$/i.test(cell))),
  level: 'Local mean measurement (dBm)',
  kindOf: () => 'total',
};
