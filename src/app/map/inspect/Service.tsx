import { siteLabel } from '../../../formats/tables/reach.ts';
import { levelLabel } from '../../../formats/tables/regions.ts';
import { LEVELS } from '../../../geo/levels.ts';
import { className } from '../../../plan/scenario.ts';
import type { Translator } from '../../../text/translator.ts';
import { Problem } from '../../controls/Problem.tsx';
import type { JobResult } from '../../engine/groups.ts';
import { useJob } from '../../engine/use-job.ts';
import { useSummary } from '../../state/plan.ts';
import { useT } from '../../state/store.ts';
import { useGroundNote } from '../legend.ts';
import type { Fact } from './facts.ts';
import type { InspectionProps } from './inspections.ts';

type Found = NonNullable<JobResult<'inspect.point'>>;

/** Why the point is in reach, or is not. */
function verdict(t: Translator, { server, plan, groundMissing, flatMarginDb }: Found): string {
  if (groundMissing) return t('Not judged: the terrain has no heights here.');
  if (!server && flatMarginDb !== undefined)
    return t('Out of reach: no site with terrain under it is within the longest path.');
  if (!server) return t('Out of reach: no site is switched on.');
  const values = {
    site: siteLabel(t, server.name, server.site),
    distance: t.number(server.distanceKm, 1),
    margin: t.number(Math.abs(server.marginDb), 1),
    allowed: t.number(plan.maxPathLossDb, 1),
  };
  return server.marginDb >= 0
    ? t('In reach of {site}, {distance} km away, with {margin} dB to spare.', values)
    : t(
        'Out of reach. The best server, {site}, is {distance} km away. That path loses {margin} dB more than the {allowed} dB allowed in this class.',
        values,
      );
}

/** The class, cell, regions and service at a point. */
export default function Service({ scenario, own, spot }: InspectionProps) {
  const [t, summary, groundNote] = [useT(), useSummary(), useGroundNote()];
  const {
    value: found,
    error,
    stale,
  } = useJob('inspect.point', [scenario, spot.lon, spot.lat, own]);
  if (error) return <Problem message={error} />;
  if (stale) return <p className="note">{t('Loading…')}</p>;
  if (!found) return <p className="note">{t('This is outside the planned land.')}</p>;

  const { plan, server, regions, sitesInReach, groundMissing, flatMarginDb } = found;
  const cell: Fact[] = [
    [t('Cell range'), `${t.number(plan.cellRangeKm, 2)} km`],
    [t('Cell area'), `${t.number(plan.cellAreaKm2, 1)} km²`],
  ];
  const facts: Fact[] = [
    // The nominal cell says nothing about a path over terrain.
    ...(flatMarginDb === undefined ? cell : []),
    ...(server && sitesInReach > 0
      ? [[t('Uplink rate'), `${t.number(server.uplinkKbps, 0)} kbit/s`] satisfies Fact]
      : []),
    [t('Sites in reach'), groundMissing ? '–' : t.number(sitesInReach)],
    ...(flatMarginDb === undefined
      ? []
      : [[t('Margin on a flat earth'), `${t.signed(flatMarginDb, 1)} dB`] satisfies Fact]),
    ...spot.facts,
    ...LEVELS.flatMap((level, index): Fact[] =>
      regions[index] ? [[levelLabel(t, summary?.levelLabels, level), regions[index]]] : [],
    ),
  ];
  return (
    <section className="stack tight" aria-live="polite">
      <h3>{[spot.name, t(className(plan))].filter(Boolean).join(' · ')}</h3>
      <p className={sitesInReach || groundMissing ? 'served' : 'problem'}>{verdict(t, found)}</p>
      <dl>
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="note">{groundNote}</p>
    </section>
  );
}
