import { OnDemand } from '../controls/OnDemand.tsx';
import { setView, useStore, useT } from '../state/store.ts';
import { SECTIONS, type SectionId } from '../steps/steps.ts';
import { keepInView } from './keep-in-view.ts';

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
