import { msg } from '../../../../text/message.ts';
import { change, getState, notify } from '../../../state/store.ts';
import { inGroundWorker, terrainFrom } from './load.ts';

/** The made-up district with its hills and sites, as the user's own area. It returns what else there is to try. */
export async function openExample() {
  const { t, work } = getState();
  const replaces = work.ownArea && work.terrains.own?.origin !== 'example';
  if (
    replaces &&
    !confirm(t('The example replaces your own area. Undo brings it back. Open it now?'))
  )
    return undefined;
  const { area, sites, read, routes, outage } = await inGroundWorker(
    msg('Making up a district'),
    (api) => api.example(),
  );
  const { lists, terrains } = getState().work;
  const name = t('Made-up hilltop sites');
  const listed = lists.findIndex((list) => list.name === name);
  change({
    areaId: 'own',
    ownArea: { ...area, name: t('Wabenkreis (made up)') },
    terrains: { ...terrains, own: terrainFrom(read, 'example') },
    lists: listed < 0 ? [...lists, { name, sites, off: [] }] : lists,
    activeList: listed < 0 ? lists.length : listed,
  });
  notify(msg('This district is made up. Click a gap to see why, or a site to drag it.'));
  return { routes, outage };
}
