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

/** What the work and a project hold alike. */
const PARTS = ['lists', 'activeList', 'antennas', 'routes', 'drill', 'zones'] as const;

type Parts = Pick<Work, (typeof PARTS)[number]>;
type Imports = Parts & Pick<Work, 'ownArea' | 'patterns'>;

/** A part that is absent is named too, so that it replaces an earlier one. */
export const partsOf = (holder: Partial<Parts>) =>
  Object.fromEntries(PARTS.map((part) => [part, holder[part]])) as Parts;

// Stays 0 if the entry cannot be read, so that it is never written over.
let knownRevision = 0;

let awaitingStorage = false;
/** What the stored entry is known to hold, or to stand for. */
let written: Imports = getState().work;

const areSame = (a: Imports, b: Imports) =>
  [...PARTS, 'ownArea' as const, 'patterns' as const].every((part) => a[part] === b[part]);

function adopt(entry: Entry): void {
  const { area, ...project } = parseProject(entry.project);
  const imports = {
    ...partsOf(project),
    ownArea: typeof area === 'string' ? null : area,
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
      ({ lists, ownArea, patterns, routes, drill, zones }) =>
        lists.length || ownArea || routes || drill || zones || patterns.length,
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

async function save(work: Work): Promise<void> {
  if (awaitingStorage) throw storageError();
  const { scenario, ownArea, patterns } = work;
  const project = projectValue({ scenario, area: ownArea ?? 'germany', ...partsOf(work) });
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
