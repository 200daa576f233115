// Keeps the address bar and the browser's history in step with the scenario and the view.
import { msg } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';
import { fitsLink, readLink, writeLink } from './link.ts';
import { readLocal, writeLocal } from './local.ts';
import { change, getState, notify, setState, useStore, type State } from './store.ts';

const LAST_LINK = 'last';
// Safari refuses more than about ten history updates a second.
const REPLACE_AFTER_MS = 150;

export const linkOf = ({ work, view }: State) => writeLink({ ...work, view });

/** Off once storage has failed, or holds a link that this version cannot read and must not replace. */
let remembers = true;
/** On while the state follows the address, and not the other way round. */
let followingAddress = false;
/** The timer of a small change that is not in the address yet. */
let pendingReplace: number | undefined;

/** Returns false, with a notice, if the link cannot be read. */
function openLink(fragment: string, { undoable }: { undoable: boolean }): boolean {
  const link = attempt(() => readLink(fragment));
  if (link instanceof InputError) {
    notify(link.detail, 'error');
    return false;
  }
  const { work } = getState();
  const lacksArea = link.areaId === 'own' && !work.ownArea;
  if (lacksArea)
    notify(
      msg(
        'The link was made for an imported area, which links never contain. It is shown for Germany; ask for the project file.',
      ),
      'error',
      ({ areaId }) => areaId !== 'germany',
    );
  const antennas = link.antennas && !fitsLink(work.antennas) ? link.antennas : work.antennas;
  const next = { scenario: link.scenario, areaId: lacksArea ? 'germany' : link.areaId, antennas };
  const differs =
    next.areaId !== work.areaId ||
    antennas !== work.antennas ||
    JSON.stringify(next.scenario) !== JSON.stringify(work.scenario);
  if (differs && undoable) change(next);
  else if (differs) setState({ work: { ...work, ...next } });
  setState({ view: link.view });
  return true;
}

function remember(link: string): void {
  const outcome = remembers && attempt(() => writeLocal(LAST_LINK, link));
  if (!(outcome instanceof InputError)) return;
  remembers = false;
  notify(outcome.detail, 'error');
}

function cancelPendingReplace(): void {
  clearTimeout(pendingReplace);
  pendingReplace = undefined;
}

function writeAddress(method: 'pushState' | 'replaceState', state: State): void {
  cancelPendingReplace();
  const link = linkOf(state);
  if (link !== location.hash) history[method](null, '', link);
  remember(link);
}

/** An edit or a move in the panel is an entry in the history. Anything smaller updates the present entry. */
function onStateChange(state: State, before: State): void {
  if (followingAddress || (state.work === before.work && state.view === before.view)) return;
  if (state.past !== before.past || state.view.tab !== before.view.tab) {
    if (pendingReplace) writeAddress('replaceState', before);
    writeAddress('pushState', state);
  } else {
    pendingReplace ??= window.setTimeout(
      () => writeAddress('replaceState', getState()),
      REPLACE_AFTER_MS,
    );
  }
}

function onAddressChange(): void {
  cancelPendingReplace();
  followingAddress = true;
  openLink(location.hash, { undoable: true });
  followingAddress = false;
}

/** The link that the page starts from: that in the address, or else the last one used. */
export const startingLink = () => (location.hash.length > 1 ? location.hash : readLocal(LAST_LINK));

export function startNavigation(): void {
  // The last link comes first, so that undo leads from a new link back to whatever was open before it.
  const last = readLocal(LAST_LINK);
  if (last) remembers = openLink(last, { undoable: false });
  if (location.hash.length > 1) openLink(location.hash, { undoable: !!last });
  // The first entry must stand for this state, or going back to it would restore a later one.
  else history.replaceState(null, '', linkOf(getState()));

  useStore.subscribe(onStateChange);
  addEventListener('popstate', onAddressChange);
  addEventListener('pagehide', () => pendingReplace && remember(linkOf(getState())));
}
