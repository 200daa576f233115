/** How many items two lists share at their start and at their end. One edit leaves one item between. */
export function unchangedEnds(
  oldLength: number,
  newLength: number,
  same: (oldAt: number, newAt: number) => boolean,
): [head: number, tail: number] {
  const shorter = Math.min(oldLength, newLength);
  let [head, tail] = [0, 0];
  while (head < shorter && same(head, head)) head++;
  while (head + tail < shorter && same(oldLength - 1 - tail, newLength - 1 - tail)) tail++;
  return [head, tail];
}
