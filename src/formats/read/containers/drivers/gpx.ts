import { parsing } from '../../limits.ts';
import { parseXml, rootOf } from '../xml.ts';
import type { DecodedText, Driver } from './driver.ts';

/** Waypoints become points; tracks and routes become lines. */
export const gpx: Driver<DecodedText> = {
  recognises: ({ text }) => rootOf(text) === 'gpx',
  async open({ text }) {
    const document = await parseXml('GPX', text.replace(/(<\/?)gpx:/g, '$1'));
    const library = await import('@tmcw/togeojson');
    const { features } = await parsing('GPX', () => library.gpx(document));
    return {
      kind: 'features',
      format: 'GPX',
      features: features.map(({ geometry, properties }) => {
        // The library's own additions, one of which has an entry per track point.
        const { _gpxType, coordinateProperties, ...own } = properties ?? {};
        return { geometry, properties: own };
      }),
    };
  },
};
