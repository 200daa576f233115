import { Popup, type LngLat, type Map as MapLibre } from 'maplibre-gl';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { siteLabel } from '../../formats/tables/reach.ts';
import { levelLabel } from '../../formats/tables/regions.ts';
import { LEVELS } from '../../geo/levels.ts';
import { className, type Scenario } from '../../plan/scenario.ts';
import { useJob } from '../engine/use-job.ts';
import { useSummary } from '../state/plan.ts';
import { useT } from '../state/store.ts';

export type Fact = [label: string, value: string];

export interface Click {
  at: LngLat;
  /** What the layer under the click says. */
  facts: Fact[];
}

interface Props {
  map: MapLibre;
  scenario: Scenario;
  own: boolean;
  click: Click;
  onClose(): void;
}

/** A popup with the class, cell, regions and service at a point. React fills it, so names stay text. */
export function Inspector({ map, scenario, own, click, onClose }: Props) {
  const [t, summary] = [useT(), useSummary()];
  const [content] = useState(() => document.createElement('div'));
  const { value: found, stale } = useJob('inspect', [scenario, click.at.lng, click.at.lat, own]);
  const shown = !!found && !stale;
  useEffect(() => {
    if (!shown) return undefined;
    const popup = new Popup({ closeOnClick: false, maxWidth: '320px', focusAfterOpen: false })
      .setLngLat(click.at)
      .setDOMContent(content)
      .addTo(map);
    const { unsubscribe } = popup.on('close', onClose);
    return () => {
      unsubscribe();
      popup.remove();
    };
  }, [map, click, content, shown, onClose]);
  if (!found) return null;

  const { plan, server, regions, sitesInReach } = found;
  const facts: Fact[] = [
    ...click.facts,
    [t('Cell range'), `${t.number(plan.cellRangeKm, 2)} km`],
    [t('Cell area'), `${t.number(plan.cellAreaKm2, 1)} km²`],
    ...LEVELS.flatMap((level, index): Fact[] =>
      regions[index] ? [[levelLabel(t, summary?.levelLabels, level), regions[index]]] : [],
    ),
  ];
  if (server) {
    facts.push(
      [
        t('Best server'),
        `${siteLabel(t, server.name, server.site)}, ${t.number(server.distanceKm, 1)} km`,
      ],
      [t('Margin'), `${t.signed(server.marginDb, 1)} dB`],
      [t('Uplink rate'), `${t.number(server.uplinkKbps, 0)} kbit/s`],
      [t('Sites in reach'), t.number(sitesInReach)],
    );
  }
  return createPortal(
    <>
      <h3>{t(className(plan))}</h3>
      <dl>
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="note">{t('Flat earth: terrain is ignored.')}</p>
    </>,
    content,
  );
}
