// Shown in each section that needs an antenna.
import { SelectField, type Options } from '../../../controls/Choice.tsx';
import { useT } from '../../../state/store.ts';
import { GroupSheet } from '../../plan/budget/GroupSheet.tsx';
import { chooseAntenna, fileOf, useAntennas, usePatterns } from './choice.ts';

export function ChoiceForAll({ brief = false }) {
  const [t, antennas, patterns] = [useT(), useAntennas(), usePatterns()];
  const { all, named } = antennas ?? {};
  const options: Options<string> = [
    ['3gpp', '3GPP TR 36.814'],
    ...patterns.map((pattern): [string, string] => [`file ${fileOf(pattern)}`, fileOf(pattern)]),
  ];
  const chosen = typeof all === 'object' ? `file ${fileOf(all)}` : all;
  return (
    <SelectField
      label={named ? t('Where the list names none') : t('Antenna of all sectors')}
      value={chosen ?? (named ? '3gpp' : '')}
      options={named ? options : [['', t('None')], ...options]}
      hint={
        brief
          ? undefined
          : antennas
            ? t('The pattern’s gain replaces the budget’s.')
            : t('Without a pattern, every site has the budget’s gain in every direction.')
      }
      onChange={(value) =>
        chooseAntenna(
          value === '3gpp' ? value : patterns.find((one) => value === `file ${fileOf(one)}`),
        )
      }
    />
  );
}

export function PatternSettings() {
  const [t, antennas] = [useT(), useAntennas()];
  if (!antennas) return null;
  return (
    <details>
      <summary>{t('Sectors per site, and the 3GPP pattern')}</summary>
      <GroupSheet group="antenna" also={['sectors']} />
    </details>
  );
}
