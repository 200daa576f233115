// The drive test in IndexedDB, until it is closed.
import { del, get, set } from 'idb-keyval';
import type { StoreApi } from 'zustand';
import { msg } from '../../../../text/message.ts';
import { database } from '../../../state/database.ts';
import { notify } from '../../../state/store.ts';
import type { DriveTest } from './drive-test.ts';

const KEY = 'drive-test';
const MAX_KEPT_MB = 200;

type Kept = Pick<DriveTest, 'request' | 'isMadeUp' | 'adopted'>;

async function write({ request, isMadeUp, adopted }: Kept): Promise<void> {
  const uploads = [request?.measurements, request?.validation, request?.terrain];
  const files = uploads.flatMap((upload) => upload?.files ?? []);
  const fits = files.reduce((total, { size }) => total + size, 0) <= 1e6 * MAX_KEPT_MB;
  try {
    if (request && fits) return await set(KEY, { request, isMadeUp, adopted }, database);
  } catch {
    // As for files that are too large.
  }
  if (request)
    notify(msg('The browser cannot keep the measurements, so they will be gone after a reload.'));
  // Or else an earlier drive test would come back.
  await del(KEY, database).catch(() => {});
}

export async function keepDriveTest(store: StoreApi<DriveTest>): Promise<void> {
  store.subscribe((now, before) => {
    if (now.request !== before.request || now.adopted !== before.adopted) void write(now);
  });
  const stored = await get<Kept>(KEY, database).catch(() => undefined);
  if (stored && store.getState() === store.getInitialState()) store.setState(stored);
}
