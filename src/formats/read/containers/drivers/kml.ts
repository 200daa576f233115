import { msg } from '../../../../text/message.ts';
import { badFile, parsing } from '../../limits.ts';
import { partsOf } from '../dataset.ts';
import { parseXml, rootOf } from '../xml.ts';
import type { DecodedText, Driver } from './driver.ts';

export const kml: Driver<DecodedText> = {
  // Some exports start at <Document> or <Folder>, so any other XML is tried as KML.
  recognises: ({ text }) => rootOf(text) !== undefined,
  async open({ text }) {
    const document = await parseXml('KML', text.replace(/(<\/?)kml:/g, '$1'));
    const placemarks = [...document.getElementsByTagName('Placemark')];
    if (placemarks.length === 0) throw badFile(msg('The file is XML, but holds no KML placemark.'));
    const library = await import('@tmcw/togeojson');
    const all = await parsing('KML', () => library.kml(document).features);
    // Placemarks come first and in order; overlays and links follow.
    const features = all.slice(0, placemarks.length).map(({ geometry, properties }, index) => {
      const point = partsOf(geometry).find((part) => part.type === 'Point');
      const mode = placemarks[index]!.getElementsByTagName('altitudeMode')[0]?.textContent?.trim();
      // Any other altitude is the terrain's, or ignored.
      const heightM = mode === 'relativeToGround' ? point?.coordinates[2] : undefined;
      return {
        geometry,
        properties: { ...(heightM && { heightM: Number(heightM.toFixed(2)) }), ...properties },
      };
    });
    return { kind: 'features', format: 'KML', features };
  },
};
