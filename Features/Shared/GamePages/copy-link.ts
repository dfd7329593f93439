class CopyLink extends HTMLElement {
  connectedCallback() {
    const input = this.querySelector("input");
    const button = this.querySelector("button");
    if (!input || !button) {
      return;
    }

    input.onfocus = () => input.select();
    button.onclick = () => {
      input.select();
      // The clipboard API needs HTTPS. This older call works on a home network too.
      const isCopied = document.execCommand("copy");
      button.textContent = isCopied ? LivePages.t("Copied") : LivePages.t("Selected");
      button.focus();
      setTimeout(() => button.replaceChildren(LivePages.t("Copy")), 2_000);
    };
  }
}

customElements.define("copy-link", CopyLink);
