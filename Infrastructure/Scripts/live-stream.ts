import { t } from "./texts";
import { WatchedStream } from "./watched-stream";

/** Each gives a header to send when the stream opens, as its name and its value. */
export const streamHeaders = new Set<() => [string, string]>();

/** Replaces the page's stream, which may be dead without knowing it, or is to come from another address. */
export function reopenStream(url?: string) {
  const stream = document.querySelector<LiveStream>("live-stream");
  if (url) {
    stream?.setAttribute("src", url);
  }
  stream?.openIfShown();
}

let isKeptOpen = false;

/** A hidden page closes its stream, unless it has something to do on the next frame. */
export function keepStreamOpen(isWanted: boolean) {
  const isLetGo = isKeptOpen && !isWanted;
  isKeptOpen = isWanted;
  if (isLetGo && document.hidden) {
    reopenStream();
  }
}

/** The page's one stream. It is open only while the page can be seen, and says when the page is not live. */
class LiveStream extends WatchedStream {
  #warning = 0;

  start() {
    const follow = () => this.openIfShown();
    document.addEventListener("visibilitychange", follow);
    addEventListener("offline", () => this.changed(false));
    addEventListener("online", () => {
      follow();
      dispatchEvent(new Event("link-back"));
    });
    addEventListener("pagehide", () => this.close());
    addEventListener("pageshow", (event) => {
      if (event.persisted) {
        follow();
      }
    });
    follow();
  }

  openIfShown() {
    if (document.hidden && !isKeptOpen) {
      this.close();
    } else {
      this.open();
    }
  }

  protected override close() {
    super.close();
    this.removeAttribute("live");
  }

  protected override headers() {
    return Object.fromEntries([...streamHeaders].map((header) => header()));
  }

  protected changed(live: boolean) {
    this.toggleAttribute("live", live);
    if (live) {
      if (this.#warning !== 0) {
        dispatchEvent(new Event("link-back"));
      }
      clearTimeout(this.#warning);
      this.#warning = 0;
      say("");
    } else if (this.#warning === 0) {
      // Most gaps are over before anyone could read about them.
      this.#warning = setTimeout(() => say(t("Not live. Reconnecting…")), 700);
    }
  }
}

function say(text: string) {
  const indicator = document.getElementById("connection");
  if (indicator && indicator.textContent !== text) {
    indicator.textContent = text;
  }
}

customElements.define("live-stream", LiveStream);
