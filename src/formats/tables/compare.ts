import type { Comparison } from '../../network/compare.ts';
import type { Pair, PlanComparison } from '../../plan/compare-plans.ts';
import { PARAMETERS, unitOf } from '../../plan/parameters/index.ts';
import { className } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import { valueCell } from './budget.ts';
import { levelLabel, regionName, type LevelLabels } from './regions.ts';
import {
  classColumn,
  signed,
  summed,
  tableOf,
  totalOf,
  withUnit,
  type ColumnSpec,
  type Table,
} from './table.ts';

export type Names = [a: string, b: string];

function pairColumns<Item extends Pair>(
  t: Translator,
  items: Item[],
  [nameA, nameB]: Names,
): ColumnSpec<Item>[] {
  return [
    summed(nameA, items, ({ a }) => a),
    summed(nameB, items, ({ b }) => b),
    [
      t('Difference'),
      ({ difference }) => signed(difference),
      signed(totalOf(items, ({ difference }) => difference).value),
    ],
  ];
}

export function parameterDifferenceTable(
  t: Translator,
  { parameters, classes, cost }: PlanComparison,
  [nameA, nameB]: Names,
): Table {
  const suffix = (classId: string | null) =>
    classId ? `, ${t(className(classes.find(({ id }) => id === classId)!))}` : '';
  return tableOf(t('Parameters that differ'), parameters, [
    [
      t('Parameter'),
      ({ key, classId }) =>
        withUnit(
          t(PARAMETERS[key].label) + suffix(classId),
          unitOf(key, (cost.b ?? cost.a)?.currency),
        ),
    ],
    [nameA, ({ key, a }) => valueCell(t, key, a)],
    [nameB, ({ key, b }) => valueCell(t, key, b)],
  ]);
}

export function classDifferenceTable(
  t: Translator,
  { classes }: PlanComparison,
  names: Names,
): Table {
  return tableOf(t('Sites by class'), classes, [
    classColumn(t, true),
    ...pairColumns(t, classes, names),
  ]);
}

export function regionDifferenceTable(
  t: Translator,
  { level, regions, cost }: Comparison,
  names: Names,
  labels: LevelLabels,
): Table {
  const name = levelLabel(t, labels, level);
  return tableOf(t('Sites by {level}', { level: name }), regions, [
    [name, (region) => regionName(t, region), t('Total')],
    ...pairColumns(t, regions, names),
    !!cost.a &&
      summed(withUnit(names[0], cost.a.currency), regions, ({ presentValue }) => presentValue.a),
    !!cost.b &&
      summed(withUnit(names[1], cost.b.currency), regions, ({ presentValue }) => presentValue.b),
  ]);
}
