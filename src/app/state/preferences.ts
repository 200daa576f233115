import { attempt } from '../../text/problems.ts';
import { LANGUAGES, loadTranslator, type Language } from '../../text/translator.ts';
import { readLocal, writeLocal } from './local.ts';
import { setState, type State } from './store.ts';

async function applyLanguage(language: Language): Promise<void> {
  setState({ t: await loadTranslator(language, { flags: false }) });
  document.documentElement.lang = language;
}

function applyTheme(theme: State['theme']): void {
  setState({ theme });
  document.documentElement.dataset.theme = theme;
}

// A preference that cannot be kept is not worth a message.
export function chooseLanguage(language: Language): Promise<void> {
  attempt(() => writeLocal('language', language));
  return applyLanguage(language);
}

export function chooseTheme(theme: State['theme']): void {
  attempt(() => writeLocal('theme', theme));
  applyTheme(theme);
}

export function loadPreferences(): Promise<void> {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const followSystem = () =>
    applyTheme(
      (readLocal('theme') ?? (system.matches ? 'dark' : 'light')) === 'dark' ? 'dark' : 'light',
    );
  followSystem();
  system.addEventListener('change', followSystem);
  const wanted = readLocal('language') ?? navigator.language.slice(0, 2);
  return applyLanguage(LANGUAGES.find((language) => language === wanted) ?? 'en');
}
