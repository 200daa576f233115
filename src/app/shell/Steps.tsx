import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { useEffect } from 'react';
import { OnDemand, preload } from '../controls/OnDemand.tsx';
import { LAYERS } from '../map/layers/layers.ts';
import { setView, useT, useView } from '../state/store.ts';
import { sectionIds, SECTIONS, stepAt, STEPS, type StepId } from '../steps/steps.ts';
import { Headline } from './Headline.tsx';
import { Section } from './Section.tsx';

const STEP_IDS = Object.keys(STEPS) as StepId[];
// By then the first screen is up.
const WARM_UP_AFTER_MS = 3000;

/** Has each step's answer and layer at hand before the click. A failure is told when that step is shown. */
function warmUp(): void {
  for (const { load, layer } of Object.values(STEPS))
    void Promise.allSettled([preload(load), preload(LAYERS[layer].load)]);
}

export function Steps() {
  const [t, step] = [useT(), stepAt(useView('tab'))];
  const sections = sectionIds().filter((id) => SECTIONS[id].step === step);
  useEffect(() => {
    const timer = setTimeout(warmUp, WARM_UP_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <Root value={step} onValueChange={(tab) => setView({ tab: tab as StepId })}>
      <List aria-label={t('The four steps')} className="steps" onPointerEnter={warmUp}>
        {STEP_IDS.map((id) => (
          <Trigger
            key={id}
            value={id}

            onMouseDown={({ currentTarget }) => currentTarget.focus({ focusVisible: false })}
          >
            {t(STEPS[id].label)}
          </Trigger>
        ))}
      </List>
      <Content key={step} ref={scrollToTop} value={step} className="step">
        {step !== 'plan' && <Headline />}
        <OnDemand
          load={STEPS[step].load}
          props={{}}
          fallback={<p className="loading">{t('Loading…')}</p>}
        />
        <div className="sections">
          {sections.map((id) => (
            <Section key={id} id={id} />
          ))}
        </div>
      </Content>
    </Root>
  );
}

function scrollToTop(content: HTMLElement | null): void {
  content?.closest('.panel')!.scrollTo({ top: 0 });
}
