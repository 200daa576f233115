import type { Topology } from 'topojson-specification';
import { parsing } from '../../limits.ts';
import { member } from '../json.ts';
import { chooseLayer } from '../layers.ts';
import type { Driver } from './driver.ts';
import { readGeoJson } from './geojson.ts';

export const topoJson: Driver<unknown> = {
  recognises: (json) => member(json, 'type') === 'Topology',
  async open(json, options) {
    const { feature } = await import('topojson-client');
    const topology = json as Topology;
    return parsing('TopoJSON', () => {
      const layers = Object.entries(topology.objects).map(([name, object]) => {
        const parts = object.type === 'GeometryCollection' ? object.geometries : [object];
        return { name, object, type: [...new Set(parts.map(({ type }) => type))].join() };
      });
      const { chosen, names } = chooseLayer(layers, options);
      const collection = { ...feature(topology, chosen.object), crs: member(json, 'crs') };
      return { ...readGeoJson(collection), format: 'TopoJSON', layer: chosen.name, layers: names };
    });
  },
};
