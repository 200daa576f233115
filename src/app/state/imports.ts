// Imported sites and the user's own area, kept in IndexedDB in the form of a project file.
import { get, update } from 'idb-keyval';
import { parseProject, projectValue } from '../../formats/project.ts';
import { msg } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';
import { database } from './database.ts';
import { readLink } from './link.ts';
import { storageError } from './local.ts';
import { startingLink } from './navigation.ts';
import { act, change, getState, notify, setState, useStore, type Work } from './store.ts';

const KEY = 'imports';
// Storage usually answers within milliseconds, but some browsers' never does.
const PATIENCE_MS = 2500;

interface Entry {
  /** Counts the writes, to notice those of another tab. */
  revision: number;
  project: object;
  patterns?: Work['patterns'];
}

type Imports = Pick<
  Work,
  'ownArea' | 'lists' | 'activeList' | 'antennas' | 'patterns' | 'routes' | 'drill'
>;

// Stays 0 if the entry cannot be read, so that it is never written over.
let knownRevision = 0;

let awaitingStorage = false;
/** What the stored entry is known to hold, or to stand for. */
let written: Imports = getState().work;

const areSame = (a: Imports, b: Imports) =>
  a.lists === b.lists &&
  a.ownArea === b.ownArea &&
  a.activeList === b.activeList &&
  a.antennas === b.antennas &&
  a.routes === b.routes &&
  a.drill === b.drill &&
  a.patterns === b.patterns;

function adopt(entry: Entry): void {
  const { area, lists, activeList, antennas, routes, drill } = parseProject(entry.project);
  const imports = {
    ownArea: typeof area === 'string' ? null : area,
    lists,
    activeList,
    antennas,
    routes,
    drill,
    patterns: entry.patterns ?? [],
  };
  const withImports = (work: Work) => ({ ...work, ...imports });
  [knownRevision, written] = [entry.revision, imports];
  // Undo must not lead back to before they were there, which would then be stored.
  setState(({ work, past, future }) => ({
    work: withImports(work),
    past: past.map(withImports),
    future: future.map(withImports),
  }));
}

/** For storage that was only slow. If the user has imported something meanwhile, both stay as they are. */
function adoptLate(entry: Entry | undefined, link: string | null): void {
  const { work, past, future } = getState();
  if (
    !entry ||
    [work, ...past, ...future].some(
      ({ lists, ownArea, patterns, routes, drill }) =>
        lists.length || ownArea || routes || drill || patterns.length,
    )
  )
    return;
  adopt(entry);
  setState({ notices: [] });
  const wanted = attempt(() => readLink(link ?? ''));
  if (!(wanted instanceof InputError) && wanted.areaId === 'own' && written.ownArea)
    change({ areaId: 'own', activeList: written.activeList });
  notify(msg('The browser’s storage has answered after all, and your imports are back.'));
}

/** Settles within a few seconds, whatever the storage does. */
export async function restoreImports(): Promise<void> {
  // Blocked storage holds nothing; the first write will say so.
  const reading = (async () => get<Entry>(KEY, database))().catch(() => undefined);
  const impatience = new Promise<'late'>((resolve) => setTimeout(resolve, PATIENCE_MS, 'late'));
  const entry = await Promise.race([reading, impatience]);
  if (entry !== 'late') return entry && adopt(entry);

  const link = startingLink();
  awaitingStorage = true;
  notify(
    msg(
      'The browser’s storage does not answer, so your stored imports could not be read. They are left as they are. Save new work as a project file.',
    ),
    'error',
  );
  void act(async () => {
    const late = await reading;
    awaitingStorage = false;
    adoptLate(late, link);
  });
}

async function save({
  scenario,
  ownArea,
  lists,
  activeList,
  antennas,
  patterns,
  routes,
  drill,
}: Work): Promise<void> {
  if (awaitingStorage) throw storageError();
  const project = projectValue({
    scenario,
    area: ownArea ?? 'germany',
    lists,
    activeList,
    antennas,
    routes,
    drill,
  });
  try {
    await update<Entry>(
      KEY,
      (stored) => {
        if (!stored || stored.revision === knownRevision)
          return { revision: knownRevision + 1, project, patterns };
        throw new InputError(
          'storage',
          msg(
            'The browser holds imported data from another tab or version, so this tab’s was not kept there. Save it as a project file.',
          ),
        );
      },
      database,
    );
    knownRevision++;
  } catch (error) {
    throw error instanceof InputError ? error : storageError();
  }
}

export function keepImports(): void {
  let writing = Promise.resolve();
  useStore.subscribe(() => {
    writing = writing.then(() => {
      const { work } = getState();
      const same = areSame(work, written);
      written = work;
      return same ? undefined : act(() => save(work));
    });
  });
}
