// Rows of parameters and results with a column per class, as in the report's Table 3.
import { classColours } from '../../../../formats/palette.ts';
import { rowBasis, rowCell } from '../../../../formats/tables/budget.ts';
import { cellText, classNames } from '../../../../formats/tables/table.ts';
import type { BudgetRow, InputRow } from '../../../../plan/budget-rows.ts';
import { pathOf, storedValue } from '../../../../plan/edit.ts';
import { isChoice, type ParameterValue } from '../../../../plan/parameters/definition.ts';
import {
  isClassKey,
  PARAMETERS,
  unitOf,
  type ParameterKey,
} from '../../../../plan/parameters/index.ts';
import { baselineValue, columnsOf, valueInUse, type Column } from '../../../../plan/values.ts';
import { InputError } from '../../../../text/problems.ts';
import { optionsOf, Select } from '../../../controls/Choice.tsx';
import { NumberInput } from '../../../controls/NumberInput.tsx';
import { Problem } from '../../../controls/Problem.tsx';
import { setValues, usePlan } from '../../../state/plan.ts';
import { act, useScenario, useT } from '../../../state/store.ts';
import { useEditing } from './editing.ts';

// These are a class's own even where they happen to be equal.
const NEVER_LINKED = new Set<ParameterKey>(['areaKm2', 'inhabitants', 'environment']);

const DECIDED_ELSEWHERE = new Set<ParameterKey>(['areaKm2', 'areaSource', 'otherSigmaDb']);

function ValueCell({
  row,
  column,
  columns,
  label,
}: {
  row: InputRow;
  column: Column;
  columns: Column[];
  label: string;
}) {
  const t = useT();
  const { key } = row;
  const parameter = PARAMETERS[key];
  const { value, origin, changed } = valueInUse(column, key);
  const ownPath = pathOf(key, column.entry.id);

  // Decided on entering the field, so that a value typed in passing cannot join the classes.
  function onFocus(): void {
    const alike =
      new Set(columns.map(({ scenario, entry }) => storedValue(scenario, entry, key))).size === 1;
    const together = useEditing.getState().linked && alike && !NEVER_LINKED.has(key);
    useEditing.setState({ field: ownPath, path: together ? key : ownPath });
  }
  function onChange(next: ParameterValue): void {
    if (useEditing.getState().field !== ownPath) onFocus();
    const path = useEditing.getState().path!;
    setValues({ [path]: next }, path);
  }

  // Typing here could not take effect: the map, or the building model, decides.
  if (origin === 'computed' && DECIDED_ELSEWHERE.has(key))
    return cellText(t, rowCell(t, row, column));
  if (isChoice(parameter)) {
    return (
      <span className={changed ? 'changed' : undefined}>
        <Select
          label={label}
          value={String(value)}
          options={optionsOf(t, parameter.choices)}
          onFocus={onFocus}
          onChange={(next) => act(() => onChange(next))}
        />
      </span>
    );
  }
  return (
    <NumberInput
      parameter={parameter}
      label={label}
      value={value as number | null}
      decimals={origin === 'computed' ? row.decimals : 6}
      className={origin === 'computed' ? 'computed' : changed ? 'changed' : ''}
      placeholder={value === null ? '–' : undefined}
      onFocus={onFocus}
      onChange={onChange}
    />
  );
}

function ResetButton({ row, columns }: { row: InputRow; columns: Column[] }) {
  const t = useT();
  const changed = columns.filter((column) => valueInUse(column, row.key).changed);
  if (changed.length === 0) return null;
  // Setting this value may have released given ones further down; they come back with it.
  const keys = [row.key, ...((PARAMETERS[row.key].releases ?? []) as ParameterKey[])];
  const changes = changed.flatMap(({ scenario, entry }) =>
    keys.map((key) => [pathOf(key, entry.id), baselineValue(scenario, entry.id, key)]),
  );
  const label = t('Reset {name}', { name: t(row.label) });
  return (
    <button
      type="button"
      className="reset"
      aria-label={label}
      title={label}
      onClick={() => act(() => setValues(Object.fromEntries(changes)))}
    >
      ↺
    </button>
  );
}

function Row({
  row,
  columns,
  names,
  wide,
}: {
  row: BudgetRow;
  columns: Column[];
  names: string[];
  wide: boolean;
}) {
  const t = useT();
  const isInput = 'key' in row;
  const shown = isInput && !isClassKey(row.key) ? columns.slice(0, 1) : columns;
  const { origin, source } = rowBasis(t, row, shown);
  return (
    <>
      <tr className={!isInput && row.emphasis ? 'emphasis' : undefined}>
        <th scope="row">
          {t(row.label)}
          {isInput && <ResetButton row={row} columns={shown} />}
        </th>
        <td className="unit">
          {isInput ? unitOf(row.key, columns[0]!.scenario.currency) : row.unit}
        </td>
        {shown.map((column, index) => (
          <td
            key={column.entry.id}
            className="number"
            colSpan={wide ? columns.length / shown.length : 1}
          >
            {isInput ? (
              <ValueCell
                row={row}
                column={column}
                columns={columns}
                label={shown.length > 1 ? `${t(row.label)}, ${names[index]}` : t(row.label)}
              />
            ) : (
              cellText(t, rowCell(t, row, column))
            )}
          </td>
        ))}
      </tr>
      <tr className="basis">
        <td colSpan={2 + (wide ? columns.length : 1)}>
          <b>{origin}</b> {source || t(row.help)}
        </td>
      </tr>
    </>
  );
}

export function Sheet({ sections }: { sections: { label: string; rows: BudgetRow[] }[] }) {
  const [t, scenario, result] = [useT(), useScenario(), usePlan()];
  if (result instanceof InputError) return <Problem message={result.detail} />;
  const columns = columnsOf(scenario, result);
  const [names, colours] = [classNames(t, scenario.classes), classColours(scenario.classes)];
  return sections.map(({ label, rows }) => {
    const wide = rows.some((row) => !('key' in row) || isClassKey(row.key));
    return (
      <div key={label} className={columns.length > 3 ? 'scroll' : undefined}>
        <table
          className={wide ? 'sheet' : 'sheet single'}
          style={{ minWidth: wide && columns.length > 3 ? 190 + 76 * columns.length : undefined }}
        >
          <thead>
            <tr>
              <th scope="col">{t(label)}</th>
              <th scope="col" className="unit">
                <span className="unseen">{t('Unit')}</span>
              </th>
              {wide ? (
                names.map((name, index) => (
                  <th
                    key={index}
                    scope="col"
                    className="number"
                    style={{ borderColor: colours[index] }}
                  >
                    {name}
                  </th>
                ))
              ) : (
                <th scope="col" className="number">
                  <span className="unseen">{t('Value')}</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row key={row.label} row={row} columns={columns} names={names} wide={wide} />
            ))}
          </tbody>
        </table>
      </div>
    );
  });
}
