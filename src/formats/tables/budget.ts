import {
  applicable,
  budgetSections,
  CAPACITY_ROWS,
  GENERAL_ROWS,
  hasDemand,
  inputRow,
  type BudgetRow,
} from '../../plan/budget-rows.ts';
import { isChoice, type ParameterValue } from '../../plan/parameters/definition.ts';
import { keysOf, PARAMETERS, unitOf, type ParameterKey } from '../../plan/parameters/index.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { columnsOf, ORIGINS, valueInUse, type Column } from '../../plan/values.ts';
import type { Translator } from '../../text/translator.ts';
import { classNames, figure, type Cell, type Table } from './table.ts';

/** A stored value; null is one left to be computed. */
export function valueCell(t: Translator, key: ParameterKey, value: ParameterValue): Cell {
  const parameter = PARAMETERS[key];
  if (value === null) return t('computed');
  return isChoice(parameter) ? t(parameter.choices[value]!.label) : figure(Number(value));
}

export function rowCell(t: Translator, row: BudgetRow, column: Column): Cell {
  if (!('key' in row)) {
    const value = row.value(column.result);
    return typeof value === 'string' ? t(value) : figure(value, row.decimals);
  }
  const { value, origin } = valueInUse(column, row.key);
  return origin === 'computed' && typeof value !== 'string'
    ? figure(value, row.decimals)
    : valueCell(t, row.key, value);
}

/** Whether a row is given, assumed or computed, and by which source. */
export function rowBasis(
  t: Translator,
  row: BudgetRow,
  columns: Column[],
): { origin: string; source: string } {
  if (!('key' in row)) return { origin: t('computed'), source: '' };
  const values = columns.map((column) => valueInUse(column, row.key));
  const distinct = (labels: (string | undefined)[]) =>
    [...new Set(labels)].flatMap((label) => (label ? t(label) : [])).join(', ');
  return {
    origin: distinct(values.map(({ origin }) => ORIGINS[origin].label)),
    source: distinct(values.map(({ source }) => source)),
  };
}

function sheet(
  t: Translator,
  title: string,
  rows: BudgetRow[],
  columns: Column[],
  headers: string[],
): Table {
  return {
    title,
    headers: [t('Item'), t('Unit'), ...headers, t('Basis'), t('Source or formula')],
    rows: rows.map((row) => {
      const { origin, source } = rowBasis(t, row, columns);
      const unit = 'key' in row ? unitOf(row.key, columns[0]!.scenario.currency) : row.unit;
      return [
        t(row.label),
        unit,
        ...columns.map((column) => rowCell(t, row, column)),
        origin,
        source || t(row.help),
      ];
    }),
  };
}

export function budgetTable(t: Translator, scenario: Scenario, result: Plan): Table {
  const rows = budgetSections(scenario).flatMap((section) => section.rows);
  if (hasDemand(scenario)) rows.push(...applicable(CAPACITY_ROWS, scenario));
  return sheet(
    t,
    t('Link budget'),
    rows,
    columnsOf(scenario, result),
    classNames(t, scenario.classes),
  );
}

export function assumptionsTable(t: Translator, scenario: Scenario, result: Plan): Table {
  const further = [...keysOf('ledger'), ...(result.cost ? keysOf('cost') : [])].map((key) =>
    inputRow(key),
  );
  return sheet(
    t,
    t('Assumptions'),
    [...GENERAL_ROWS, ...further],
    columnsOf(scenario, result).slice(0, 1),
    [t('Value')],
  );
}
