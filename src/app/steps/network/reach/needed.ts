import { create } from 'zustand';

/** How many sites a place must have in reach to count, for every table and map of this step. */
export const useNeeded = create(() => ({ sitesInReach: 1 }));

export const useSitesInReach = () => useNeeded((state) => state.sitesInReach);
