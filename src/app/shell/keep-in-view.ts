const USER_EVENTS = ['wheel', 'pointerdown', 'keydown'];
/** What starts work whose answer then arrives in the section. */
const STARTERS = 'button.primary, .drop-zone :is(button, input)';

/** As a `ref`: keeps a section in view while its content arrives, unless the user has taken over since asking for it. */
export function keepInView(body: HTMLElement | null): () => void {
  const section = body!.parentElement!;
  let isFollowing = true;
  const observer = new ResizeObserver(() => {
    if (!isFollowing) return;
    // Of one that does not fit, the answer is at the top.
    const fits = section.offsetHeight < section.closest('.panel')!.clientHeight;
    section.scrollIntoView({ block: fits ? 'nearest' : 'start' });
  });
  observer.observe(section);
  observer.observe(section.closest('.step')!);

  const done = new AbortController();
  const { signal } = done;
  for (const type of USER_EVENTS) addEventListener(type, () => (isFollowing = false), { signal });
  addEventListener('drop', () => (isFollowing = true), { signal });
  section.addEventListener(
    'click',
    ({ target }) => (isFollowing = !!(target as Element).closest(STARTERS)),
    { signal },
  );
  return () => {
    done.abort();
    observer.disconnect();
  };
}
