// The figures in the report's running text.
import { msg, type Message } from '../text/message.ts';
import { checkFigure, type FigureCheck } from './check-tables.ts';
import { withValues } from './edit.ts';
import { margins, type LedgerStepId } from './margins.ts';
import { plan } from './plan.ts';
import { preset } from './presets.ts';
import { PUBLISHED, PUBLISHED_CLASS_IDS } from './published.ts';
import type { Scenario } from './scenario.ts';

const section = (number: string) => msg('Section {number}', { number });
const urbanOf = (scenario: Scenario) => plan(scenario).classes[0]!;

export function checkText(): FigureCheck[] {
  const inDb = (
    number: string,
    figure: Message,
    printed: string,
    computed: number | null,
    unit = 'dB',
  ) => checkFigure({ source: section(number), figure, unit }, printed, computed);
  const spanish = urbanOf(
    withValues(preset('spanish'), { sensitivityDbm: null, fadingMarginDb: null }),
  );
  const { cellEdge } = margins(preset('spanish')).classes[0]!;
  const german = margins(preset('german')).classes;
  const leftAfter = (step: LedgerStepId, figure: Message, printed: string[]) =>
    PUBLISHED_CLASS_IDS.map((classId, column) => ({
      ...inDb(
        '4',
        figure,
        printed[column]!,
        german[column]!.steps.find(({ id }) => id === step)!.remainingDb,
      ),
      classId,
    }));
  return [
    inDb('3.1', msg('Sensitivity'), '-100', spanish.uplink.sensitivityDbm, 'dBm'),
    inDb('3.1', msg('Fading margin'), '7.7', spanish.margins.fadingMarginDb),
    inDb('3.1', msg('Higher SINR'), '12', cellEdge.sinrDb),
    inDb('3.1', msg('More resource blocks'), '11', cellEdge.bandwidthDb),
    inDb('3.1', msg('Margin in the cell edge definition'), '23', cellEdge.definitionDb),
    inDb('3.2', msg('Extra margin with all existing sites'), '3', cellEdge.extraMarginDb),
    inDb('3.2', msg('Total margin'), '26', cellEdge.totalDb),
    ...leftAfter('building', msg('Left after building entry'), ['17.64', '15.64', '13.64']),
    ...leftAfter('device', msg('Left with 23 dBm devices'), ['9.64', '7.64', '5.64']),
  ];
}

export interface Inconsistency {
  /** What the report says. */
  claim: Message;
  /** What Hexplan computes, or the standards say. */
  finding: Message;
}

/** Where the report disagrees with itself or with the standards. These are not misses. */
export function knownInconsistencies(): Inconsistency[] {
  const tenth = (value: number) => Math.round(value * 10) / 10;
  const [at90, at95] = [plan(preset('german')).classes, plan(preset('german-99')).classes];
  const riseDb = (column: number) =>
    tenth(at95[column]!.margins.fadingMarginDb - at90[column]!.margins.fadingMarginDb);
  const areaPercent = (edgeAvailabilityPercent: number) =>
    tenth(
      urbanOf(withValues(preset('spanish'), { edgeAvailabilityPercent })).margins
        .areaAvailabilityPercent,
    );
  return [
    {
      claim: msg('The Spanish budget allows 137.3 dB.'),
      finding: msg('Its rows add up to {sum} dB. The difference is carried as a row of its own.', {
        sum: urbanOf(withValues(preset('spanish'), { unitemisedLossDb: 0 })).maxPathLossDb,
      }),
    },
    {
      claim: msg('Going from 90 % to 95 % at the edge costs about 1.4 dB.'),
      finding: msg('Tables 3 and 5 give {urban} dB in urban land and {other} dB elsewhere.', {
        urban: riseDb(0),
        other: riseDb(1),
      }),
    },
    {
      claim: msg('90 % at the edge is 95 % of the area, and 95 % is 99 %.'),
      finding: msg(
        'Jakes’ formula gives {a} % and {b} % at σ 6 dB, and {c} % and {d} % at σ 10 dB.',
        {
          a: areaPercent(90),
          b: areaPercent(95),
          c: tenth(at90[0]!.margins.areaAvailabilityPercent),
          d: tenth(at95[0]!.margins.areaAvailabilityPercent),
        },
      ),
    },
    {
      claim: msg('The classes have 5, 28 and 66 % of the area.'),
      finding: msg('These add up to {sum} %. The tables use the areas in km².', {
        sum: PUBLISHED.spanish[0]!.rows.areaPercent!.reduce(
          (total, share) => total + Number(share),
          0,
        ),
      }),
    },
    {
      claim: msg('Two blocks at −7 dB SINR carry 64 kbit/s.'),
      finding: msg('The uplink bound of TR 36.942 gives {rate} kbit/s.', {
        rate: tenth(at90[0]!.uplink.rateKbps),
      }),
    },
    {
      claim: msg('Power class 1 (31 dBm) is defined for the 700 MHz bands.'),
      finding: msg(
        'TS 36.521-1 Release 17 lists it for bands 14, 31, 72, 87 and 88, not for band 68. Band 28 is unconfirmed.',
      ),
    },
  ];
}
