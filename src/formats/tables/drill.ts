import type { Blackout } from '../../network/drill/blackout.ts';
import type { Amount } from '../../network/drill/darkness.ts';
import type { Drill } from '../../network/drill/drill.ts';
import type { Translator } from '../../text/translator.ts';
import { siteLabel } from './reach.ts';
import { figure, tableOf, withUnit, type ColumnSpec, type Table } from './table.ts';

function amountColumns<Item extends Amount>(t: Translator, { dark }: Drill): ColumnSpec<Item>[] {
  return [
    dark.people !== null && [t('People'), ({ people }) => figure(people, 0)],
    [withUnit(t('Area'), 'km²'), ({ areaKm2 }) => figure(areaKm2, 1)],
  ];
}

function positionColumns(t: Translator): ColumnSpec<{ lon: number; lat: number }>[] {
  return [
    [withUnit(t('Latitude'), '°'), ({ lat }) => figure(lat, 5)],
    [withUnit(t('Longitude'), '°'), ({ lon }) => figure(lon, 5)],
  ];
}

/** Its first rows, with a note on how many there are. */
export function shortened(t: Translator, table: Table, most: number): Table {
  const { rows, notes = [] } = table;
  if (rows.length <= most) return table;
  const note = t('The first {shown} of {count}.', { shown: most, count: rows.length });
  return { ...table, rows: rows.slice(0, most), notes: [note, ...notes] };
}

export function outageSentence(t: Translator, { failed, sites, settings: { hours } }: Drill) {
  const values = { failed: failed.length, sites };
  return hours === null
    ? t('Sites down: {failed} of {sites}.', values)
    : t('Sites down after {hours} h without mains: {failed} of {sites}.', { ...values, hours });
}

/** From 0 to 1, in the drill's own measure; null if nothing of that is dark. */
export function wonBackShare({ dark, wonBack, settings }: Drill): number | null {
  const measure = settings.by === 'area' ? 'areaKm2' : 'people';
  return dark[measure] ? wonBack[measure]! / dark[measure] : null;
}

export function outcomeTable(t: Translator, drill: Drill): Table {
  const { dark, wonBack, stillDark, places, settings } = drill;
  const won = places.filter(({ wonBackBy }) => wonBackBy).length;
  const rows = [
    { label: t('Goes dark'), ...dark, count: places.length },
    { label: t('Won back'), ...wonBack, count: won },
    { label: t('Stays dark'), ...stillDark, count: places.length - won },
  ];
  return tableOf(t('The outage'), settings.deployables ? rows : rows.slice(0, 1), [
    [t('Service'), ({ label }) => label],
    ...amountColumns(t, drill),
    places.length > 0 && [t('Places'), ({ count }) => figure(count, 0)],
  ]);
}

export function failedTable(t: Translator, { failed, blackout }: Drill): Table {
  return tableOf(t('Failed sites'), failed, [
    [t('Site'), ({ name, site }) => siteLabel(t, name, site)],
    ...positionColumns(t),
    !!blackout && [withUnit(t('Down after'), 'h'), ({ afterHours }) => figure(afterHours)],
  ]);
}

export function darkPlacesTable(t: Translator, { places, blackout, deployables }: Drill): Table {
  const table = tableOf(t('Places that go dark'), places, [
    [t('Place'), ({ name }) => name],
    [t('Population'), ({ people }) => figure(people, 0)],
    !!blackout && [withUnit(t('Dark after'), 'h'), ({ afterHours }) => figure(afterHours)],
    deployables.length > 0 && [
      t('Won back by'),
      ({ wonBackBy }) => (wonBackBy ? mastLabel(t, wonBackBy) : t('none')),
    ],
  ]);
  return { ...table, notes: [t('Each is judged at its centre.')] };
}

const mastLabel = (t: Translator, rank: number) => t('Mast {rank}', { rank });

export function deployablesTable(t: Translator, drill: Drill): Table {
  const { deployables, settings } = drill;
  const ranked = deployables.map((mast, index) => ({ ...mast, rank: index + 1 }));
  const title = t('Deployable masts of {height} m', { height: settings.deployableHeightM });
  return {
    ...tableOf(title, ranked, [
      [t('Mast'), ({ rank, name }) => (name ? `${rank} ${name}` : mastLabel(t, rank))],
      ...positionColumns(t),
      ...amountColumns(t, drill),
    ]),
    notes: [t('What each wins back beyond those above it.')],
  };
}

export function blackoutTable(t: Translator, drill: Drill, { curve }: Blackout): Table {
  return tableOf(t('The blackout over time'), curve, [
    [t('From hour'), ({ hours }) => figure(hours)],
    [t('Sites down'), ({ sitesDown }) => figure(sitesDown, 0)],
    ...amountColumns(t, drill),
  ]);
}

export function batteriesTable(t: Translator, drill: Drill, { batteries }: Blackout): Table {
  const byArea = drill.settings.by === 'area';
  return {
    ...tableOf(t('Where a longer battery saves most'), batteries, [
      [t('Site'), ({ name, site }) => siteLabel(t, name, site)],
      [withUnit(t('Battery'), 'h'), ({ batteryHours }) => figure(batteryHours)],
      byArea
        ? [withUnit(t('Area'), 'km²'), ({ areaKm2 }) => figure(areaKm2, 1)]
        : [t('People'), ({ people }) => figure(people, 0)],
      byArea
        ? ['km² × h', ({ km2Hours }) => figure(km2Hours, 0)]
        : [t('Person-hours'), ({ personHours }) => figure(personHours, 0)],
    ]),
    notes: [t('What is saved if that site alone lasts through the blackout.')],
  };
}

export function deployablesCaveat(t: Translator): string {
  return t(
    'A deployable’s position is a proposal. Access, permission, power and backhaul have not been checked.',
  );
}
