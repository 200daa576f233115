import { useId, type ReactNode } from 'react';
import type { Translator } from '../../text/translator.ts';

export type Options<Value extends string> = [value: Value, label: string][];

export function optionsOf<Value extends string>(
  t: Translator,
  table: Record<Value, { label: string }>,
): Options<Value> {
  return (Object.keys(table) as Value[]).map((value) => [value, t(table[value].label)]);
}

interface Props<Value extends string> {
  label: string;
  value: Value | undefined;
  options: Options<Value>;
  onChange: (value: NoInfer<Value>) => void;
}

/** Radio buttons that look like a switch. */
export function Segments<Value extends string>({
  label,
  value,
  options,
  onChange,
  large,
}: Props<Value> & { large?: boolean }) {
  const name = useId();
  return (
    <fieldset className={large ? 'segments large' : 'segments'}>
      <legend className="unseen">{label}</legend>
      {options.map(([option, text]) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>{text}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
  onFocus,
}: Props<Value> & { onFocus?: (() => void) | undefined }) {
  return (
    <select
      aria-label={label}
      value={value}
      onFocus={onFocus}
      onChange={(event) => onChange(event.target.value as Value)}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A label on the left and a control, which names itself, on the right. */
export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string | undefined;
  children: ReactNode;
}) {
  return (
    <div className="field">
      <span>{label}</span>
      <div>{children}</div>
      {hint && <small>{hint}</small>}
    </div>
  );
}

export function SelectField<Value extends string>({
  hint,
  ...props
}: Props<Value> & { hint?: string | undefined }) {
  return (
    <Field label={props.label} hint={hint}>
      <Select {...props} />
    </Field>
  );
}

export function TextField({
  label,
  hint,
  value,
  placeholder,
  onChange,
}: {
  label: string;
  hint?: string;
  value: string;
  placeholder?: string;
  onChange(value: string): void;
}) {
  return (
    <Field label={label} hint={hint}>
      <input
        type="text"
        aria-label={label}
        value={value}
        placeholder={placeholder}
        onChange={(event) => onChange(event.target.value)}
      />
    </Field>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}) {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

export function FileButton({
  label,
  name,
  multiple,
  folder,
  onFiles,
}: {
  label: string;
  name?: string;
  multiple?: boolean;
  folder?: boolean;
  onFiles(files: File[]): void;
}) {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        multiple={multiple}
        {...(folder && { webkitdirectory: '' })}
        aria-label={name && `${name}: ${label}`}
        className="unseen"
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Lets the same file be chosen again.
          target.value = '';
          if (files.length) onFiles(files);
        }}
      />
    </label>
  );
}
