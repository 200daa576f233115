import type { FeatureCollection, Geometry } from 'geojson';
import { useEffect, useMemo } from 'react';
import { createPortal } from 'react-dom';
import { PROFILE_COLOURS, profileSvg } from '../../../formats/charts/profile.ts';
import { linkTable } from '../../../formats/tables/link.ts';
import { siteLabel } from '../../../formats/tables/reach.ts';
import { DataTable } from '../../controls/DataTable.tsx';
import { unbroken } from '../../controls/plain.ts';
import { Warnings } from '../../controls/Problem.tsx';
import type { JobResult } from '../../engine/groups.ts';
import { useJob } from '../../engine/use-job.ts';
import { useStore, useT, useTerrain } from '../../state/store.ts';
import { THEMES } from '../style.ts';
import { useShapes } from '../use-source.ts';
import type { InspectionProps } from './inspections.ts';
import { useShowsSignal } from './of-signal.ts';
import './profile.css';

type Path = NonNullable<JobResult<'inspect.path'>>;

/** On a map of this size the profile has a card of its own, and leaves the popup small. */
const DOCKED_FROM = { width: 700, height: 560 };
// What the legend, the zoom buttons and the table beside the chart take.
const BESIDE_CHART_PX = 490;
const CHART_PX = { least: 350, most: 560 };
const CARD_HEIGHT_PX = 290;

function shapesOf({ from, to, link: { obstacle, distanceKm } }: Path): FeatureCollection {
  const along = (share: number) => from.map((start, axis) => start + share * (to[axis]! - start));
  const geometries: Geometry[] = [{ type: 'LineString', coordinates: [from, to] }];
  if (obstacle)
    geometries.push({ type: 'Point', coordinates: along(obstacle.distanceKm / distanceKm) });
  return {
    type: 'FeatureCollection',
    features: geometries.map((geometry) => ({ type: 'Feature', properties: {}, geometry })),
  };
}

function PathDetails({ map, spot, path, keepClear }: InspectionProps & { path: Path }) {
  const [t, { halo, picked }] = [useT(), useStore(({ theme }) => THEMES[theme])];
  const { link, from } = path;
  useEffect(() => {
    keepClear(from);
    return () => keepClear(undefined);
  }, [from, keepClear]);
  useShapes(
    map,
    'path',
    useMemo(() => shapesOf(path), [path]),
    [
      { id: 'path-halo', type: 'line', paint: { 'line-color': halo, 'line-width': 4.5 } },
      { id: 'path', type: 'line', paint: { 'line-color': picked, 'line-width': 2 } },
      {
        id: 'path-obstacle',
        type: 'circle',
        filter: ['==', ['geometry-type'], 'Point'],
        paint: {
          'circle-radius': 4.5,
          'circle-color': PROFILE_COLOURS.obstacle,
          'circle-stroke-color': halo,
          'circle-stroke-width': 1.5,
        },
      },
    ],
  );

  const holder = map.getContainer();
  const docked =
    holder.clientWidth >= DOCKED_FROM.width && holder.clientHeight >= DOCKED_FROM.height;
  const width = docked
    ? Math.max(CHART_PX.least, Math.min(CHART_PX.most, holder.clientWidth - BESIDE_CHART_PX))
    : CHART_PX.least;
  const onTop = map.project([spot.lon, spot.lat]).y > holder.clientHeight - CARD_HEIGHT_PX;
  const { notes, ...table } = linkTable(t, link);
  const title = t('Path from {site}, {distance} km', {
    site: siteLabel(t, path.name, path.site),
    distance: t.number(link.distanceKm, 1),
  });
  const card = (
    <section
      className={docked ? `profile docked ${onTop ? 'top' : ''}` : 'profile'}
      aria-label={title}
    >
      <h3>{title}</h3>
      <div
        className="side-view"
        // The markup escapes all text on its way in.
        dangerouslySetInnerHTML={{ __html: profileSvg(t, link, { width, height: 180 }).text }}
      />
      <div className="stack tight">
        <DataTable table={table} hideTitle />
        <p className="note">{unbroken(notes?.join(' ') ?? '')}</p>
        <Warnings messages={link.warnings.map(({ detail }) => detail)} />
      </div>
    </section>
  );
  return docked ? createPortal(card, holder.parentElement!) : card;
}

/** Over terrain: the path from the best site, on the map and from the side. */
export default function Profile(props: InspectionProps) {
  const { scenario, own, spot } = props;
  const [terrain, showsSignal] = [useTerrain(), useShowsSignal()];
  const { value: path } = useJob(
    'inspect.path',
    terrain && !showsSignal ? [scenario, spot.lon, spot.lat, own] : null,
  );
  const isHere = path?.to[0] === spot.lon && path.to[1] === spot.lat;
  return isHere ? <PathDetails {...props} path={path} /> : null;
}
