import { useLevel, useSummary } from '../../state/plan.ts';
import { useStore, useView } from '../../state/store.ts';
import type { MapProps } from '../shown-maps.ts';
import { THEMES } from '../style.ts';
import { useRegionColours } from '../use-region-colours.ts';
import Cells from './Cells.tsx';

/** The cells, with every region but the one to be exported under a veil. */
export default function Extent(props: MapProps) {
  const [summary, level, region] = [useSummary(), useLevel(), useView('region')];
  const veil = useStore(({ theme }) => THEMES[theme].land);
  const others =
    region === null ? [] : (summary?.regions[level] ?? []).filter(({ id }) => id !== region);
  useRegionColours(
    props.map,
    level,
    others.map(({ id }) => [id, veil]),
  );
  return <Cells {...props} />;
}
