import { preset, scenarioName, unchangedPreset } from '../../../plan/presets.ts';
import type { PresetId } from '../../../plan/scenario.ts';
import { Check, Segments } from '../../controls/Choice.tsx';
import { change, useScenario, useStore, useT } from '../../state/store.ts';

const VARIANTS = { spanish: 'spanish-4700', german: 'german-99' } as const;

const open = (id: PresetId) => change({ scenario: preset(id) });

export function PresetSwitch() {
  const t = useT();
  const scenario = useScenario();
  const { basedOn } = scenario;
  const family = basedOn?.startsWith('german') ? 'german' : basedOn ? 'spanish' : undefined;
  const isGermany = useStore(({ work }) => work.areaId === 'germany');
  const edited = !unchangedPreset(scenario);
  return (
    <div className="stack tight">
      <Segments
        large
        label={t('Planning parameters')}
        value={family}
        options={[
          ['spanish', t('Spanish')],
          ['german', t('German')],
        ]}
        onChange={open}
      />
      <div className="row spread variant">
        {edited || scenario.name || !family ? (
          <>
            <span className="scenario-name">{t(scenarioName(scenario))}</span>
            {basedOn && (
              <button type="button" className="link" onClick={() => open(basedOn)}>
                {t('Reset all')}
              </button>
            )}
          </>
        ) : (
          <Check
            label={
              family === 'spanish'
                ? isGermany
                  ? t('Use all 4,700 sites for 2.9 dB more margin')
                  : t('2.9 dB more margin')
                : t('99 % availability in place of 95 %')
            }
            checked={basedOn !== family}
            onChange={(on) => open(on ? VARIANTS[family] : family)}
          />
        )}
      </div>
    </div>
  );
}
