import { onFetchEvent } from "./fetch-events";

class ToastMessage extends HTMLElement {
  connectedCallback() {
    for (const other of [...(this.parentElement?.children ?? [])]) {
      if (other !== this && other.textContent === this.textContent) other.remove();
    }
    this.onclick = () => this.remove();
    setTimeout(() => this.remove(), this.querySelector("a") ? 30_000 : 3_000 + 50 * (this.textContent?.length ?? 0));
  }
}

class CopyLink extends HTMLElement {
  connectedCallback() {
    const input = this.querySelector("input");
    const button = this.querySelector("button");
    if (!input || !button) return;

    input.onfocus = () => input.select();
    button.onclick = () => {
      input.select();
      // The clipboard API needs HTTPS. This older call works on a home network too.
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
      button.focus();
      setTimeout(() => button.replaceChildren("Copy"), 2_000);
    };
  }
}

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

customElements.define("toast-message", ToastMessage);
customElements.define("copy-link", CopyLink);
customElements.define("theme-switch", ThemeSwitch);

// The server cannot say that a command never reached it.
onFetchEvent(({ type, el }) => {
  if ((type !== "error" && type !== "retrying") || el?.matches("live-stream, background-stream, #chat-form")) return;
  warn(type === "error" ? "The server did not answer. Try again." : "No connection. Trying again…");
});

// Why the page before this one sent us here.
const reason = sessionStorage.getItem("redirected");
sessionStorage.removeItem("redirected");
if (reason) warn(reason);

// By the second half of a double click the page has often changed, and it would press whatever is now under it:
// the next row's delete, or a column of the board that the opponent's quick answer has made.
let lastClick = 0;
addEventListener(
  "click",
  (event) => {
    const isRepeat = event.detail >= 2 && (event.pointerType !== "touch" || event.timeStamp - lastClick < 300);
    lastClick = event.timeStamp;
    if (!isRepeat || !(event.target instanceof Element) || !event.target.closest("main button, main a:not([step])"))
      return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

export function warn(text: string, href?: string) {
  const toast = new ToastMessage();
  const alert = toast.appendChild(document.createElement(href ? "a" : "p"));
  if (href) alert.setAttribute("href", href);
  alert.className = "alert alert-warning";
  alert.textContent = text;
  document.getElementById("toasts")?.append(toast);
}
