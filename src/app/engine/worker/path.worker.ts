import { buffersOf, orderTaker } from '../../../network/work/worker.ts';

const take = orderTaker();
addEventListener('message', ({ data }) => {
  const output = take(data);
  postMessage(output, { transfer: buffersOf(output) });
});
