import { zipSync } from 'fflate';
import { bytes } from './areas.ts';

function record(number, geometry) {
  const isPoint = typeof geometry[0] === 'number';
  const points = isPoint ? [geometry] : geometry;
  const start = isPoint ? 12 : 56;
  const content = Buffer.alloc(start + 16 * points.length);
  content.writeInt32BE(number, 0);
  content.writeInt32BE((content.length - 8) / 2, 4);
  content.writeInt32LE(isPoint ? 1 : 5, 8);
  if (!isPoint) [1, points.length].forEach((value, at) => content.writeInt32LE(value, 44 + 4 * at));
  points.flat().forEach((value, at) => content.writeDoubleLE(value, start + 8 * at));
  return content;
}

function dbf(rows) {
  const [names, width] = [Object.keys(rows[0]), 24];
  const header = Buffer.alloc(33 + 32 * names.length);
  header.writeUInt8(3, 0);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + width * names.length, 10);
  names.forEach((name, at) => {
    header.write(name, 32 + 32 * at);
    header.write('C', 43 + 32 * at);
    header.writeUInt8(width, 48 + 32 * at);
  });
  header.writeUInt8(13, header.length - 1);
  return Buffer.concat([
    header,
    Buffer.from(
      rows
        .map((row) => ` ${names.map((name) => String(row[name]).padEnd(width)).join('')}`)
        .join(''),
      'latin1',
    ),
  ]);
}

/** Each geometry is one point or one ring. Text is Latin-1, with no .cpg to say so. */
export function zippedShapefile(geometries, rows, prj) {
  const shp = Buffer.concat([
    Buffer.alloc(100),
    ...geometries.map((geometry, index) => record(index + 1, geometry)),
  ]);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(1000, 28);
  shp.writeInt32LE(shp.readInt32LE(108), 32);
  return zipSync({
    'Data/Layer.SHP': shp,
    'Data/Layer.DBF': dbf(rows),
    ...(prj && { 'Data/Layer.prj': bytes(prj) }),
  });
}
