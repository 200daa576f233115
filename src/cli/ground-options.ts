import { Option, type Command } from 'commander';
import type { HeightUnit } from '../formats/read/ground/heights.ts';
import type { TerrainOptions } from '../formats/read/ground/read-ground.ts';
import type { Bounds } from '../geo/bounds.ts';
import type { Ground } from '../geo/ground/ground.ts';
import { countFlag, repeatable } from './flags.ts';
import { warn } from './print.ts';

export interface GroundOptions {
  terrain?: string[];
  terrainCrs?: string;
  terrainUnit?: HeightUnit;
  terrainEncoding?: TerrainOptions['encoding'];
  terrainResolutionM?: number;
  landCover?: string[];
}

export function addGroundOptions(command: Command): Command {
  return command
    .optionsGroup('Ground:')
    .addOption(
      repeatable(
        '--terrain <path>',
        'Heights: a file, archive or folder of GeoTIFF, SRTM, DTED, ASCII grid, XYZ or tiles. Repeatable; the finest wins.',
      ),
    )
    .option('--terrain-crs <EPSG:n>', 'The coordinate system of terrain files that name none.')
    .addOption(
      new Option(
        '--terrain-unit <unit>',
        'The unit of the heights; default the file’s own, or metres.',
      ).choices(['m', 'ft', 'us-ft', 'dm', 'cm'] satisfies HeightUnit[]),
    )
    .addOption(
      new Option(
        '--terrain-encoding <name>',
        'How tiles hold their heights; by default told from the values.',
      ).choices(['terrarium', 'terrain-rgb']),
    )
    .addOption(
      countFlag(
        'terrainResolutionM',
        'Finer ground is thinned out to about this; default 50.',
        1,
        10_000,
      ),
    );
}

export function terrainOptionsOf(options: GroundOptions): TerrainOptions {
  return { crs: options.terrainCrs, unit: options.terrainUnit, encoding: options.terrainEncoding };
}

/** `bounds` is in degrees. Prints the notes of the reading. */
export async function groundFrom(
  options: GroundOptions,
  bounds: Bounds,
): Promise<Ground | undefined> {
  const { terrain, landCover } = options;
  if (!terrain) return undefined;
  const { loadGround } = await import('./load-ground.ts');
  const ground = await loadGround(
    { terrain, landCover },
    { ...terrainOptionsOf(options), bounds, resolutionM: options.terrainResolutionM },
  );
  warn(ground.notes);
  return ground;
}
