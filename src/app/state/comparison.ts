import { useMemo } from 'react';
import { decodeScenario } from '../../formats/link.ts';
import { scenarioName } from '../../plan/presets.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { useScenario, useT, useView } from './store.ts';
import { CURRENT } from './view.ts';

export function useCompared(): { scenarios: [Scenario, Scenario]; names: [string, string] } {
  const [t, current, codeA, codeB] = [
    useT(),
    useScenario(),
    useView('compareA'),
    useView('compareB'),
  ];
  return useMemo(() => {
    const open = (code: string) => (code === CURRENT ? current : decodeScenario(code));
    const [a, b] = [open(codeA), open(codeB)];
    return { scenarios: [a, b], names: [t(scenarioName(a)), t(scenarioName(b))] };
  }, [t, current, codeA, codeB]);
}
