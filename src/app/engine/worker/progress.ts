/** Tells the page how far the running job is, from 0 to 1. It also works from a loop that never yields. */
export function reportProgress(share: number): void {
  postMessage({ progress: share });
}
