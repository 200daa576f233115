import { hasHeaders, phoneLevel, type Log } from './log.ts';

/** The format for uploading measurements. It has no channel, and so no frequency. */
export const openCellId: Log = {
  name: 'OpenCelliD',
  recognises: hasHeaders('mcc', 'cellid', 'signal'),
  level: 'signal',
  kindOf: phoneLevel,
};
