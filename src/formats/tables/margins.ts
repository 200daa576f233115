import type { ClassMargins, LedgerStepId, MarginLedger } from '../../plan/margins.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import { classNames, figure, signed, withUnit, type Cell, type Table } from './table.ts';

export function stepLabel(t: Translator, id: LedgerStepId, scenario: Scenario): string {
  return {
    building: t('Building entry'),
    body: t('Body loss'),
    device: t('{power} dBm devices', { power: scenario.ledgerDeviceEirpDbm }),
    availability: t('{percent} % at the edge', { percent: scenario.ledgerEdgeAvailabilityPercent }),
  }[id];
}

const rowOver =
  (classes: ClassMargins[]) => (label: string, cell: (entry: ClassMargins) => Cell) => [
    label,
    ...classes.map(cell),
  ];

export function ledgerTable(t: Translator, { classes }: MarginLedger, scenario: Scenario): Table {
  const row = rowOver(classes);
  const steps = classes[0]!.steps.flatMap(({ id }, index) => [
    row(stepLabel(t, id, scenario), (entry) => signed(-entry.steps[index]!.costDb, 2)),
    row(`  ${t('leaves')}`, (entry) => figure(entry.steps[index]!.remainingDb, 2)),
  ]);
  return {
    title: t('Margin ledger'),
    headers: [withUnit(t('Step'), 'dB'), ...classNames(t, classes)],
    rows: [
      row(t('Other losses and extra margin'), (entry) => figure(entry.reserveDb, 2)),
      ...steps.slice(0, -1),
    ],
    footer: row(
      classes.some(({ remainingDb }) => remainingDb < 0)
        ? t('Remains (below zero: deficit)')
        : t('Remains'),
      (entry) => figure(entry.remainingDb, 2),
    ),
    notes: [
      t(
        'Higher availability costs the cut in other losses, equal in all classes, that keeps the site count.',
      ),
    ],
  };
}

export function cellEdgeTable(
  t: Translator,
  { classes, existingSites }: MarginLedger,
  scenario: Scenario,
): Table {
  const row = rowOver(classes);
  const extra = row(
    t('Extra margin with {sites} sites', { sites: existingSites }),
    ({ cellEdge }) => figure(cellEdge.extraMarginDb, 2),
  );
  const total = row(t('Total margin'), ({ cellEdge }) => figure(cellEdge.totalDb, 2));
  return {
    title: t('Margin against the common cell edge'),
    headers: [withUnit(t('Item'), 'dB'), ...classNames(t, classes)],
    rows: [
      row(t('Higher SINR'), ({ cellEdge }) => figure(cellEdge.sinrDb, 2)),
      row(t('More resource blocks'), ({ cellEdge }) => figure(cellEdge.bandwidthDb, 2)),
      row(t('Margin in the cell edge definition'), ({ cellEdge }) =>
        figure(cellEdge.definitionDb, 2),
      ),
      ...(existingSites ? [extra] : []),
    ],
    footer: existingSites ? total : undefined,
    notes: [
      t('The common cell edge is {sinr} dB SINR on {blocks} blocks.', {
        sinr: scenario.referenceSinrDb,
        blocks: scenario.referenceBlocks,
      }),
    ],
  };
}

export function availabilityTable(t: Translator, { classes }: MarginLedger): Table {
  const row = rowOver(classes);
  return {
    title: t('Availability'),
    headers: [withUnit(t('Item'), '%'), ...classNames(t, classes)],
    rows: [
      row(t('Availability at the edge'), (entry) => figure(entry.edgeAvailabilityPercent, 1)),
      row(t('Availability over the area'), (entry) => figure(entry.areaAvailabilityPercent, 1)),
    ],
  };
}
