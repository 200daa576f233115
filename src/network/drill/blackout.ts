// A blackout over time: a point goes dark when the last site that reaches it does.
import { reachTable } from '../footprints/reach-table.ts';
import type { Network } from '../network.ts';
import type { Points } from '../paths/search.ts';
import type { Work } from '../work/work.ts';
import { amountOf, splitMasts, type Amount, type Darkness } from './darkness.ts';
import type { FailedSite } from './outage.ts';
import type { DrillSettings } from './settings.ts';

/** What is dark from `hours` on, until the next step. */
export interface BlackoutStep extends Amount {
  hours: number;
  sitesDown: number;
}

/** What one site would save if it alone lasted through the blackout. */
export interface BatterySaving extends Amount {
  site: number;
  name: string;
  lon: number;
  lat: number;
  batteryHours: number;
  /** Each person and each km², times the hours for which they would not be dark. */
  personHours: number | null;
  km2Hours: number;
}

export interface Blackout {
  curve: BlackoutStep[];
  /** The greatest saving first. */
  batteries: BatterySaving[];
}

/** For points that go dark: which of them each failed site reaches, and when each is lost. */
export function* timelineWork(network: Network, failed: FailedSite[], points: Points) {
  const { reached } = yield* reachTable(network, splitMasts(network, failed).failing, points);
  const afterHours = new Float64Array(points.xKm.length);
  failed.forEach((site, row) => {
    for (const at of reached[row]!) afterHours[at] = Math.max(afterHours[at]!, site.afterHours);
  });
  return { reached, afterHours };
}

function curveOf(network: Network, failed: FailedSite[], dark: Darkness, afterHours: Float64Array) {
  const times = [...new Set([0, ...failed.map((site) => site.afterHours)])];
  const steps = new Map(times.map((hours) => [hours, { sites: 0, samples: [] as number[] }]));
  for (const site of failed) steps.get(site.afterHours)!.sites++;
  afterHours.forEach((hours, sample) => steps.get(hours)!.samples.push(sample));

  const curve: BlackoutStep[] = [];
  for (const hours of times.toSorted((a, b) => a - b)) {
    const { sites, samples } = steps.get(hours)!;
    const { areaKm2, people } = amountOf(network, dark, samples);
    const before = curve.at(-1);
    curve.push({
      hours,
      sitesDown: sites + (before?.sitesDown ?? 0),
      areaKm2: areaKm2 + (before?.areaKm2 ?? 0),
      people: people === null ? null : people + (before?.people ?? 0),
    });
  }
  return curve;
}

export function* blackoutWork(
  network: Network,
  failed: FailedSite[],
  dark: Darkness,
  hours: number,
  by: DrillSettings['by'],
): Work<Blackout> {
  const { reached, afterHours } = yield* timelineWork(network, failed, dark.points);
  const savings = failed.flatMap(({ cause, afterHours: batteryHours, ...site }, row) => {
    const samples = reached[row]!;
    if (cause !== 'battery' || samples.length === 0) return [];
    const overTime = (weight: Float32Array) =>
      samples.reduce((total, at) => total + weight[at]! * (hours - afterHours[at]!), 0);
    return {
      ...site,
      batteryHours,
      ...amountOf(network, dark, samples),
      personHours: network.area.population ? overTime(dark.people) : null,
      km2Hours: overTime(dark.areaKm2),
    };
  });
  return {
    curve: curveOf(network, failed, dark, afterHours),
    batteries: savings.toSorted(
      (a, b) =>
        (by === 'population' ? b.personHours! - a.personHours! : 0) || b.km2Hours - a.km2Hours,
    ),
  };
}
