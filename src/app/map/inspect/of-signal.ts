import { useStore } from '../../state/store.ts';
import { layerAt } from '../../steps/steps.ts';
import { LAYERS } from '../layers/layers.ts';

/** A click is then about the servers, and not about one path. */
export const useShowsSignal = () =>
  useStore(({ view }) => !!LAYERS[view.overlay ?? layerAt(view.tab)].ofSignal);
