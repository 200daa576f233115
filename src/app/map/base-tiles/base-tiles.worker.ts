// Tiles of the user's own base map. The page's content policy lets it talk to its own origin only. That
// stays so: an address that the user has entered is asked from here, where no site is known.
import { expose } from 'comlink';
import { FileSource, PMTiles, TileType } from 'pmtiles';
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import '../../engine/errors.ts';

const MAX_TEMPLATE_ZOOM = 18;
// A template does not list its layers. These are those of OpenMapTiles, Protomaps and Shortbread.
const USUAL_VECTOR_LAYERS = [
  'water',
  'water_polygons',
  'water_lines',
  'waterway',
  'building',
  'buildings',
  'transportation',
  'roads',
  'streets',
];
const PICTURES = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];

type Tiles = File | string;

interface Description {
  /** undefined for pictures. */
  vectorLayers: string[] | undefined;
  minzoom: number;
  maxzoom: number;
  attribution: string;
}

const isTemplate = (tiles: Tiles): tiles is string & { template?: true } =>
  typeof tiles === 'string' && /\{z\}/.test(tiles) && /\{x\}/.test(tiles) && /\{-?y\}/.test(tiles);

function unreadable(tiles: Tiles): InputError {
  return new InputError(
    'bad-file',
    typeof tiles === 'string'
      ? msg(
          'Tiles from {host} could not be loaded. Check the address; the host must allow other sites to use them (CORS).',
          { host: new URL(tiles).host },
        )
      : msg('{name} is not a whole PMTiles file of pictures or vector tiles.', {
          name: tiles.name,
        }),
  );
}

let opened: { key: string; archive: PMTiles } | undefined;

function archiveOf(tiles: Tiles): PMTiles {
  const key =
    typeof tiles === 'string' ? tiles : `${tiles.name} ${tiles.size} ${tiles.lastModified}`;
  if (opened?.key !== key)
    opened = {
      key,
      archive: new PMTiles(typeof tiles === 'string' ? tiles : new FileSource(tiles)),
    };
  return opened.archive;
}

async function describeArchive(tiles: Tiles): Promise<Description> {
  const archive = archiveOf(tiles);
  const {
    tileType,
    minZoom,
    maxZoom,
    tileDataOffset,
    tileDataLength = 0,
  } = await archive.getHeader();
  const isCutOff = tiles instanceof File && tiles.size < tileDataOffset + tileDataLength;
  if (isCutOff || (tileType !== TileType.Mvt && !PICTURES.includes(tileType)))
    throw unreadable(tiles);
  const about = (await archive.getMetadata()) as {
    attribution?: string;
    vector_layers?: { id: string }[];
  };
  const names = about.vector_layers?.map(({ id }) => id) ?? USUAL_VECTOR_LAYERS;
  return {
    vectorLayers: tileType === TileType.Mvt ? names : undefined,
    minzoom: minZoom,
    maxzoom: maxZoom,
    attribution: String(about.attribution ?? ''),
  };
}

async function fetchTile(template: string, zoom: number, x: number, y: number) {
  const address = template
    .replace('{s}', 'a')
    .replace('{r}', '')
    .replace('{z}', String(zoom))
    .replace('{x}', String(x))
    .replace('{y}', String(y))
    .replace('{-y}', String(2 ** zoom - 1 - y));
  const response = await fetch(address, { credentials: 'omit', referrerPolicy: 'strict-origin' });
  if (!response.ok) throw unreadable(template);
  return response.arrayBuffer();
}

const jobs = {
  async describe(tiles: Tiles): Promise<Description> {
    const isAddress = typeof tiles === 'string';
    if (
      isAddress &&
      !(
        /^https?:/i.test(tiles) &&
        URL.canParse(tiles) &&
        (isTemplate(tiles) || /\.pmtiles($|\?)/i.test(tiles))
      )
    )
      throw new InputError(
        'bad-value',
        msg('A tile URL starts with https:// and holds {placeholders}, or ends in .pmtiles.', {
          placeholders: '{z}/{x}/{y}',
        }),
      );
    if (isTemplate(tiles)) {
      const vectorLayers = /\.(pbf|mvt)($|\?)/i.test(tiles) ? USUAL_VECTOR_LAYERS : undefined;
      return {
        vectorLayers,
        minzoom: 0,
        maxzoom: vectorLayers ? 14 : MAX_TEMPLATE_ZOOM,
        attribution: '',
      };
    }
    return describeArchive(tiles).catch(() => {
      opened = undefined;
      throw unreadable(tiles);
    });
  },

  /** undefined where an archive has none. */
  async tile(tiles: Tiles, zoom: number, x: number, y: number): Promise<ArrayBuffer | undefined> {
    try {
      return isTemplate(tiles)
        ? await fetchTile(tiles, zoom, x, y)
        : (await archiveOf(tiles).getZxy(zoom, x, y))?.data;
    } catch {
      throw unreadable(tiles);
    }
  },
};

export type BaseTileJobs = typeof jobs;
expose(jobs);
