import { create } from 'zustand';

export const useEditing = create(() => ({
  /** Whether an edit to a row of equal values changes every class. */
  linked: true,
  /** The field that was entered last, and the path that it and the slider set. */
  field: null as string | null,
  path: null as string | null,
}));
