import { useEffect } from 'react';
import { needsPopulation } from '../../plan/plan.ts';
import { Guard } from '../controls/Guard.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { Problem } from '../controls/Problem.tsx';
import { useJob } from '../engine/use-job.ts';
import { useAreaSummary } from '../state/plan.ts';
import { useScenario, useStore, useT } from '../state/store.ts';
import { Activity } from './Activity.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { Steps } from './Steps.tsx';
import { useWindowEvents } from './window-events.ts';

const loadMap = () => import('../map/MapArea.tsx');

function AreaLoader() {
  const { value, error } = useJob('area.summary', [needsPopulation(useScenario())]);
  useEffect(() => useAreaSummary.setState({ summary: value }), [value]);
  return <Problem message={error} />;
}

export function App() {
  const t = useT();
  const dialog = useStore((state) => state.dialog);
  useWindowEvents();
  return (
    <main className="app">
      <div className="panel">
        <Header />
        <AreaLoader />
        <Steps />
      </div>
      <section className="stage" aria-label={t('Map')}>
        <OnDemand load={loadMap} props={{}} />
        <div className="floating">
          {!dialog && <Notices />}
          <Activity />
        </div>
      </section>
      <Guard>{dialog}</Guard>
    </main>
  );
}
