import { Option, type Command } from 'commander';
import type { Point } from '../geo/bounds.ts';
import { isChoice, type Parameter } from '../plan/parameters/definition.ts';
import { allowedValues, readValue } from '../plan/parameters/validation.ts';
import { msg } from '../text/message.ts';
import { InputError } from '../text/problems.ts';
import { english } from '../text/translator.ts';

/** A flag whose help and checks come from a parameter's definition. */
export function flagFor(field: string, parameter: Parameter, { showDefault = true } = {}): Option {
  const flag = `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const fallback =
    showDefault && parameter.default !== null ? `; default ${parameter.default}` : '';
  const help = `${parameter.help} (${english(allowedValues(parameter))}${fallback})`;
  return new Option(`${flag} <${isChoice(parameter) ? 'name' : 'n'}>`, help).argParser((text) =>
    readValue(parameter, flag, text),
  );
}

export function countFlag(field: string, help: string, min: number, max: number): Option {
  return flagFor(field, {
    group: 'general',
    label: field,
    help,
    unit: '',
    min,
    max,
    integer: true,
    default: null,
    usual: [min, max, 1],
  });
}

/** A flag that takes `lon,lat` in degrees. */
export function positionFlag(flag: string, help: string): Option {
  return new Option(`${flag} <lon,lat>`, help).argParser((text): Point => {
    // With a semicolon or a space between them, the numbers may have decimal commas.
    const parts = text
      .replaceAll('−', '-')
      .trim()
      .split(/;|,?\s/.test(text.trim()) ? /\s*;\s*|\s*,?\s+/ : ',');
    const [lon = NaN, lat = NaN] = parts.map((part) =>
      /^[+-]?\d*[.,]?\d+$/.test(part) ? Number(part.replace(',', '.')) : NaN,
    );
    if (parts.length === 2 && Math.abs(lon) <= 180 && Math.abs(lat) <= 90) return [lon, lat];
    throw new InputError(
      'bad-value',
      msg('{flag} takes longitude and latitude in degrees, such as 7.6,50.36, not "{text}".', {
        flag,
        text,
      }),
      { field: flag, value: text },
    );
  });
}

export function repeatable(flags: string, help: string): Option {
  return new Option(flags, help).argParser((value, previous: string[] = []) => [
    ...previous,
    value,
  ]);
}

/** Splits `key=value` at its last equals sign. */
export function keyAndValue(flag: string, text: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at > 0 && at < text.length - 1) return [text.slice(0, at).trim(), text.slice(at + 1)];
  throw new InputError('bad-value', msg('{flag} takes key=value, not "{text}".', { flag, text }), {
    field: flag,
    value: text,
  });
}

export const resolutionFlag = () =>
  countFlag(
    'resolutionM',
    'The side of a pixel of the .tif, in metres; by default it has about two million.',
    1,
    100_000,
  );
export const jsonFlag = () => new Option('--json', 'Print only JSON.');
export const levelFlag = () =>
  new Option('--level <level>', 'The tier of regions.')
    .choices(['state', 'district'])
    .default('state');

/** Area files and lists share this flag, so whichever comes first adds it. */
export function addEncodingOption(command: Command): Command {
  return command.options.some(({ long }) => long === '--encoding')
    ? command
    : command.option(
        '--encoding <name>',
        'The code page of files that are not Unicode, such as windows-1250.',
      );
}
