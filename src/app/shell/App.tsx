import { lazy, Suspense, useEffect } from 'react';
import { needsPopulation } from '../../plan/plan.ts';
import { Guard } from '../controls/Guard.tsx';
import { Problem } from '../controls/Problem.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { openFile } from '../engine/files.ts';
import { useJob } from '../engine/use-job.ts';
import { RegionsPanel } from '../steps/plan/Regions.tsx';
import { useAreaSummary } from '../state/plan.ts';
import { redo, setView, undo, useScenario, useStore, useT, useView } from '../state/store.ts';
import { TABS } from '../state/view.ts';
import { Activity } from './Activity.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { PresetSwitch } from '../steps/plan/PresetSwitch.tsx';
import { ClassTable, Total } from '../steps/plan/Summary.tsx';

const MapArea = lazy(() => import('../map/MapArea.tsx'));
const ShareDialog = lazy(() => import('../steps/share/ShareDialog.tsx'));
const ImportDialog = lazy(() => import('../steps/network/sites/ImportDialog.tsx'));
const PANELS = {
  regions: RegionsPanel,
  budget: lazy(() => import('../steps/plan/budget/BudgetPanel.tsx')),
  analysis: lazy(() => import('../steps/plan/analysis/AnalysisPanel.tsx')),
  sites: lazy(() => import('../steps/network/sites/Sites.tsx')),
  optimise: lazy(() => import('../steps/network/optimise/Optimise.tsx')),
  area: lazy(() => import('../steps/land/Area.tsx')),
  export: lazy(() => import('../steps/share/Exports.tsx')),
};

function onKeyDown(event: KeyboardEvent): void {
  // Text fields have their own undo.
  if (!(event.ctrlKey || event.metaKey) || (event.target as Element).matches('input[type=text]'))
    return;
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (action) event.preventDefault();
  action?.();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.toggle('dropping', event.type === 'dragover');
  const [file] = event.dataTransfer.files;
  if (event.type === 'drop' && file) void openFile(file);
}

function useWindowEvents(): void {
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', onKeyDown, stop);
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, stop);
    return () => stop.abort();
  }, []);
}

function AreaLoader() {
  const { value, error } = useJob('summary', [needsPopulation(useScenario())]);
  useEffect(() => useAreaSummary.setState({ summary: value }), [value]);
  return <Problem message={error} />;
}

export function App() {
  const t = useT();
  const tab = useView('tab');
  const dialog = useStore((state) => state.dialog);
  useWindowEvents();
  return (
    <main className="app">
      <div className="panel">
        <Header />
        <PresetSwitch />
        <Total />
        <AreaLoader />
        <ClassTable />
        <Tabs
          label={t('Details')}
          className="tabs"
          tabs={TABS}
          panels={PANELS}
          value={tab}
          onChange={(next) => setView({ tab: next })}
        />
      </div>
      <section className="stage" aria-label={t('Map')}>
        <Guard>
          <Suspense>
            <MapArea />
          </Suspense>
        </Guard>
        <div className="floating">
          {!dialog && <Notices />}
          <Activity />
        </div>
      </section>
      <Guard>
        <Suspense>
          {dialog?.kind === 'share' && <ShareDialog />}
          {dialog?.kind === 'import' && <ImportDialog file={dialog.file} />}
        </Suspense>
      </Guard>
    </main>
  );
}
