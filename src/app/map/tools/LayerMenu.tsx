import { Check, Select, type Options } from '../../controls/Choice.tsx';
import { useBackdrop } from '../../state/backdrop.ts';
import { setView, useStore, useT, useView } from '../../state/store.ts';
import { layerAt } from '../../steps/steps.ts';
import { DETAILS, type DetailId } from '../details/details.ts';
import { LAYERS, type LayerId } from '../layers/layers.ts';

export function usePresentDetails(without: DetailId[]): DetailId[] {
  const state = { work: useStore(({ work }) => work), ...useBackdrop() };
  return (Object.keys(DETAILS) as DetailId[]).filter(
    (id) => (DETAILS[id].present?.(state) ?? true) && !without.includes(id),
  );
}

function LayerChoice({ layer }: { layer: LayerId }) {
  const [t, tab, chosen, work] = [
    useT(),
    useView('tab'),
    useView('overlay'),
    useStore((state) => state.work),
  ];
  const offered: Options<LayerId> = (Object.keys(LAYERS) as LayerId[])
    .filter((id) => id === chosen || (LAYERS[id].offered?.({ work }) ?? true))
    .map((id) => [id, t(LAYERS[id].label)]);
  return (
    <div className="layer-choice">
      <Select<LayerId | ''>
        label={t('On the map')}
        value={chosen ?? ''}
        options={[
          ['', t('{name} (automatic)', { name: t(LAYERS[chosen ? layerAt(tab) : layer].label) })],
          ...offered,
        ]}
        onChange={(next) => setView({ overlay: next || null })}
      />
      {chosen && (
        <button
          type="button"
          className="icon"
          title={t('Let the map follow the step')}
          aria-label={t('Let the map follow the step')}
          onClick={() => setView({ overlay: null })}
        >
          ×
        </button>
      )}
    </div>
  );
}

export function LayerMenu({ layer, without }: { layer: LayerId; without: DetailId[] }) {
  const [t, tab, hidden] = [useT(), useView('tab'), useView('hidden')];
  const details = usePresentDetails(without);
  const show = (id: DetailId, on: boolean) =>
    setView({ hidden: on ? hidden.filter((other) => other !== id) : [...hidden, id] });
  return (
    <>
      {tab !== 'compare' && <LayerChoice layer={layer} />}
      <details className="layers">
        <summary>{t('Layers')}</summary>
        <div className="stack tight">
          {details.map((id) => (
            <Check
              key={id}
              label={t(DETAILS[id].label)}
              checked={!hidden.includes(id)}
              onChange={(on) => show(id, on)}
            />
          ))}
          <button type="button" className="link" onClick={() => setView({ tab: 'backdrop' })}>
            {t('Add your own…')}
          </button>
        </div>
      </details>
    </>
  );
}
