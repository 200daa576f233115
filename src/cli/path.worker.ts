import { parentPort } from 'node:worker_threads';
import { buffersOf, orderTaker } from '../network/work/worker.ts';

const take = orderTaker();
parentPort!.on('message', (order) => {
  const output = take(order);
  parentPort!.postMessage(output, buffersOf(output));
});
