// The server puts the translations that scripts need into the page. An English page has none.
const translations: Record<string, string> = JSON.parse(document.getElementById("texts")?.textContent ?? "{}");

/** A sentence in the page's language, such as `t("Mute {name}", { name })`. */
export function t(english: string, values: Record<string, string | number> = {}) {
  const sentence = translations[english] ?? english;
  return sentence.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

/** The page's language, as the reader's browser has it. So a reader in Britain and one in America each get their own dates. */
export function readersLocale() {
  const { lang } = document.documentElement;
  return navigator.languages.find((locale) => locale.startsWith(`${lang}-`)) ?? lang;
}
