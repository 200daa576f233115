import { workingSites } from '../../../../formats/project.ts';
import { levelLabel } from '../../../../formats/tables/regions.ts';
import { LEVELS } from '../../../../geo/levels.ts';
import { GOAL_FIELDS, type Goal } from '../../../../network/optimise/goal.ts';
import {
  Check,
  optionsOf,
  Segments,
  SelectField,
  type Options,
} from '../../../controls/Choice.tsx';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { startOptimiser, useOptimiser } from './optimiser.ts';
import { useSummary, useUsualSites } from '../../../state/plan.ts';
import { useStore, useT, useTerrain } from '../../../state/store.ts';
import { Building } from './Building.tsx';
import { setForm, useForm } from './form.ts';
import './optimise.css';
import { OptimisedFigures, OptimisedResult } from './OptimisedResult.tsx';

const TARGET_PERCENT = {
  ...GOAL_FIELDS.target,
  unit: '%',
  min: 1,
  max: 99.99,
  usual: [50, 99.9, 0.5],
} as const;

const ROUTE_PERCENT = { ...TARGET_PERCENT, max: 100 } as const;

const shareOf = (percent: number) => Number((percent / 100).toFixed(6));

export default function Optimise() {
  const [t, summary, form] = [useT(), useSummary(), useForm()];
  const { lists, routes, zones } = useStore((state) => state.work);
  const running = useOptimiser((state) => state.running);
  const [candidates, keep] = [form.candidates, form.keep].map((name) =>
    lists.find((list) => list.name === name),
  );
  const listOptions = lists.map(({ name }): [string, string] => [name, name]);
  const levels: Options<Goal['everyRegion']> = LEVELS.filter(
    (level) => summary?.regions[level].length,
  ).map((level) => [level, levelLabel(t, summary?.levelLabels, level)]);
  const usual = useUsualSites();
  const sites = form.sites ?? usual;
  const { by, everyRegion, sitesInReach, allowNew, effort, seed } = form;
  const { minSpacingKm, capacity } = form;
  const placesNew = !candidates || allowNew;
  const alongRoutes = !!routes && form.alongRoutes;
  const terrain = useTerrain();

  const start = () =>
    startOptimiser({
      by,
      everyRegion,
      sitesInReach,
      allowNew,
      effort,
      seed,
      ...zones,
      minSpacingKm,
      capacity,
      mastHeights: placesNew ? form.mastHeights : undefined,
      routes: alongRoutes ? routes : undefined,
      ...(form.question === 'fewest'
        ? {
            target: shareOf(form.percent),
            routeTarget: alongRoutes ? shareOf(form.routePercent) : null,
          }
        : { sites }),
      newSiteCost: form.newSiteCost ?? undefined,
      candidates: candidates && workingSites(candidates),
      keep: keep && workingSites(keep),
    });

  return (
    <>
      {!running && <OptimisedFigures />}
      <fieldset className="stack tight" disabled={running}>
        <Segments
          label={t('Question')}
          value={form.question}
          options={[
            ['fewest', t('Fewest sites')],
            ['budget', t('Best reach with N sites')],
          ]}
          onChange={(question) => setForm({ question })}
        />
        {form.question === 'fewest' ? (
          <NumberField
            parameter={TARGET_PERCENT}
            label={t('Reach in every class')}
            value={form.percent}
            onChange={(percent) => setForm({ percent: percent! })}
          />
        ) : (
          <NumberField
            parameter={{ ...GOAL_FIELDS.sites, default: 1 }}
            value={sites}
            onChange={(next) => setForm({ sites: next })}
          />
        )}
        {routes && (
          <Check
            label={t('Along each route too')}
            checked={alongRoutes}
            onChange={(on) => setForm({ alongRoutes: on })}
          />
        )}
        {alongRoutes && form.question === 'fewest' && (
          <NumberField
            parameter={ROUTE_PERCENT}
            label={t('Reach along each route')}
            value={form.routePercent}
            onChange={(percent) => setForm({ routePercent: percent! })}
          />
        )}
        <SelectField
          label={t('Choose sites from')}
          value={candidates?.name ?? ''}
          options={[['', t('Anywhere on land')], ...listOptions]}
          hint={lists.length ? undefined : t('To reuse masts, import them above.')}
          onChange={(name) => setForm({ candidates: name })}
        />
        {lists.length > 0 && (
          <SelectField
            label={t('Sites to keep')}
            value={keep?.name ?? ''}
            options={[['', t('None')], ...listOptions]}
            onChange={(name) => setForm({ keep: name })}
          />
        )}
        {candidates && (
          <Check
            label={t('Propose new sites too')}
            checked={allowNew}
            onChange={(on) => setForm({ allowNew: on })}
          />
        )}
        {candidates && allowNew && (
          <NumberField
            parameter={GOAL_FIELDS.newSiteCost}
            hint={t(GOAL_FIELDS.newSiteCost.help)}
            value={form.newSiteCost}
            onChange={(newSiteCost) => setForm({ newSiteCost })}
          />
        )}
        <Building placesNew={placesNew} />
        <details>
          <summary>{t('People, regions, resilience and effort')}</summary>
          <div className="stack tight">
            <SelectField
              label={t(GOAL_FIELDS.by.label)}
              value={by}
              options={optionsOf(t, GOAL_FIELDS.by.choices)}
              onChange={(next) => setForm({ by: next })}
            />
            <SelectField
              label={t(GOAL_FIELDS.everyRegion.label)}
              value={everyRegion}
              options={[['none', t('No')], ...levels]}
              onChange={(next) => setForm({ everyRegion: next })}
            />
            <Check
              label={t('Two sites in reach of each point, for resilience')}
              checked={sitesInReach === 2}
              onChange={(on) => setForm({ sitesInReach: on ? 2 : 1 })}
            />
            <NumberField
              parameter={GOAL_FIELDS.effort}
              hint={t(GOAL_FIELDS.effort.help)}
              value={effort}
              onChange={(next) => setForm({ effort: next! })}
            />
            <NumberField
              parameter={GOAL_FIELDS.seed}
              hint={t(GOAL_FIELDS.seed.help)}
              value={seed}
              onChange={(next) => setForm({ seed: next! })}
            />
          </div>
        </details>
      </fieldset>
      <button type="button" className="primary" disabled={running} onClick={start}>
        {running ? t('Optimising… its progress is on the map') : t('Start optimising')}
      </button>
      <p className="note">
        {terrain
          ? t(
              'Sites are chosen over the terrain. A state takes about half a minute, and a country several.',
            )
          : t('Sites are chosen on a flat earth. In hills, add terrain first.')}
      </p>
      {!running && <OptimisedResult />}
    </>
  );
}
