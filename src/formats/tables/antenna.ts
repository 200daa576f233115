import { patternFigures } from '../../radio/antennas/figures.ts';
import type { Pattern } from '../../radio/antennas/pattern.ts';
import type { Translator } from '../../text/translator.ts';
import { figure, type Table } from './table.ts';

export function patternTable(t: Translator, pattern: Pattern): Table {
  const figures = patternFigures(pattern);
  const frequencyMhz = pattern.kind === 'tabulated' && pattern.frequencyMhz;
  return {
    title: t('Pattern of {name}', { name: pattern.name }),
    headers: [t('Parameter'), t('Value'), t('Unit')],
    rows: [
      [t('Peak gain'), figure(pattern.gainDbi, 2), 'dBi'],
      [t('Horizontal width'), figure(figures.horizontalWidthDeg, 1), '°'],
      [t('Vertical width'), figure(figures.verticalWidthDeg, 1), '°'],
      [t('Beam below the horizon'), figure(figures.tiltDeg, 1), '°'],
      [t('Front-to-back ratio'), figure(figures.frontToBackDb, 1), 'dB'],
      ...(frequencyMhz ? [[t('Frequency'), figure(frequencyMhz, 1), 'MHz']] : []),
    ],
  };
}
