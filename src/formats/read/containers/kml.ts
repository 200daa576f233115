import { kml } from '@tmcw/togeojson';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { msg } from '../../../text/message.ts';
import { partsOf, type FeatureData } from './dataset.ts';
import { assertWithin, badFile, parsing } from '../limits.ts';

function depthOf(xml: string): number {
  let [depth, deepest] = [0, 0];
  // Descriptions hold HTML, whose tags need not close.
  let skipTo = 0;
  for (const { 0: tag, index } of xml.matchAll(/<!\[CDATA\[|<!--|<\/?[a-z][^<>]*>/gi)) {
    if (index < skipTo) continue;
    if (tag.startsWith('<!'))
      skipTo = xml.indexOf(tag === '<!--' ? '-->' : ']]>', index) + 1 || Infinity;
    else if (tag.startsWith('</')) depth--;
    else if (!tag.endsWith('/>')) deepest = Math.max(deepest, ++depth);
  }
  return deepest;
}

export function readKml(text: string): Promise<FeatureData> {
  assertWithin('xmlMb', text.length / 1e6);
  const xml = text.trim().replace(/(<\/?)kml:/g, '$1');
  assertWithin('nesting', depthOf(xml));
  return parsing('KML', () => {
    const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      xml,
      'text/xml',
    );
    const placemarks = [...document.getElementsByTagName('Placemark')];
    if (placemarks.length === 0) throw badFile(msg('The file is XML, but holds no KML placemark.'));
    // Placemarks come first and in order; overlays and links follow.
    const features = kml(document)
      .features.slice(0, placemarks.length)
      .map(({ geometry, properties }, index) => {
        const point = partsOf(geometry).find((part) => part.type === 'Point');
        const mode =
          placemarks[index]!.getElementsByTagName('altitudeMode')[0]?.textContent?.trim();
        // Any other altitude is the terrain's, or ignored.
        const heightM = mode === 'relativeToGround' ? point?.coordinates[2] : undefined;
        return {
          geometry,
          properties: { ...(heightM && { heightM: Number(heightM.toFixed(2)) }), ...properties },
        };
      });
    return { kind: 'features', format: 'KML', features };
  });
}
