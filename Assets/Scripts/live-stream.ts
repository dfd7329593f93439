import { WatchedStream } from "./watched-stream";

/** Each gives a header to send when the stream opens, as its name and its value. */
export const streamHeaders = new Set<() => [string, string]>();

/** The page's one stream. It is open only while the page can be seen, and says when the page is not live. */
class LiveStream extends WatchedStream {
  #warning = 0;

  start() {
    const follow = () => (document.hidden ? this.close() : this.open());
    document.addEventListener("visibilitychange", follow);
    addEventListener("online", follow);
    addEventListener("pagehide", () => this.close());
    addEventListener("pageshow", (event) => {
      if (event.persisted) {
        follow();
      }
    });
    follow();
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
      clearTimeout(this.#warning);
      this.#warning = 0;
      say("");
    } else if (this.#warning === 0) {
      // Most gaps are over before anyone could read about them.
      this.#warning = setTimeout(() => say("Not live. Reconnecting…"), 700);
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
