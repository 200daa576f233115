import { useState } from 'react';
import { projectJson } from '../../../formats/project.ts';
import { scenarioJson } from '../../../formats/write/scenario-file.ts';
import { scenarioName } from '../../../plan/presets.ts';
import { MAX_NAME_LENGTH, parseScenario, type Scenario } from '../../../plan/scenario.ts';
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import { FileButton } from '../../controls/Choice.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { Warnings } from '../../controls/Problem.tsx';
import { download, fileName, openFile } from '../../engine/files.ts';
import { EXAMPLES } from '../../state/examples.ts';
import { deleteScenario, savedScenarios, saveScenario } from '../../state/local.ts';
import { linkOf } from '../../state/navigation.ts';
import { changeScenario } from '../../state/plan.ts';
import {
  act,
  areaOf,
  change,
  notify,
  setState,
  useScenario,
  useStore,
  useT,
} from '../../state/store.ts';

const close = () => setState({ dialog: null });

const open = (scenario: Scenario) =>
  act(() => {
    changeScenario(scenario);
    close();
  });

function Link() {
  const t = useT();
  const link = new URL(useStore(linkOf), location.href).href;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      notify(msg('The link is copied.'));
    } catch {
      notify(
        msg('The browser does not allow copying. Select the link and copy it by hand.'),
        'error',
      );
    }
  }
  return (
    <section className="stack tight">
      <h3>{t('Link')}</h3>
      <div className="row">
        <input
          type="text"
          className="grow"
          readOnly
          aria-label={t('Link')}
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <button type="button" className="primary" onClick={copy}>
          {t('Copy link')}
        </button>
      </div>
      <p className="note">
        {t('It holds the scenario and the view, and never your imported sites or area.')}
      </p>
    </section>
  );
}

function Saved() {
  const [t, scenario] = [useT(), useScenario()];
  const [name, setName] = useState(scenario.name ?? '');
  const [saved, setSaved] = useState(savedScenarios);
  const [doomed, setDoomed] = useState<string>();
  const update = (action: () => void) =>
    act(() => {
      action();
      setSaved(savedScenarios());
    });
  function save(): void {
    const named = parseScenario({ ...scenario, name: name.trim() });
    saveScenario(name.trim(), named);
    change({ scenario: named });
  }
  return (
    <section className="stack tight">
      <h3>{t('In this browser')}</h3>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          void update(save);
        }}
      >
        <input
          type="text"
          className="grow"
          aria-label={t('Scenario name')}
          placeholder={t('Scenario name')}
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button type="submit" disabled={!name.trim()}>
          {saved.some((entry) => entry.name === name.trim()) ? t('Replace') : t('Save')}
        </button>
      </form>
      {saved.map(({ name: key, scenario: stored }) => (
        <div key={key} className="row spread">
          {stored instanceof InputError ? (
            <span className="grow">
              {key}: <span className="miss">{t(stored.detail)}</span>
            </span>
          ) : (
            <button type="button" className="link" onClick={() => open(stored)}>
              {key}
            </button>
          )}
          <button
            type="button"
            className="quiet"
            onBlur={() => setDoomed(undefined)}
            onClick={() => (doomed === key ? update(() => deleteScenario(key)) : setDoomed(key))}
          >
            {doomed === key ? t('Really delete?') : t('Delete')}
          </button>
        </div>
      ))}
    </section>
  );
}

export default function ShareDialog() {
  const [t, work] = [useT(), useStore((state) => state.work)];
  const { scenario, lists, activeList } = work;
  const named = (extension: string) => fileName([t(scenarioName(scenario))], extension);
  return (
    <Dialog title={t('Save and share')} onClose={close}>
      <Link />
      <Saved />
      <section className="stack tight">
        <h3>{t('As a file')}</h3>
        <div className="row">
          <button type="button" onClick={() => download(named('json'), scenarioJson(scenario))}>
            {t('Save scenario')}
          </button>
          <button
            type="button"
            onClick={() =>
              download(
                named('hexplan'),
                projectJson({ scenario, area: areaOf(work), lists, activeList }),
              )
            }
          >
            {t('Save project')}
          </button>
          <FileButton label={t('Open a file')} onFile={openFile} />
        </div>
        <p className="note">{t('A project holds the scenario, the area and your site lists.')}</p>
        {work.ownArea && work.areaId !== 'own' && (
          <Warnings
            messages={[msg('Your own area is not in use, so a project saved now leaves it out.')]}
          />
        )}
      </section>
      <section className="stack tight">
        <h3>{t('Worked examples')}</h3>
        <div className="row">
          {EXAMPLES.map((example) => (
            <button key={example.name} type="button" onClick={() => open(example)}>
              {t(example.name!)}
            </button>
          ))}
        </div>
      </section>
    </Dialog>
  );
}
