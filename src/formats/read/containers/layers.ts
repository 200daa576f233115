import { msg } from '../../../text/message.ts';
import { badFile, listOf } from '../limits.ts';
import type { OpenOptions } from './dataset.ts';

export interface Layer {
  name: string;
  /** The type of its geometries, such as MULTIPOLYGON. Empty if it has none. */
  type: string;
}

const TYPE_NAMES: Record<string, string> = {
  LineString: 'string|curve$',
  Polygon: 'polygon|surface',
};

export function requireLayer<T extends { name: string }>(layers: T[], name: string): T {
  const layer = layers.find((other) => other.name.toLowerCase() === name.toLowerCase());
  if (layer) return layer;
  throw badFile(
    msg('There is no sheet or layer "{name}". The file has: {names}.', {
      name,
      names: listOf(layers.map((other) => other.name)),
    }),
  );
}

/** The layer asked for or else the first that fits, and the names of all that fit. */
export function chooseLayer<T extends Layer>(
  layers: T[],
  { layer, geometry = 'Point' }: OpenOptions,
): { chosen: T; names: string[] } {
  if (layers.length === 0) throw badFile(msg('The file is empty.'));
  const wanted = new RegExp(`${TYPE_NAMES[geometry] ?? geometry}|geometry`, 'i');
  const fitting = [
    layers.filter(({ type }) => wanted.test(type)),
    layers.filter(({ type }) => type),
    layers,
  ].find(({ length }) => length > 0)!;
  return {
    chosen: layer && layers.length > 1 ? requireLayer(layers, layer) : fitting[0]!,
    names: fitting.map(({ name }) => name),
  };
}
