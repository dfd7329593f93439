/** The choice is kept in a cookie, so that the server renders the next page in the right theme from the start. */
class ThemeSwitch extends HTMLElement {
  connectedCallback() {
    this.onclick = () => {
      const root = document.documentElement;
      const theme = getComputedStyle(root).colorScheme === "dark" ? "light" : "dark";
      root.setAttribute("data-theme", theme);
      // biome-ignore lint/suspicious/noDocumentCookie: plain HTTP has no Cookie Store API.
      document.cookie = `theme=${theme}; path=/; max-age=31536000; samesite=lax`;
    };
  }
}

customElements.define("theme-switch", ThemeSwitch);
