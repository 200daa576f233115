// What the files beside a raster say of its values: GDAL's `.aux.xml`, and the vertical unit of a `.prj`.
import type { Context, Raster } from './raster.ts';
import type { ByteSource } from './source.ts';

/** GDAL's items for the first band, by their names in small letters. */
export async function auxiliaryItems(source: ByteSource, context: Context) {
  const xml = (await context.sidecar(source, '.aux.xml')) ?? '';
  const band = /<PAMRasterBand band="1".*?<\/PAMRasterBand>/s.exec(xml)?.[0] ?? '';
  const items = band.matchAll(/<(NoDataValue|Scale|Offset|UnitType)\b[^>]*>([^<]*)</g);
  return new Map([...items].map(([, name, text]) => [name!.toLowerCase(), text!]));
}

export function meaningOf(items: Map<string, string>) {
  const noData = items.get('nodatavalue')?.trim();
  return {
    noData: noData ? Number(noData) : undefined,
    scale: Number(items.get('scale') ?? 1),
    offset: Number(items.get('offset') ?? 0),
    unit: items.get('unittype') ?? items.get('units') ?? items.get('unit'),
  };
}

export function verticalUnitOf(prj = ''): string | undefined {
  return (/Zunits\s+(FEET|METERS)/i.exec(prj) ?? /VERT_?CS\[.*UNIT\["([^"]+)"/s.exec(prj))?.[1];
}

/** A text format is read by rows, and has no place of its own for a system or a scale. */
export async function textRaster(
  raster: Pick<Raster, 'format' | 'width' | 'height' | 'transform' | 'read' | 'unit'>,
  source: ByteSource,
  context: Context,
): Promise<Raster> {
  const crs = await context.sidecar(source, '.prj');
  const { noData = NaN, scale, offset, unit } = meaningOf(await auxiliaryItems(source, context));
  const none = Math.fround(noData);
  const isPlain = Number.isNaN(none) && scale === 1 && offset === 0;
  const read: Raster['read'] = async (window) =>
    (await raster.read(window)).map((value) => (value === none ? NaN : value * scale + offset));
  return {
    ...raster,
    name: source.name,
    block: [raster.width, 1],
    crs,
    unit: raster.unit ?? unit ?? verticalUnitOf(crs),
    read: isPlain ? raster.read : read,
  };
}
