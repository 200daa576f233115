import { create } from 'zustand';

/** How busy the other cells are, from 0 to 1, for every table, map and file of the signal. */
export const useLoadStore = create(() => ({ load: 1 }));

export const useLoad = () => useLoadStore((state) => state.load);
