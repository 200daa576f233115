import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { OnDemand, preload } from '../controls/OnDemand.tsx';
import { setView, useT, useView } from '../state/store.ts';
import { sectionIds, SECTIONS, stepAt, STEPS, type StepId } from '../steps/steps.ts';
import { Headline } from './Headline.tsx';
import { Section } from './Section.tsx';

/** A step's code is on its way before the click. A failure is told when the step is shown. */
const warmUp = (step: StepId) => void preload(STEPS[step].load).catch(() => {});

export function Steps() {
  const [t, step] = [useT(), stepAt(useView('tab'))];
  const sections = sectionIds().filter((id) => SECTIONS[id].step === step);
  return (
    <Root value={step} onValueChange={(tab) => setView({ tab: tab as StepId })}>
      <List aria-label={t('The four steps')} className="steps">
        {(Object.keys(STEPS) as StepId[]).map((id) => (
          <Trigger
            key={id}
            value={id}
            onPointerEnter={() => warmUp(id)}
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
