// Results as printed in the report (Timm-Giel 2019). They are only ever compared against.
import type { PresetId } from './scenario.ts';

export const PUBLISHED_CLASS_IDS = ['urban', 'suburban', 'open'];

/** Figures are text so that they keep their printed precision. Lists are urban, suburban, open. */
export interface PublishedTable {
  table: number;
  total?: string;
  rows: Partial<Record<PublishedRow, [string, string, string]>>;
}

export type PublishedRow =
  | 'sensitivityDbm'
  | 'totalSigmaDb'
  | 'fadingMarginDb'
  | 'maxPathLossDb'
  | 'cellRangeKm'
  | 'cellAreaKm2'
  | 'areaPercent'
  | 'sites'
  | 'sitesPercent';

const areaPercent: [string, string, string] = ['5', '28', '66'];
const GERMAN_RECEIVER: PublishedTable['rows'] = {
  sensitivityDbm: ['-123.4', '-123.4', '-123.4'],
  totalSigmaDb: ['10.0', '8.5', '8.5'],
};

export const PUBLISHED: Record<PresetId, PublishedTable[]> = {
  spanish: [
    {
      table: 1,
      total: '3208',
      rows: {
        maxPathLossDb: ['137.3', '137.3', '137.3'],
        cellRangeKm: ['2.43', '4.84', '16.10'],
        cellAreaKm2: ['15.3', '60.8', '673.8'],
        areaPercent,
        sites: ['1175', '1679', '354'],
        sitesPercent: ['36.6', '52.3', '11.0'],
      },
    },
  ],
  'spanish-4700': [
    {
      table: 2,
      total: '4699',
      rows: {
        maxPathLossDb: ['134.4', '134.4', '134.4'],
        cellRangeKm: ['2.01', '3.99', '13.29'],
        cellAreaKm2: ['10.5', '41.4', '459.0'],
        areaPercent,
        sites: ['1716', '2464', '519'],
        sitesPercent: ['36.5', '52.4', '11.0'],
      },
    },
  ],
  german: [
    {
      table: 3,
      rows: {
        ...GERMAN_RECEIVER,
        fadingMarginDb: ['12.8', '10.9', '10.9'],
        maxPathLossDb: ['132.0', '135.9', '137.9'],
      },
    },
    {
      table: 4,
      total: '4695',
      rows: {
        cellRangeKm: ['1.72', '4.41', '16.78'],
        cellAreaKm2: ['7.6', '50.6', '731.7'],
        areaPercent,
        sites: ['2354', '2015', '326'],
      },
    },
  ],
  'german-99': [
    {
      table: 5,
      rows: {
        ...GERMAN_RECEIVER,
        fadingMarginDb: ['16.4', '14.0', '14.0'],
        maxPathLossDb: ['131.7', '136.2', '138.2'],
      },
    },
    {
      table: 6,
      total: '4690',
      rows: {
        cellRangeKm: ['1.69', '4.50', '17.10'],
        cellAreaKm2: ['7.4', '52.6', '760.1'],
        areaPercent,
        sites: ['2436', '1940', '314'],
        sitesPercent: ['51.9', '41.4', '6.7'],
      },
    },
  ],
};

export function publishedSites(id: PresetId, classId: string): number | null {
  const sites = PUBLISHED[id].at(-1)?.rows.sites?.[PUBLISHED_CLASS_IDS.indexOf(classId)];
  return sites === undefined ? null : Number(sites);
}

export function publishedTotal(id: PresetId): number {
  return Number(PUBLISHED[id].at(-1)!.total);
}
