import type { ReactNode } from 'react';
import { withUnit } from '../../../../formats/tables/table.ts';
import {
  compassDeg,
  evenSectors,
  SECTOR_RANGES,
  type Sector,
} from '../../../../network/sectors/sector.ts';
import { NumberInput } from '../../../controls/NumberInput.tsx';
import { editSite } from '../../../state/site-edits.ts';
import { useScenario, useT } from '../../../state/store.ts';
import './sectors.css';

const USUAL_SECTORS = 3;

const FIGURES = {
  azimuthDeg: { label: 'Azimuth', unit: '°', usual: [0, 360, 5] },
  mechanicalTiltDeg: { label: 'Mech. tilt', unit: '°', usual: [0, 15, 0.5] },
  electricalTiltDeg: { label: 'Elec. tilt', unit: '°', usual: [0, 15, 0.5] },
  heightM: { label: 'Height', unit: 'm', usual: [30, 100, 1] },
  powerDbm: { label: 'Power', unit: 'dBm', usual: [43, 50, 0.5] },
  eirpDbm: { label: 'EIRP', unit: 'dBm', usual: [58, 70, 0.5] },
} as const;
const WORDS = { antenna: { label: 'Antenna' }, name: { label: 'Name' } };

type Figure = keyof typeof FIGURES;
type Word = keyof typeof WORDS;

/** An empty field leaves the value to the site or the scenario; an empty azimuth is all round. */
function edited(sector: Sector, key: Figure | Word, value: number | string | null): Sector {
  if (key === 'azimuthDeg')
    return { ...sector, azimuthDeg: value === null ? null : compassDeg(Number(value)) };
  const { [key]: _earlier, ...rest } = sector;
  return value === null || value === '' ? rest : { ...rest, [key]: value };
}

/** In the middle of the widest gap. */
function freeAzimuthDeg(sectors: Sector[]): number {
  const taken = sectors.flatMap(({ azimuthDeg }) => azimuthDeg ?? []).toSorted((a, b) => a - b);
  if (taken.length === 0) return 0;
  const gaps = taken.map((fromDeg, index) => (taken[index + 1] ?? taken[0]! + 360) - fromDeg);
  const widest = gaps.indexOf(Math.max(...gaps));
  return compassDeg(Math.round(taken[widest]! + gaps[widest]! / 2));
}

interface Props {
  site: number;
  sectors: Sector[];
}

interface SheetProps extends Props {
  title: string;
  figures: Figure[];
  words?: Word[];
  last?: (index: number) => ReactNode;
}

function SectorSheet({ site, sectors, title, figures, words = [], last }: SheetProps) {
  const t = useT();
  const labelOf = (index: number, label: string) =>
    t('{label} of sector {number}', { label: t(label), number: index + 1 });
  function set(index: number, key: Figure | Word, value: number | string | null): void {
    const next = sectors.with(index, edited(sectors[index]!, key, value));
    editSite(site, { sectors: next }, `${key} ${site} ${index}`);
  }
  return (
    <table className="sectors" aria-label={title}>
      <thead>
        <tr>
          <th scope="col">#</th>
          {figures.map((key) => (
            <th key={key} scope="col">
              {withUnit(t(FIGURES[key].label), FIGURES[key].unit)}
            </th>
          ))}
          {words.map((key) => (
            <th key={key} scope="col" className="words">
              {t(WORDS[key].label)}
            </th>
          ))}
          {last && (
            <th scope="col" className="last">
              <span className="unseen">{t('Remove')}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {sectors.map((sector, index) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            {figures.map((key) => (
              <td key={key}>
                <NumberInput
                  parameter={{
                    group: 'antenna',
                    help: '',
                    default: null,
                    ...FIGURES[key],
                    ...SECTOR_RANGES[key],
                  }}
                  label={labelOf(index, FIGURES[key].label)}
                  value={sector[key] ?? null}
                  decimals={2}
                  placeholder={key === 'azimuthDeg' ? t('all round') : '–'}
                  onChange={(value) => set(index, key, value)}
                />
              </td>
            ))}
            {words.map((key) => (
              <td key={key}>
                <input
                  type="text"
                  aria-label={labelOf(index, WORDS[key].label)}
                  value={sector[key] ?? ''}
                  onChange={({ target }) => set(index, key, target.value)}
                />
              </td>
            ))}
            {last && <td>{last(index)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function NoSectors({ site, sectors }: Props) {
  const [t, { firstAzimuthDeg }] = [useT(), useScenario()];
  const { isSpread: _isSpread, ...equipment } = sectors[0] ?? {};
  const own = evenSectors(USUAL_SECTORS, firstAzimuthDeg).map((one) => ({ ...equipment, ...one }));
  return (
    <div className="row spread">
      <p className="note grow">{t('It has the scenario’s number of sectors.')}</p>
      <button type="button" onClick={() => editSite(site, { sectors: own })}>
        {t('Give it its own')}
      </button>
    </div>
  );
}

export function SectorEditor({ site, sectors }: Props) {
  const t = useT();
  if (!sectors[0] || sectors[0].isSpread) return <NoSectors site={site} sectors={sectors} />;
  const { name: _name, ...equipment } = sectors.at(-1)!;
  const added = { ...equipment, azimuthDeg: freeAzimuthDeg(sectors) };
  return (
    <>
      <SectorSheet
        site={site}
        sectors={sectors}
        title={t('Sectors')}
        figures={['azimuthDeg', 'mechanicalTiltDeg', 'electricalTiltDeg', 'heightM']}
        last={(index) => (
          <button
            type="button"
            className="icon"
            aria-label={t('Remove sector {number}', { number: index + 1 })}
            onClick={() => editSite(site, { sectors: sectors.toSpliced(index, 1) })}
          >
            ×
          </button>
        )}
      />
      <div className="row spread">
        <p className="note grow">{t('Clockwise from north. Positive tilts are down.')}</p>
        <button type="button" onClick={() => editSite(site, { sectors: [...sectors, added] })}>
          {t('Add a sector')}
        </button>
      </div>
      <details>
        <summary>{t('Power, antenna and name')}</summary>
        <SectorSheet
          site={site}
          sectors={sectors}
          title={t('Power, antenna and name')}
          figures={['powerDbm', 'eirpDbm']}
          words={['antenna', 'name']}
        />
      </details>
    </>
  );
}
