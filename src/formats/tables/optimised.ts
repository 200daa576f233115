// What is said of an optimised layout, beside its counts and its reach.
import type { CapacityOutcome } from '../../network/optimise/capacity/capacity.ts';
import type { MastHeight } from '../../network/optimise/goal.ts';
import type { SinrComparison } from '../../network/optimise/outcome/sinr.ts';
import type { SiteRole, Sites } from '../../network/sites.ts';
import { sum } from '../../plan/plan.ts';
import type { Translator } from '../../text/translator.ts';
import { figure, tableOf, withUnit, type Table } from './table.ts';

export function rolesSentence(t: Translator, { role = [], forCapacity = [] }: Sites): string {
  const count = (wanted: SiteRole) => role.filter((own) => own === wanted).length;
  const added = forCapacity.filter(Boolean).length;
  return [
    t('{kept} kept, {reused} reused, {built} new.', {
      kept: count('kept'),
      reused: count('reused'),
      built: count('new'),
    }),
    ...(added ? [t('Of these, {count} are for capacity.', { count: added })] : []),
  ].join(' ');
}

export function loadSentence(t: Translator, { highestLoad }: CapacityOutcome): string {
  return t('The fullest site has {load} % of the demand that it may carry.', {
    load: Math.round(100 * highestLoad),
  });
}

/** Empty if no site is new. */
export function proposalNotes(t: Translator, { role }: Sites, overTerrain: boolean): string[] {
  if (!role?.includes('new')) return [];
  return [
    overTerrain
      ? t(
          'A hilltop is a proposal with no survey behind it. Nobody has checked its owner, access, power, backhaul or permits, or the trees and buildings around it.',
        )
      : t(
          'A new site is a proposal with no survey behind it. Nobody has checked its ground, owner, access, power, backhaul or permits.',
        ),
  ];
}

export function mastHeightsTable(t: Translator, sites: Sites, heights: MastHeight[]): Table {
  const rows = heights.map(({ heightM, cost }) => ({
    heightM,
    cost,
    count: sites.heightM.filter((own, site) => own === heightM && sites.role?.[site] === 'new')
      .length,
  }));
  return tableOf(t('New sites by height'), rows, [
    [t('Mast height'), ({ heightM }) => `${t.number(heightM)} m`, t('Total')],
    [t('Sites'), ({ count }) => figure(count, 0), figure(sum(rows.map(({ count }) => count)), 0)],
    [withUnit(t('Cost of each'), '×'), ({ cost }) => figure(cost, 2)],
    [
      withUnit(t('Cost of all'), '×'),
      ({ count, cost }) => figure(count * cost, 1),
      figure(sum(rows.map(({ count, cost }) => count * cost)), 1),
    ],
  ]);
}

export function sinrComparisonTable(t: Translator, { layout, nominalGrid }: SinrComparison): Table {
  const rows = [
    { label: t('Nominal grid'), sinrDb: nominalGrid },
    { label: t('Optimised'), sinrDb: layout },
  ].flatMap(({ label, sinrDb }) => (sinrDb ? [{ label, ...sinrDb }] : []));
  return {
    ...tableOf(t('Downlink SINR'), rows, [
      [t('Sites'), ({ label }) => label],
      [withUnit(t('Worst 5 %'), 'dB'), ({ p5 }) => figure(p5, 1)],
      [withUnit(t('Median'), 'dB'), ({ p50 }) => figure(p50, 1)],
      [withUnit(t('Best 5 %'), 'dB'), ({ p95 }) => figure(p95, 1)],
    ]),
    notes: [
      t(
        'Of the land that each reaches, with every other cell fully busy. The search plans for reach, and not for SINR.',
      ),
    ],
  };
}
