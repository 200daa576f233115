import { useId, useState, type KeyboardEvent } from 'react';
import type { NumberParameter } from '../../plan/parameters/definition.ts';
import { readValue } from '../../plan/parameters/validation.ts';
import { msg, type Message } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';
import type { Translator } from '../../text/translator.ts';
import { useT } from '../state/store.ts';
import { Field } from './Choice.tsx';
import { plain } from './plain.ts';

// Long enough that "2" on the way to "23" does not start a grid of its own.
const SETTLE_MS = 120;

function shown(t: Translator, value: number | null, decimals: number): string {
  const text = value === null ? '' : String(Number(value.toFixed(decimals)));
  return t.language === 'de' ? text.replace('.', ',') : text;
}

interface Props {
  parameter: NumberParameter;
  /** Read out, and named in errors. */
  label: string;
  value: number | null;
  decimals?: number;
  className?: string;
  placeholder?: string | undefined;
  /** May throw an InputError, which is then shown at the field. */
  onChange(value: number | null): void;
  onFocus?: (() => void) | undefined;
}

/** Takes 7,5 as well as 7.5. What cannot be used stays in the field, explained, and changes nothing. */
export function NumberInput({
  parameter,
  label,
  value,
  decimals = 6,
  className,
  placeholder,
  onChange,
  onFocus,
}: Props) {
  const t = useT();
  const errorId = useId();
  const [draft, setDraft] = useState<{ text: string; error?: Message; timer?: number } | null>(
    null,
  );
  const [focused, setFocused] = useState(false);
  const [seen, setSeen] = useState(value);
  // Undo, a preset or the slider has changed the value, so what was typed is out of date.
  if (seen !== value) {
    setSeen(value);
    if (!focused) setDraft(null);
  }

  function commit(text: string): Message | undefined {
    if (/^\s*[+\-−]$|[.,]$/.test(text))
      return msg('"{text}" is not a complete number yet.', { text });
    const result = attempt(() =>
      onChange(readValue(parameter, label, text, t.language) as number | null),
    );
    return result instanceof InputError ? result.detail : undefined;
  }
  function settle(text: string, keep: boolean): void {
    clearTimeout(draft?.timer);
    const error = commit(text);
    setDraft(error || keep ? { text, error } : null);
  }
  function type(text: string): void {
    clearTimeout(draft?.timer);
    setDraft({ text, timer: window.setTimeout(() => settle(text, true), SETTLE_MS) });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (direction) {
      event.preventDefault();
      const stepped = Math.min(
        parameter.max,
        Math.max(parameter.min, (value ?? parameter.usual[0]) + direction * parameter.usual[2]),
      );
      settle(stepped.toExponential(9), false);
    } else if (event.key === 'Enter' && draft) settle(draft.text, false);
    else if (event.key === 'Escape') {
      clearTimeout(draft?.timer);
      setDraft(null);
    }
  }

  const text = draft?.text ?? shown(t, value, decimals);
  return (
    <span className={text.length > 7 ? 'number-input long' : 'number-input'}>
      <input
        type="text"
        inputMode={parameter.min < 0 ? 'text' : 'decimal'}
        autoComplete="off"
        spellCheck={false}
        className={className}
        placeholder={placeholder}
        aria-label={label}
        aria-invalid={!!draft?.error}
        aria-describedby={draft?.error && errorId}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onFocus={() => {
          setFocused(true);
          onFocus?.();
        }}
        onBlur={() => {
          setFocused(false);
          if (draft?.timer) settle(draft.text, false);
          else if (!draft?.error) setDraft(null);
        }}
      />
      {draft?.error && (
        <span id={errorId} role="alert" className="field-error">
          {plain(t, draft.error)}
        </span>
      )}
    </span>
  );
}

export function NumberField({
  parameter,
  label,
  hint,
  ...rest
}: Omit<Props, 'label'> & { label?: string; hint?: string }) {
  const t = useT();
  const text = label ?? t(parameter.label);
  return (
    <Field label={text} hint={hint}>
      <NumberInput parameter={parameter} label={text} {...rest} />
      <span className="unit">{parameter.unit}</span>
    </Field>
  );
}
