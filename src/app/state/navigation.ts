// Keeps the address bar and the browser's history in step with the scenario and the view.
import { msg } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';
import { readLink, writeLink, type Link } from './link.ts';
import { readLocal, writeLocal } from './local.ts';
import { act, change, getState, notify, setState, useStore, type State } from './store.ts';

const LAST_LINK = 'last';
// Safari refuses more than about ten history updates a second.
const THROTTLE_MS = 150;

export const linkOf = ({ work, view }: State) => writeLink({ ...work, view });

/** Returns false, with a notice, if the link cannot be read. */
function open(fragment: string, { undoable }: { undoable: boolean }): boolean {
  const link = attempt(() => readLink(fragment));
  if (link instanceof InputError) {
    notify(link.detail, 'error');
    return false;
  }
  const { work } = getState();
  const next: Omit<Link, 'view'> = { scenario: link.scenario, areaId: link.areaId };
  if (next.areaId === 'own' && !work.ownArea) {
    notify(
      msg(
        'The link was made for an imported area, which links never contain. It is shown for Germany; ask for the project file.',
      ),
      'error',
    );
    next.areaId = 'germany';
  }
  const differs =
    JSON.stringify(next) !== JSON.stringify({ scenario: work.scenario, areaId: work.areaId });
  if (differs && undoable) change(next);
  else if (differs) setState({ work: { ...work, ...next } });
  setState({ view: link.view });
  return true;
}

export function startNavigation(): void {
  const last = readLocal(LAST_LINK);
  let mayRemember = !last || open(last, { undoable: false });
  // Undo then leads from a link back to whatever was open before it.
  if (location.hash.length > 1) open(location.hash, { undoable: !!last });

  let [navigating, pending, throttled] = [false, false, false];
  function write(method: 'pushState' | 'replaceState'): void {
    const link = linkOf(getState());
    if (link !== location.hash) history[method](null, '', link);
    if (!mayRemember) return;
    void act(() => {
      // If it fails, it says so once.
      mayRemember = false;
      writeLocal(LAST_LINK, link);
      mayRemember = true;
    });
  }
  function replaceSoon(): void {
    pending = throttled;
    if (throttled) return;
    throttled = true;
    write('replaceState');
    setTimeout(() => {
      throttled = false;
      if (pending) replaceSoon();
    }, THROTTLE_MS);
  }

  // The first entry must stand for this state, or going back to it would restore a later one.
  if (location.hash.length <= 1) history.replaceState(null, '', linkOf(getState()));
  useStore.subscribe((state, before) => {
    if (navigating || (state.work === before.work && state.view === before.view)) return;
    const isStep =
      state.past !== before.past ||
      state.view.tab !== before.view.tab ||
      state.view.analysis !== before.view.analysis;
    if (!isStep) return replaceSoon();
    if (pending) history.replaceState(null, '', linkOf(before));
    pending = false;
    write('pushState');
  });
  addEventListener('popstate', () => {
    [navigating, pending] = [true, false];
    open(location.hash, { undoable: true });
    navigating = false;
  });
}
