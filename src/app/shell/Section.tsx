import { OnDemand } from '../controls/OnDemand.tsx';
import { setView, useStore, useT } from '../state/store.ts';
import { SECTIONS, type SectionId } from '../steps/steps.ts';

const USER_EVENTS = ['wheel', 'pointerdown', 'keydown'];

/** As a `ref`: keeps an opened section in view while its content arrives, until the user takes over. */
function keepInView(body: HTMLElement | null): () => void {
  const section = body!.parentElement!;
  // Of one that does not fit, the answer is at the top.
  const fits = () => section.offsetHeight < section.closest('.panel')!.clientHeight;
  const observer = new ResizeObserver(() =>
    section.scrollIntoView({ block: fits() ? 'nearest' : 'start' }),
  );
  const done = new AbortController();
  done.signal.addEventListener('abort', () => observer.disconnect());
  for (const type of USER_EVENTS) addEventListener(type, () => done.abort(), done);
  observer.observe(section);
  observer.observe(section.closest('.step')!);
  return () => done.abort();
}

export function Section({ id }: { id: SectionId }) {
  const [t, open] = [useT(), useStore(({ view }) => view.tab === id)];
  const { step, heading, label, help, load } = SECTIONS[id];
  return (
    <>
      {heading && <p className="section-group">{t(heading)}</p>}
      <section className="section">
        <div className="section-head">
          <h2>
            <button
              type="button"
              aria-expanded={open}
              aria-describedby={`${id}-help`}
              onClick={() => setView({ tab: open ? step : id })}
            >
              {t(label)}
            </button>
          </h2>
          <small id={`${id}-help`}>{t(help)}</small>
        </div>
        {open && (
          <div ref={keepInView} className="stack">
            <OnDemand
              load={load}
              props={{}}
              fallback={<p className="loading">{t('Loading…')}</p>}
            />
          </div>
        )}
      </section>
    </>
  );
}
