import { useJob } from '../../engine/use-job.ts';
import { useT, useTerrain } from '../../state/store.ts';
import { useFacts } from '../inspect/facts.ts';
import { classEntries, gapEntry, useGroundNote, useLegend } from '../legend.ts';
import type { MapProps } from '../shown-maps.ts';
import { useTiles } from '../tiles/use-tiles.ts';
import { usePicture } from '../use-picture.ts';
import { useShown } from '../use-source.ts';
import { useViewport } from '../use-viewport.ts';

function Mosaic({ map, scenario }: MapProps) {
  const t = useT();
  const { value: cells, error } = useJob('cells.mosaic', [scenario]);
  useTiles(map, 'cells', cells);
  useShown(map, cells === null || error ? ['classes'] : ['cells', 'cell-edges']);
  useLegend(map, {
    title: t('Cells'),
    entries: classEntries(t, scenario),
    note:
      cells === null
        ? t('Too many cells to draw. Tables and exports have them all.')
        : t('Paler pieces have no site of their own.'),
  });
  useFacts(map, (point) => {
    const [cell] = map.queryRenderedFeatures(point, { layers: ['cells'] });
    const site = cell?.properties.site;
    return cell
      ? [[t('Cell of site'), site === undefined ? t('None: a fragment') : String(site + 1)]]
      : [];
  });
  return null;
}

function ServiceAreas({ map, scenario }: MapProps) {
  const t = useT();
  usePicture(map, useJob('picture.areas', [useViewport(map), scenario]));
  useLegend(map, {
    title: useTerrain() ? t('Classes in reach') : t('Service areas'),
    entries: [...classEntries(t, scenario), gapEntry(t)],
    note: useGroundNote(),
  });
  return null;
}

/** A list of sites has no hexagons, so it shows what each site serves. */
export default function Cells(props: MapProps) {
  return props.own ? <ServiceAreas {...props} /> : <Mosaic {...props} />;
}
