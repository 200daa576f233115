import type { Message } from '../../text/message.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { closeDialog, showDialog, useT } from '../state/store.ts';

type Named = { name: Message };

interface Props<Kind> {
  name: string;
  kinds: Kind[];
  onChoose(kind: Kind): void;
}

function KindDialog<Kind extends Named>({ name, kinds, onChoose }: Props<Kind>) {
  const t = useT();
  return (
    <Dialog title={t('What does {name} hold?', { name })} onClose={closeDialog} narrow>
      <div className="stack tight choices">
        {kinds.map((kind) => (
          <button key={t(kind.name)} type="button" onClick={() => onChoose(kind)}>
            {t(kind.name)}
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export async function askForKind<Kind extends Named>(
  name: string,
  kinds: Kind[],
): Promise<Kind | undefined> {
  let chosen: Kind | undefined;
  function choose(kind: Kind): void {
    chosen = kind;
    closeDialog();
  }
  await showDialog(<KindDialog name={name} kinds={kinds} onChoose={choose} />);
  return chosen;
}
