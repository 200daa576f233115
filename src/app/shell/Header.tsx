import { FileButton } from '../controls/Choice.tsx';
import { openFiles } from '../drop/drop.ts';
import { chooseLanguage, chooseTheme } from '../state/preferences.ts';
import { act, redo, undo, useStore, useT } from '../state/store.ts';

export function Header() {
  const t = useT();
  const canUndo = useStore(({ past }) => past.length > 0);
  const canRedo = useStore(({ future }) => future.length > 0);
  const dark = useStore(({ theme }) => theme === 'dark');
  const other =
    t.language === 'en'
      ? ({ language: 'de', name: 'Deutsch' } as const)
      : ({ language: 'en', name: 'English' } as const);
  const icon = (label: string, path: string, onClick: () => void, disabled = false) => (
    <button
      type="button"
      className="icon"
      aria-label={label}
      title={label}
      disabled={disabled}
      onClick={onClick}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
  return (
    <header className="row">
      <h1>Hexplan</h1>
      {icon(t('Undo'), 'M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9', undo, !canUndo)}
      {icon(t('Redo'), 'm13 4 4 4-4 4m4-4H8a4 4 0 0 0 0 8h3', redo, !canRedo)}
      {icon(
        dark ? t('Light theme') : t('Dark theme'),
        'M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5z',
        () => chooseTheme(dark ? 'light' : 'dark'),
      )}
      <button
        type="button"
        className="quiet"
        lang={other.language}
        onClick={() => act(() => chooseLanguage(other.language))}
      >
        {other.name}
      </button>
      <FileButton label={t('Open a file')} multiple onFiles={openFiles} />
    </header>
  );
}
