import { msg, type Message } from '../text/message.ts';
import { sum, type ClassPlan, type Plan } from './plan.ts';
import { PUBLISHED, PUBLISHED_CLASS_IDS, type PublishedRow } from './published.ts';
import type { PresetId } from './scenario.ts';

/** A printed figure beside the computed one. They match if they agree to the printed precision. */
export interface FigureCheck {
  source: Message;
  figure: Message;
  classId: string | null;
  unit: string;
  published: number;
  decimals: number;
  /** null if the scenario has no such class. */
  computed: number | null;
  ok: boolean;
}

export function checkFigure(
  about: Pick<FigureCheck, 'source' | 'figure' | 'unit'> & { classId?: string },
  printed: string,
  computed: number | null,
): FigureCheck {
  const decimals = printed.split('.')[1]?.length ?? 0;
  const published = Number(printed);
  const ok = computed !== null && Math.abs(computed - published) <= 0.5 * 10 ** -decimals;
  return { ...about, classId: about.classId ?? null, published, decimals, computed, ok };
}

const ROWS: Record<
  PublishedRow,
  { label: string; unit: string; value(entry: ClassPlan, whole: Plan): number }
> = {
  sensitivityDbm: {
    label: 'Sensitivity',
    unit: 'dBm',
    value: (entry) => entry.uplink.sensitivityDbm,
  },
  totalSigmaDb: { label: 'Combined σ', unit: 'dB', value: (entry) => entry.margins.totalSigmaDb },
  fadingMarginDb: {
    label: 'Fading margin',
    unit: 'dB',
    value: (entry) => entry.margins.fadingMarginDb,
  },
  maxPathLossDb: { label: 'Maximum path loss', unit: 'dB', value: (entry) => entry.maxPathLossDb },
  cellRangeKm: { label: 'Cell range', unit: 'km', value: (entry) => entry.cellRangeKm },
  cellAreaKm2: { label: 'Cell area', unit: 'km²', value: (entry) => entry.cellAreaKm2 },
  areaPercent: {
    label: 'Share of the area',
    unit: '%',
    value: (entry, whole) =>
      (100 * entry.areaKm2) / sum(whole.classes.map(({ areaKm2 }) => areaKm2)),
  },
  sites: { label: 'Sites', unit: '', value: (entry) => entry.sites },
  sitesPercent: {
    label: 'Share of the sites',
    unit: '%',
    value: (entry, whole) => (100 * entry.sites) / whole.totalSites,
  },
};

/** Every result in a preset's tables, beside that of `result`. */
export function checkTables(id: PresetId, result: Plan): FigureCheck[] {
  return PUBLISHED[id].flatMap(({ table, rows, total }) => {
    const source = msg('Table {table}', { table });
    const checks = Object.entries(rows).flatMap(([row, figures]) => {
      const { label, unit, value } = ROWS[row as PublishedRow];
      return PUBLISHED_CLASS_IDS.map((classId, column) => {
        const entry = result.classes.find((candidate) => candidate.id === classId);
        return checkFigure(
          { source, figure: msg(label), unit, classId },
          figures[column]!,
          entry ? value(entry, result) : null,
        );
      });
    });
    if (total)
      checks.push(
        checkFigure({ source, figure: msg('Total sites'), unit: '' }, total, result.totalSites),
      );
    return checks;
  });
}
