/** Shows the day of its `at` attribute in the reader's own time zone. The server can only say it in UTC. */
class LocalDate extends HTMLElement {
  connectedCallback() {
    const at = new Date(Number(this.getAttribute("at")));
    this.textContent = at.toLocaleDateString("en-GB", { day: "numeric", month: "short", year: "numeric" });
  }
}

customElements.define("local-date", LocalDate);
