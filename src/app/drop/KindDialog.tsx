import { Dialog } from '../controls/Dialog.tsx';
import { closeDialog, showDialog, useT } from '../state/store.ts';
import type { FileKind } from './kind.ts';

interface Props {
  name: string;
  kinds: FileKind[];
  onChoose(kind: FileKind): void;
}

function KindDialog({ name, kinds, onChoose }: Props) {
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

export async function askForKind(name: string, kinds: FileKind[]): Promise<FileKind | undefined> {
  let chosen: FileKind | undefined;
  function choose(kind: FileKind): void {
    chosen = kind;
    closeDialog();
  }
  await showDialog(<KindDialog name={name} kinds={kinds} onChoose={choose} />);
  return chosen;
}
