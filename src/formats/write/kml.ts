import type { Region } from '../../geo/regions.ts';
import type { Network } from '../../network/network.ts';
import { markup } from './markup.ts';
import { siteRecords } from './site-record.ts';

export function* sitesKml(network: Network, region?: Region): Generator<string> {
  const { name: area, credits } = network.area.data;
  // Viewers render descriptions and data as HTML, so those values are escaped twice.
  const asHtml = (text: string | number) => markup`${text}`.text;
  yield markup`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${area}</name><description>${asHtml(credits.join('. '))}</description>\n`
    .text;
  for (const { name, lon, lat, ...fields } of siteRecords(network, region)) {
    const data = Object.entries(fields).map(
      ([key, value]) =>
        value !== null && markup`<Data name="${key}"><value>${asHtml(value)}</value></Data>`,
    );
    yield markup`<Placemark><name>${name ?? fields.siteId}</name><ExtendedData>${data}</ExtendedData><Point><coordinates>${lon},${lat}</coordinates></Point></Placemark>\n`
      .text;
  }
  yield '</Document></kml>\n';
}
