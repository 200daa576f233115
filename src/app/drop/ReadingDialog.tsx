// For files that have no form of their own: asks for what the file leaves unsaid, and reads it again.
import type { Remote } from 'comlink';
import { useState } from 'react';
import { InputError } from '../../text/problems.ts';
import { SelectField, TextField } from '../controls/Choice.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { CODE_PAGES } from '../controls/notations.ts';
import { Problem } from '../controls/Problem.tsx';
import { withFiles } from '../engine/files.ts';
import type { FileJobs, ReadingHints } from '../engine/files.worker.ts';
import { closeDialog, showDialog, useT } from '../state/store.ts';

interface Props {
  name: string;
  fault: InputError;
  given: ReadingHints;
  onAnswer(hints: ReadingHints): void;
}

function ReadingDialog({ name, fault, given, onAnswer }: Props) {
  const [t, [hints, setHints]] = [useT(), useState(given)];
  return (
    <Dialog title={t('How {name} is read', { name })} onClose={closeDialog} narrow>
      <Problem message={fault.detail} />
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onAnswer(hints);
          closeDialog();
        }}
      >
        {fault.field === 'encoding' ? (
          <SelectField
            label={t('Code page')}
            value={hints.encoding ?? ''}
            options={[['', t('automatic')], ...CODE_PAGES]}
            onChange={(encoding) => setHints({ ...hints, encoding: encoding || undefined })}
          />
        ) : (
          <TextField
            label={t('Coordinate system')}
            value={hints.crs ?? ''}
            placeholder="EPSG:…"
            onChange={(crs) => setHints({ ...hints, crs: crs || undefined })}
          />
        )}
        <button type="submit" className="primary">
          {t('Read again')}
        </button>
      </form>
    </Dialog>
  );
}

/** Closing the dialog cancels the reading. */
export async function readAsking<Result>(
  file: File,
  read: (api: Remote<FileJobs>, hints: ReadingHints) => Promise<Result>,
  given: ReadingHints = {},
): Promise<Result> {
  try {
    return await withFiles((api) => read(api, given));
  } catch (fault) {
    if (!(fault instanceof InputError) || !['crs', 'encoding'].includes(fault.field ?? ''))
      throw fault;
    let answer: ReadingHints | undefined;
    await showDialog(
      <ReadingDialog {...{ fault, given }} name={file.name} onAnswer={(own) => (answer = own)} />,
    );
    if (!answer) throw new DOMException('Cancelled', 'AbortError');
    return readAsking(file, read, answer);
  }
}
