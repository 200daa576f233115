import { useJob } from '../../engine/use-job.ts';
import { useStore } from '../../state/store.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Relief({ map }: MapProps) {
  const shading = useJob('relief.shading', [useViewport(map), useStore(({ theme }) => theme)]);
  usePicture(map, shading, { id: 'relief', under: 'state-fill' });
  return null;
}
