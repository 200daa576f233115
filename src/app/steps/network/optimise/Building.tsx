import { useState } from 'react';
import type { ZoneKind } from '../../../../formats/project-drawn.ts';
import {
  GOAL_FIELDS,
  MAST_HEIGHT_FIELDS,
  MAX_MAST_HEIGHTS,
  type MastHeight,
} from '../../../../network/optimise/goal.ts';
import { hasDemand } from '../../../../plan/budget-rows.ts';
import { Check, Field, FileButton } from '../../../controls/Choice.tsx';
import { NumberField, NumberInput } from '../../../controls/NumberInput.tsx';
import { act, getState, useScenario, useStore, useT } from '../../../state/store.ts';
import { setForm, useForm } from './form.ts';
import { readZone, setZone } from './zone-file.ts';

/** What a further height is first offered with. */
const NEXT = { heightM: 15, cost: 0.4 };

function ZoneField({ kind, label }: { kind: ZoneKind; label: string }) {
  const [t, zone] = [useT(), useStore(({ work }) => work.zones?.[kind])];
  const choose = (files: File[]) => act(async () => setZone(kind, await readZone(files)));
  return (
    <Field
      label={label}
      hint={
        zone && t('{name}, polygons: {count}', { name: zone.name, count: zone.features.length })
      }
    >
      {zone ? (
        <button
          type="button"
          aria-label={`${label}: ${t('Remove')}`}
          onClick={() => setZone(kind, undefined)}
        >
          {t('Remove')}
        </button>
      ) : (
        <FileButton label={t('Choose polygons')} name={label} multiple onFiles={choose} />
      )}
    </Field>
  );
}

function MastHeights() {
  const [t, scenario, heights] = [useT(), useScenario(), useForm((form) => form.mastHeights)];
  const usual = { heightM: Math.max(...scenario.classes.map((own) => own.mastHeightM)), cost: 1 };
  const after = ({ heightM, cost }: MastHeight) => ({
    heightM: heightM + NEXT.heightM,
    cost: Number((cost + NEXT.cost).toFixed(2)),
  });
  const setHeights = (mastHeights: MastHeight[]) => setForm({ mastHeights });
  const input = (at: number, key: keyof MastHeight) => (
    <span>
      <NumberInput
        parameter={MAST_HEIGHT_FIELDS[key]}
        label={`${t(MAST_HEIGHT_FIELDS[key].label)} ${at + 1}`}
        value={heights[at]![key]}
        onChange={(value) => setHeights(heights.with(at, { ...heights[at]!, [key]: value }))}
      />
      <span className="unit">{key === 'cost' ? t('× the cost') : 'm'}</span>
    </span>
  );
  return (
    <>
      <Check
        label={t('Choose each new mast’s height')}
        checked={heights.length > 0}
        onChange={(on) => setHeights(on ? [usual, after(usual)] : [])}
      />
      {heights.map((_, at) => (
        <div key={at} className="row mast-height">
          {input(at, 'heightM')}
          {input(at, 'cost')}
          <button
            type="button"
            className="link"
            aria-label={`${t('Mast height')} ${at + 1}: ${t('Remove')}`}
            onClick={() => setHeights(heights.toSpliced(at, 1))}
          >
            {t('Remove')}
          </button>
        </div>
      ))}
      {heights.length > 0 && heights.length < MAX_MAST_HEIGHTS && (
        <div className="row mast-height">
          <button
            type="button"
            className="link"
            onClick={() => setHeights([...heights, after(heights.at(-1)!)])}
          >
            {t('Add a height')}
          </button>
        </div>
      )}
    </>
  );
}

/** What makes a layout one that could be built. */
export function Building({ placesNew }: { placesNew: boolean }) {
  const [t, scenario, { minSpacingKm, capacity, question }] = [useT(), useScenario(), useForm()];
  // Zones that came with a project bind the search, so they must not go unseen.
  const [startsOpen] = useState(() => !!getState().work.zones);
  return (
    <details open={startsOpen}>
      <summary>{t('Where and how sites may be built')}</summary>
      <div className="stack tight">
        <ZoneField kind="forbidden" label={t('No site inside')} />
        <ZoneField kind="allowed" label={t('Sites only inside')} />
        <NumberField
          parameter={GOAL_FIELDS.minSpacingKm}
          hint={t('Keeps the two sites that back each other up apart, and all others too.')}
          value={minSpacingKm}
          onChange={(next) => setForm({ minSpacingKm: next! })}
        />
        {placesNew && <MastHeights />}
        {question === 'fewest' && hasDemand(scenario) && (
          <Check
            label={t('Add sites where demand exceeds what a cell carries')}
            checked={capacity === 'add'}
            onChange={(on) => setForm({ capacity: on ? 'add' : 'ignore' })}
          />
        )}
      </div>
    </details>
  );
}
