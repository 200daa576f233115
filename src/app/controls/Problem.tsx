import type { Message } from '../../text/message.ts';
import { plain } from './plain.ts';
import { useT } from '../state/store.ts';

export function Problem({ message }: { message: Message | undefined }) {
  const t = useT();
  return message ? (
    <p role="alert" className="problem">
      {plain(t, message)}
    </p>
  ) : null;
}

export function Warnings({ messages }: { messages: Message[] }) {
  const t = useT();
  const texts = [...new Set(messages.map((message) => plain(t, message)))];
  return texts.length ? (
    <ul className="warnings">
      {texts.map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  ) : null;
}
