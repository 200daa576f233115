import { Tabs } from '../../../controls/Tabs.tsx';
import { setView, useT, useView } from '../../../state/store.ts';
import { ANALYSES } from '../../../state/view.ts';
import { Capacity } from './Capacity.tsx';
import { Compare } from './Compare.tsx';
import { Cost } from './Cost.tsx';
import { Margins } from './Margins.tsx';
import { ReportCheck } from './ReportCheck.tsx';
import { Sensitivity } from './Sensitivity.tsx';

const PANELS = {
  margins: Margins,
  sensitivity: Sensitivity,
  compare: Compare,
  capacity: Capacity,
  cost: Cost,
  check: ReportCheck,
};

export default function AnalysisPanel() {
  return (
    <Tabs
      label={useT()('Analysis')}
      className="pills"
      tabs={ANALYSES}
      panels={PANELS}
      value={useView('analysis')}
      onChange={(analysis) => setView({ analysis })}
    />
  );
}
