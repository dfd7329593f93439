import { onFetchEvent } from "./fetch-events";
import { t } from "./texts";

class ToastMessage extends HTMLElement {
  connectedCallback() {
    for (const other of [...(this.parentElement?.children ?? [])]) {
      if (other !== this && other.textContent === this.textContent) {
        other.remove();
      }
    }
    this.onclick = () => this.remove();

    const readingTime = 3_000 + 50 * (this.textContent?.length ?? 0);
    if (!this.hasAttribute("stays")) {
      setTimeout(() => this.remove(), readingTime);
    }
  }
}

customElements.define("toast-message", ToastMessage);

export function warn(text: string) {
  document.getElementById("toasts")?.append(warningToast(text));
}

/** For news that may come while nobody is looking. */
export function warnUntilTapped(text: string) {
  const toast = warningToast(t("{warning} Tap to close.", { warning: text }));
  toast.toggleAttribute("stays");
  document.getElementById("toasts")?.append(toast);
}

// Once a command has worked, the link is back and the warning is in the way.
document.addEventListener("command-ended", (event) => {
  if ((event as CustomEvent<string>).detail === "done") {
    document.querySelector("toast-message[stays]")?.remove();
  }
});

function warningToast(text: string) {
  const alert = document.createElement("p");
  alert.className = "alert alert-warning";
  alert.textContent = text;

  const toast = new ToastMessage();
  toast.append(alert);
  return toast;
}

// Streams and commands tell of their own failures. This is for a button that fetches something.
onFetchEvent(({ type, el }) => {
  const hasFailed = type === "error" || type === "retrying";
  if (hasFailed && el instanceof HTMLButtonElement) {
    warn(t("The server did not answer. Try again."));
  }
});

// The page before this one may have left its reason for sending us here.
const reason = sessionStorage.getItem("redirected");
sessionStorage.removeItem("redirected");
if (reason) {
  warn(reason);
}
