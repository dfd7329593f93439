import { onFetchEvent } from "./fetch-events";

class ToastMessage extends HTMLElement {
  connectedCallback() {
    for (const other of [...(this.parentElement?.children ?? [])]) {
      if (other !== this && other.textContent === this.textContent) {
        other.remove();
      }
    }
    this.onclick = () => this.remove();

    const readingTime = 3_000 + 50 * (this.textContent?.length ?? 0);
    const hasLink = this.querySelector("a") !== null;
    setTimeout(() => this.remove(), hasLink ? 30_000 : readingTime);
  }
}

customElements.define("toast-message", ToastMessage);

export function warn(text: string, href?: string) {
  const alert = document.createElement(href ? "a" : "p");
  if (href) {
    alert.setAttribute("href", href);
  }
  alert.className = "alert alert-warning";
  alert.textContent = text;

  const toast = new ToastMessage();
  toast.append(alert);
  document.getElementById("toasts")?.append(toast);
}

// The server cannot say that a command never reached it.
onFetchEvent(({ type, el }) => {
  if (el?.matches("live-stream, background-stream, [shows-own-errors]")) {
    return;
  }
  if (type === "error") {
    warn("The server did not answer. Try again.");
  } else if (type === "retrying") {
    warn("No connection. Trying again…");
  }
});

// The page before this one may have left its reason for sending us here.
const reason = sessionStorage.getItem("redirected");
sessionStorage.removeItem("redirected");
if (reason) {
  warn(reason);
}
