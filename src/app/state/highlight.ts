// What the pointer or the keyboard is on in a table, for the map to light up.
import type { Geometry } from 'geojson';
import { create } from 'zustand';

export type Highlight = { region: string } | { geometry: Geometry };

export const useHighlight = create(() => ({ highlight: null as Highlight | null }));

export const highlight = (next: Highlight | null) => useHighlight.setState({ highlight: next });
