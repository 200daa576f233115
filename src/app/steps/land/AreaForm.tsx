import { useState } from 'react';
import { create } from 'zustand';
import { CLASS_RULE_FIELDS, type ClassRuleValues } from '../../../formats/read/land/class-rules.ts';
import { CLASS_PROPERTIES } from '../../../formats/read/land/property-names.ts';
import { classIdOf } from '../../../plan/edit.ts';
import { className } from '../../../plan/scenario.ts';
import { msg, type Message } from '../../../text/message.ts';
import {
  Field,
  FileButton,
  Segments,
  SelectField,
  TextField,
  type Options,
} from '../../controls/Choice.tsx';
import { NumberField } from '../../controls/NumberInput.tsx';
import { Problem, Warnings } from '../../controls/Problem.tsx';
import { reveal } from '../../controls/reveal.ts';
import { closeFiles, useReading, withFiles } from '../../engine/files.ts';
import type { AreaRequest } from '../../engine/files.worker.ts';
import {
  areaOf,
  change,
  getState,
  isCancellation,
  messageOf,
  useScenario,
  useT,
} from '../../state/store.ts';

const SOURCES = { morphology: ['morphology'], population: ['boundary', 'population'] } as const;

// Outside the component, so that the chosen files survive a visit to another tab.
const useForm = create(() => ({
  source: Object.keys(SOURCES)[0] as keyof typeof SOURCES,
  files: {} as AreaRequest['files'],
  mapping: undefined as
    { values: Record<string, string[]>; property: string; map: Record<string, string> } | undefined,
  rules: {} as ClassRuleValues,
  texts: { crs: '', where: '', regionProperty: '', populationColumn: '' },
}));

const set = useForm.setState;

function ClassMapping({
  values,
  property,
  map,
  onProperty,
  onMap,
}: {
  values: Record<string, string[]>;
  property: string;
  map: Record<string, string>;
  onProperty(name: string): void;
  onMap(map: Record<string, string>): void;
}) {
  const [t, { classes }] = [useT(), useScenario()];
  const options: Options<string> = classes.map((entry) => [entry.id, t(className(entry))]);
  return (
    <>
      <SelectField
        label={t('Property with the class')}
        value={property}
        options={Object.keys(values).map((name) => [name, name])}
        onChange={onProperty}
      />
      {values[property]?.map((value) => {
        const own = classIdOf(value);
        const choices = classes.some(({ id }) => id === own)
          ? options
          : [[own, t('Unplanned, until you add this class')] as [string, string], ...options];
        return (
          <SelectField
            key={value}
            label={`"${value}"`}
            value={map[value] ?? own}
            options={choices}
            onChange={(id) => onMap({ ...map, [value]: id })}
          />
        );
      })}
    </>
  );
}

export function AreaForm() {
  const [t, scenario, reading] = [useT(), useScenario(), useReading(({ calls }) => calls > 0)];
  const { source, files, mapping, rules, texts } = useForm();
  const [outcome, setOutcome] = useState<{ problem?: Message; notes?: Message[] }>({});
  const given = Object.fromEntries(Object.entries(texts).filter(([, text]) => text.trim()));
  const used = Object.fromEntries(
    [...SOURCES[source], 'population', 'state', 'district'].map((part) => [
      part,
      files[part as keyof typeof files],
    ]),
  );

  async function trying(action: () => Promise<Message[]>): Promise<void> {
    try {
      setOutcome({ notes: await action() });
    } catch (error) {
      setOutcome(isCancellation(error) ? {} : { problem: messageOf(error) });
    }
    closeFiles();
  }
  const findClasses = (file: File) =>
    trying(async () => {
      const values = await withFiles((api) => api.classValues(file, given.crs));
      const names = Object.keys(values);
      set({
        mapping: {
          values,
          property: CLASS_PROPERTIES.find((name) => names.includes(name)) ?? names[0] ?? '',
          map: {},
        },
      });
      return [];
    });
  const build = () =>
    trying(async () => {
      const request = {
        ...given,
        ...(source === 'population' && rules),
        files: used,
        scenario,
        base: areaOf(getState().work),
        classProperty: mapping?.property,
        classMap: mapping?.map ?? {},
      };
      const { data, notes } = await withFiles((api) => api.buildArea(request));
      change({ areaId: 'own', ownArea: data });
      return [msg('The area is ready.'), ...notes];
    });

  function choose(part: keyof typeof files, file: File | undefined): void {
    set({ files: { ...files, [part]: file } });
    if (part !== 'morphology') return;
    set({ mapping: undefined });
    if (file) void findClasses(file);
  }
  const fileField = (part: keyof typeof files, label: string, hint?: string) => (
    <Field label={label} hint={hint}>
      {files[part] ? (
        <button
          type="button"
          className="file"
          aria-label={t('Remove {name}', { name: files[part].name })}
          onClick={() => choose(part, undefined)}
        >
          × {files[part].name}
        </button>
      ) : (
        <FileButton label={t('Choose a file')} name={label} onFile={(file) => choose(part, file)} />
      )}
    </Field>
  );
  const textField = (
    key: keyof typeof texts,
    label: string,
    placeholder: string,
    hint?: string,
  ) => (
    <TextField
      label={label}
      value={texts[key]}
      placeholder={placeholder}
      hint={hint}
      onChange={(text) => set({ texts: { ...texts, [key]: text } })}
    />
  );

  return (
    <section className="stack tight">
      <h3>{t('Your own area')}</h3>
      <Segments
        label={t('Classes come from')}
        value={source}
        options={[
          ['morphology', t('Class polygons')],
          ['population', t('Boundary and population')],
        ]}
        onChange={(next) => set({ source: next })}
      />
      {source === 'morphology'
        ? fileField(
            'morphology',
            t('Class polygons'),
            t('GeoJSON, KML, KMZ or a zipped Shapefile.'),
          )
        : fileField('boundary', t('Boundary'), t('GeoJSON, KML, KMZ or a zipped Shapefile.'))}
      {source === 'morphology' && mapping && (
        <ClassMapping
          {...mapping}
          onProperty={(property) => set({ mapping: { ...mapping, property, map: {} } })}
          onMap={(map) => set({ mapping: { ...mapping, map } })}
        />
      )}
      {fileField(
        'population',
        t('Population'),
        t('Points or grid cells as CSV, also gzipped, or a GeoTIFF.'),
      )}
      {source === 'population' &&
        Object.entries(CLASS_RULE_FIELDS).map(([key, parameter]) => (
          <NumberField
            key={key}
            parameter={parameter}
            hint={t(parameter.help)}
            value={rules[key as keyof ClassRuleValues] ?? null}
            onChange={(value) => set({ rules: { ...rules, [key]: value } })}
          />
        ))}
      {fileField('state', t('Regions'))}
      {fileField(
        'district',
        t('Subregions'),
        t(
          'Any polygons. Whatever you leave out is taken from the present area, if yours lies within it.',
        ),
      )}
      <details>
        <summary>{t('Coordinate system, columns and filter')}</summary>
        <div className="stack tight">
          {textField(
            'crs',
            t('Coordinate system'),
            'EPSG:3035',
            t('For files in metres that name none.'),
          )}
          {textField('populationColumn', t('Population column'), t('automatic'))}
          {textField('regionProperty', t('Property with the region’s name'), t('automatic'))}
          {textField('where', t('Use only polygons with'), 'type=land')}
        </div>
      </details>
      <button
        type="button"
        className="primary"
        disabled={reading || !Object.values(used).some(Boolean)}
        onClick={build}
      >
        {t('Build the area')}
      </button>
      {outcome.problem && files.morphology && !mapping && (
        <button type="button" onClick={() => findClasses(files.morphology!)}>
          {t('Read the polygons again')}
        </button>
      )}
      {(outcome.problem ?? outcome.notes?.[0]) && (
        <div key={t(outcome.problem ?? outcome.notes!.at(-1)!)} ref={reveal}>
          <Problem message={outcome.problem} />
          <Warnings messages={outcome.notes ?? []} />
        </div>
      )}
    </section>
  );
}
