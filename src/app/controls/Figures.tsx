import type { Translator } from '../../text/translator.ts';

/** A share that may still be on its way. */
export const percentFigure = (t: Translator, share: number | null = null) =>
  share === null ? '…' : `${t.number(100 * share, 1)} %`;

/** The few numbers that answer a step's question. */
export function Figures({
  figures,
  stale,
}: {
  figures: ([value: string, label: string] | false)[];
  stale?: boolean;
}) {
  return (
    <p className="figures" aria-busy={stale}>
      {figures
        .filter((entry) => entry !== false)
        .map(([value, label]) => (
          <span key={label}>
            <b>{value}</b> {label}
          </span>
        ))}
    </p>
  );
}
