import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { Suspense, type ComponentType } from 'react';
import { useT } from '../state/store.ts';
import { optionsOf } from './Choice.tsx';
import { Guard } from './Guard.tsx';

interface Props<Id extends string> {
  label: string;
  tabs: Record<Id, { label: string }>;
  panels: Record<Id, ComponentType>;
  value: Id;
  onChange(value: Id): void;
  className: string;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  panels,
  value,
  onChange,
  className,
}: Props<Id>) {
  const t = useT();
  const Panel: ComponentType = panels[value];
  return (
    <Root value={value} onValueChange={(next) => onChange(next as Id)}>
      <List aria-label={label} className={className}>
        {optionsOf(t, tabs).map(([id, text]) => (
          <Trigger key={id} value={id}>
            {text}
          </Trigger>
        ))}
      </List>
      <Content key={value} value={value} className="stack">
        <Guard>
          <Suspense fallback={<p className="note">{t('Loading…')}</p>}>
            <Panel />
          </Suspense>
        </Guard>
      </Content>
    </Root>
  );
}
