import { Warnings } from '../../../controls/Problem.tsx';
import { useStore } from '../../../state/store.ts';
import { absenceOf } from './named.ts';

export function AbsentTerrain() {
  const absence = absenceOf(useStore(({ work }) => work));
  return <Warnings messages={absence ? [absence] : []} />;
}
