import { has, wordsOf } from '../../../../formats/read/containers/table/headers.ts';
import { LOGS } from '../../../../formats/read/measurements/logs/index.ts';
import { msg } from '../../../../text/message.ts';
import { outlineOf, type FileKind } from '../../../drop/kind.ts';

const MEASURED = has(
  '*rsrp*, rssi, rx lev, path loss*, pl real, pfadverlust, *felddampfung, total power',
);
const MAY_BE_MEASURED = has(
  'level, *pegel, received power, rx power, signal strength, signal dbm, field strength, feldstarke',
);

export const namesLevels = (names: string[]) => names.map(wordsOf).some(MAY_BE_MEASURED);

export const measurementsKind: FileKind = {
  name: msg('Measurements'),
  async claim(dropped) {
    const lines = new TextDecoder().decode(dropped.head).split(/\r?\n/);
    const rows = lines.map((line) => line.split(/[\t;,]/).map((cell) => cell.trim()));
    if (LOGS.some((log) => log.recognises(rows))) return 'sure';
    const { shapes, names } = await outlineOf(dropped);
    if (!shapes.includes('points')) return false;
    return names.map(wordsOf).some(MEASURED) ? 'sure' : namesLevels(names) && 'maybe';
  },
  open: async ({ file }) => (await import('./drive-test.ts')).openMeasurements(file),
};
