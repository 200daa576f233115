import { Exports } from './Exports.tsx';
import { Send } from './Send.tsx';

export default function Share() {
  return (
    <>
      <Send />
      <Exports />
    </>
  );
}
