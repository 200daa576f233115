import { curveChart } from '../../../../formats/charts/curves.ts';
import { classColours } from '../../../../formats/palette.ts';
import { incidentTable } from '../../../../formats/tables/plan.ts';
import { curveTable } from '../../../../formats/tables/sensitivity.ts';
import { applicable, CAPACITY_ROWS } from '../../../../plan/budget-rows.ts';
import { rateCurves } from '../../../../plan/curves.ts';
import { incident } from '../../../../plan/incident.ts';
import { GROUPS } from '../../../../plan/parameters/index.ts';
import { profilesOf } from '../../../../plan/profiles.ts';
import type { Direction } from '../../../../radio/rate.ts';
import { SelectField, type Options } from '../../../controls/Choice.tsx';
import { DataTable } from '../../../controls/DataTable.tsx';
import { classKey, Figure } from '../../../controls/Figure.tsx';
import { Warnings } from '../../../controls/Problem.tsx';
import { setValues } from '../../../state/plan.ts';
import { act, useScenario, useT } from '../../../state/store.ts';
import { GroupSheet } from '../budget/GroupSheet.tsx';
import { Sheet } from '../budget/Sheet.tsx';

function Rates({ direction, title }: { direction: Direction; title: string }) {
  const t = useT();
  const curves = rateCurves(useScenario(), direction);
  return (
    <Figure
      chart={curveChart(t, curves, 'kbit/s', { logarithmic: true })}
      table={curveTable(t, title, 'kbit/s', curves)}
      legend={classKey(t, curves)}
    />
  );
}

/** Sets the incident's rates, and leaves the planned cell edge as it is. */
function IncidentService() {
  const [t, scenario] = [useT(), useScenario()];
  const services = profilesOf('service');
  const ratesOf = (id: string) => {
    const { incidentUplinkKbps = null, incidentDownlinkKbps = null } = services.get(id)!.values;
    return { incidentUplinkKbps, incidentDownlinkKbps };
  };
  const current = [...services.keys()].find(
    (id) =>
      ratesOf(id).incidentUplinkKbps === scenario.incidentUplinkKbps &&
      ratesOf(id).incidentDownlinkKbps === scenario.incidentDownlinkKbps,
  );
  const options: Options<string> = [...services].map(([id, { label }]) => [id, t(label)]);
  return (
    <SelectField
      label={t('Service at the incident')}
      value={current ?? ''}
      options={current ? options : [['', t('Custom, as below')], ...options]}
      onChange={(id) => act(() => setValues(ratesOf(id)))}
    />
  );
}

export default function Capacity() {
  const [t, scenario] = [useT(), useScenario()];
  const check = incident(scenario);
  return (
    <>
      <Rates direction="uplink" title={t('Uplink rate against distance')} />
      {scenario.links === 'both' && (
        <Rates direction="downlink" title={t('Downlink rate against distance')} />
      )}
      <Sheet
        sections={[{ label: GROUPS.capacity.label, rows: applicable(CAPACITY_ROWS, scenario) }]}
      />
      <IncidentService />
      <GroupSheet group="incident" />
      <DataTable table={incidentTable(t, check)} colours={classColours(check.classes)} />
      <Warnings messages={check.warnings.map(({ detail }) => detail)} />
    </>
  );
}
