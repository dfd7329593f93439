/** The page's language, as the reader's browser has it. So a reader in Britain and one in America each get their own dates. */
export function readersLocale() {
  const { lang } = document.documentElement;
  return navigator.languages.find((locale) => locale.startsWith(`${lang}-`)) ?? lang;
}

/** Shows the day of its `at` attribute in the reader's own time zone. The server can only say it in UTC. */
class LocalDate extends HTMLElement {
  connectedCallback() {
    const at = new Date(Number(this.getAttribute("at")));
    const timeStyle = this.hasAttribute("with-time") ? "short" : undefined;
    this.textContent = at.toLocaleString(readersLocale(), { dateStyle: "medium", timeStyle });
  }
}

customElements.define("local-date", LocalDate);
