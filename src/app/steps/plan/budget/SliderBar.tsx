import { resolvePath } from '../../../../plan/edit.ts';
import { isChoice } from '../../../../plan/parameters/definition.ts';
import { isClassKey, PARAMETERS, unitOf } from '../../../../plan/parameters/index.ts';
import { className } from '../../../../plan/scenario.ts';
import { columnsOf, valueInUse } from '../../../../plan/values.ts';
import { attempt, InputError } from '../../../../text/problems.ts';
import { setValues, usePlan } from '../../../state/plan.ts';
import { useScenario, useT } from '../../../state/store.ts';
import { useEditing } from './editing.ts';

/** A slider for the field that was entered last. It keeps one place, so that no row ever jumps. */
export function SliderBar() {
  const [t, scenario, result] = [useT(), useScenario(), usePlan()];
  const path = useEditing((editing) => editing.path) ?? 'eirpDbm';
  const target = attempt(() => resolvePath(scenario, path));
  if (result instanceof InputError || target instanceof InputError) return null;
  const { key, classes } = target;
  const parameter = PARAMETERS[key];
  const column = columnsOf(scenario, result).find(({ entry }) => entry === classes[0])!;
  const value = Number(valueInUse(column, key).value);
  const scope = !isClassKey(key)
    ? ''
    : `, ${path === key ? t('all classes') : t(className(column.entry))}`;
  const label = t(parameter.label) + scope;
  return (
    <div className="slider-bar">
      <div className="row spread">
        <b>{label}</b>
        {!isChoice(parameter) && (
          <span>
            {t.number(value)} {unitOf(key, scenario.currency)}
          </span>
        )}
      </div>
      {!isChoice(parameter) && (
        <input
          type="range"
          aria-label={t('Slider for {name}', { name: label })}
          value={value}
          step={parameter.usual[2]}
          min={parameter.usual[0]}
          max={parameter.usual[1]}
          // An impossible position just leaves the slider at the last good one.
          onChange={(event) =>
            attempt(() => setValues({ [path]: event.target.valueAsNumber }, path))
          }
        />
      )}
      <p className="note">{t(parameter.help)}</p>
    </div>
  );
}
