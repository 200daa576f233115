// Imported sites and the user's own area, kept in IndexedDB in the form of a project file.
import { createStore, get, update } from 'idb-keyval';
import { parseProject, projectValue } from '../../formats/project.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { storageError } from './local.ts';
import { act, getState, useStore, type Work } from './store.ts';

const KEY = 'imports';
const database = createStore('hexplan', 'work');

interface Entry {
  /** Counts the writes, to notice those of another tab. */
  revision: number;
  project: object;
}

type Imports = Pick<Work, 'ownArea' | 'lists' | 'activeList'>;

// Stays 0 if the entry cannot be read, so that it is never written over.
let knownRevision = 0;

export async function loadImports(): Promise<Imports | undefined> {
  let entry: Entry | undefined;
  try {
    entry = await get<Entry>(KEY, database);
  } catch {
    // Blocked storage holds nothing; the first write will say so.
    return undefined;
  }
  if (!entry) return undefined;
  const { area, lists, activeList } = parseProject(entry.project);
  knownRevision = entry.revision;
  return { ownArea: typeof area === 'string' ? null : area, lists, activeList };
}

async function save({ scenario, ownArea, lists, activeList }: Work): Promise<void> {
  const project = projectValue({ scenario, area: ownArea ?? 'germany', lists, activeList });
  try {
    await update<Entry>(
      KEY,
      (stored) => {
        if (!stored || stored.revision === knownRevision)
          return { revision: knownRevision + 1, project };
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
  let written = getState().work;
  useStore.subscribe(() => {
    writing = writing.then(() => {
      const { work } = getState();
      const same =
        work.lists === written.lists &&
        work.ownArea === written.ownArea &&
        work.activeList === written.activeList;
      written = work;
      return same ? undefined : act(() => save(work));
    });
  });
}
