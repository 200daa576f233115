import { createElement, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { msg } from '../../text/message.ts';
import { Guard } from './Guard.tsx';
import { Problem } from './Problem.tsx';

/** Imports a component. What it returns is left open, or the tables' types would depend on themselves. */
export type Load<Props = object> = () => Promise<{ default: (props: Props) => void }>;

const loaded = new WeakMap<object, unknown>();

export async function preload<Props>(load: Load<Props>): Promise<void> {
  loaded.set(load, (await load()).default);
}

/** A component whose code loads when it is first shown. React's `lazy` would hold it back for 300 ms. */
export function OnDemand<Props extends object>({
  load,
  props,
  fallback,
}: {
  load: Load<Props>;
  props: Props;
  fallback?: ReactNode;
}) {
  const [outcome, setOutcome] = useState<{ load: Load<Props>; failed: boolean }>();
  useEffect(() => {
    if (loaded.has(load)) return;
    preload(load).then(
      () => setOutcome({ load, failed: false }),
      () => setOutcome({ load, failed: true }),
    );
  }, [load]);
  const Content = loaded.get(load) as ComponentType<Props> | undefined;
  if (Content) return <Guard>{createElement(Content, props)}</Guard>;
  return outcome?.load === load && outcome.failed ? (
    <Problem
      message={msg(
        'A part of the app could not be loaded. Is the server still running? Then reload the page.',
      )}
    />
  ) : (
    fallback
  );
}
