// Lets an InputError or a cancellation cross between threads whole. Both sides import this for its effect.
import { transferHandlers } from 'comlink';
import { InputError } from '../../text/problems.ts';

const standard = transferHandlers.get('throw')!;

transferHandlers.set('throw', {
  canHandle: standard.canHandle,
  serialize(thrown) {
    const { value } = thrown as { value: unknown };
    if (value instanceof DOMException && value.name === 'AbortError')
      return [{ aborted: true }, []];
    return value instanceof InputError
      ? [{ input: { code: value.code, detail: value.detail, field: value.field } }, []]
      : standard.serialize(thrown);
  },
  deserialize(data) {
    if ((data as { aborted?: true }).aborted) throw new DOMException('Cancelled', 'AbortError');
    const { input } = data as { input?: Pick<InputError, 'code' | 'detail'> & { field: string } };
    if (input) throw new InputError(input.code, input.detail, input);
    return standard.deserialize(data);
  },
});
