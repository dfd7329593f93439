/** Shows the day of its `at` attribute in the reader's own time zone. The server can only say it in UTC. */
class LocalDate extends HTMLElement {
  connectedCallback() {
    const at = new Date(Number(this.getAttribute("at")));
    const timeStyle = this.hasAttribute("with-time") ? "short" : undefined;
    this.textContent = at.toLocaleString(LivePages.readersLocale(), { dateStyle: "medium", timeStyle });
  }
}

customElements.define("local-date", LocalDate);
