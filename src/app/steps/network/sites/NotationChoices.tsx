import { useState } from 'react';
import type { Message } from '../../../../text/message.ts';
import { SelectField, type Options } from '../../../controls/Choice.tsx';
import { angleUnits, CODE_PAGES } from '../../../controls/notations.ts';
import type { SiteChoices } from '../../../engine/site-import.ts';
import { useT } from '../../../state/store.ts';

const ASKS_FOR_ONE = /--(angles|hemisphere|height-unit|tilt-sign|power-unit|encoding)/;

type Key = 'angles' | 'hemisphere' | 'heightUnit' | 'tiltSign' | 'powerUnit' | 'encoding';

interface Props {
  choices: SiteChoices;
  /** The problem, or the notes. The flag may be in a message within one. */
  remarks: Message[];
  onChange(more: SiteChoices): void;
}

/** The choices that few files need. They unfold when a remark asks for one of them. */
export function NotationChoices({ choices, remarks, onChange }: Props) {
  const t = useT();
  const [wasAsked, setWasAsked] = useState(false);
  if (!wasAsked && ASKS_FOR_ONE.test(JSON.stringify(remarks))) setWasAsked(true);

  const field = <K extends Key>(
    key: K,
    label: string,
    options: Options<NonNullable<SiteChoices[K]>>,
  ) => (
    <SelectField<string>
      label={label}
      value={choices[key] ?? ''}
      options={[['', t('automatic')], ...options]}
      onChange={(value) => onChange({ [key]: value || undefined })}
    />
  );
  return (
    <details open={wasAsked}>
      <summary>{t('Units, signs and code page')}</summary>
      <div className="two-columns">
        {field('angles', t('Unit of the angles'), angleUnits(t))}
        {field('hemisphere', t('Positive angles lie'), [
          ['NE', t('north and east')],
          ['NW', t('north and west')],
          ['SE', t('south and east')],
          ['SW', t('south and west')],
        ])}
        {field('heightUnit', t('Unit of the heights'), [
          ['m', 'm'],
          ['ft', 'ft'],
        ])}
        {field('tiltSign', t('Downward tilts are'), [
          ['positive-down', t('positive')],
          ['negative-down', t('negative')],
        ])}
        {field('powerUnit', t('Unit of the powers'), [
          ['dBm', 'dBm'],
          ['dBW', 'dBW'],
          ['mW', 'mW'],
          ['W', 'W'],
          ['kW', 'kW'],
        ])}
        {field('encoding', t('Code page'), CODE_PAGES)}
      </div>
    </details>
  );
}
