// OpenStreetMap's elements, as the Overpass API gives them in JSON or XML.
import type { Element } from '@xmldom/xmldom';
import type { Geometry } from 'geojson';
import { assertWithin } from '../../limits.ts';
import type { FeatureData } from '../dataset.ts';
import { isObject, member, type JsonObject } from '../json.ts';
import { parseXml, rootOf } from '../xml.ts';
import type { DecodedText, Driver } from './driver.ts';
import { geometryOf } from './geojson.ts';

const positionOf = (place: unknown) => [member(place, 'lon'), member(place, 'lat')];
const listIn = (json: unknown, name: string): unknown[] => {
  const list = member(json, name);
  return Array.isArray(list) ? list : [];
};

function shapeOf(element: JsonObject, nodes: Map<unknown, JsonObject>): Geometry | null {
  const point = element.type === 'node' ? element : element.center;
  if (point) return geometryOf({ type: 'Point', coordinates: positionOf(point) });
  const places = element.geometry
    ? listIn(element, 'geometry')
    : listIn(element, 'nodes').map((id) => nodes.get(id));
  const line = places.map(positionOf);
  if (line.length < 2) return null;
  return line.length > 3 && String(line[0]) === String(line.at(-1))
    ? geometryOf({ type: 'Polygon', coordinates: [line] })
    : geometryOf({ type: 'LineString', coordinates: line });
}

function fromElements(elements: JsonObject[]): FeatureData {
  assertWithin('rows', elements.length);
  const nodes = new Map(
    elements.filter(({ type }) => type === 'node').map((node) => [node.id, node]),
  );
  // The bare corners of a way are no places of their own.
  const corners = new Set(elements.flatMap((element) => listIn(element, 'nodes')));
  const features = elements
    .filter(({ type, id, tags }) => tags || type !== 'node' || !corners.has(id))
    .map((element) => ({
      geometry: shapeOf(element, nodes),
      properties: { ...(isObject(element.tags) && element.tags), id: element.id },
    }));
  return { kind: 'features', format: 'OpenStreetMap', features };
}

export const overpass: Driver<unknown> = {
  recognises: (json) =>
    listIn(json, 'elements').some((element) =>
      ['node', 'way', 'relation'].includes(member(element, 'type') as string),
    ),
  open: (json) => fromElements(listIn(json, 'elements').filter(isObject)),
};

function asJson(element: Element): JsonObject {
  const children = (name: string) => [...element.getElementsByTagName(name)];
  const place = (of: Element) => ({ lon: of.getAttribute('lon'), lat: of.getAttribute('lat') });
  const tags = children('tag').map((tag) => [tag.getAttribute('k'), tag.getAttribute('v')]);
  const corners = children('nd');
  return {
    type: element.tagName,
    id: element.getAttribute('id'),
    ...place(element),
    center: children('center').map(place)[0],
    nodes: corners.map((corner) => corner.getAttribute('ref')),
    geometry: corners[0]?.hasAttribute('lat') ? corners.map(place) : undefined,
    tags: tags.length > 0 ? Object.fromEntries(tags) : undefined,
  };
}

export const osmXml: Driver<DecodedText> = {
  recognises: ({ text }) => rootOf(text) === 'osm',
  async open({ text }) {
    const document = await parseXml('OpenStreetMap', text);
    return fromElements(
      ['node', 'way', 'relation'].flatMap((type) =>
        [...document.getElementsByTagName(type)].map(asJson),
      ),
    );
  },
};
