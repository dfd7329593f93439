import { onFetchEvent } from "./fetch-events";

// The server is never silent for more than 8 s.
const silenceLimit = 12_000;
const longestBackOff = 3_000;

/**
 * Keeps exactly one stream open for as long as it is wanted. Datastar does not reconnect after a clean end or a 502,
 * and cannot know that a silent stream is dead, so this decides when to connect. The element's `data-on:connect` makes
 * the request, with the options given here.
 */
export abstract class WatchedStream extends HTMLElement {
  #request?: AbortController;
  #timer = 0;
  #failures = 0;
  #openedAt = 0;
  #unfinished = 0;

  connectedCallback() {
    onFetchEvent(({ type, el }) => {
      if (el !== this) {
        return;
      }
      if (type === "started") {
        this.#unfinished++;
      }
      if (type === "finished") {
        this.#unfinished--;
      }
      if (!this.#request) {
        return;
      }

      // A request that we replaced finishes too, but then its successor is still unfinished.
      const hasEnded = type === "error" || type === "retrying" || this.#unfinished === 0;
      if (type.startsWith("datastar-")) {
        this.#heard();
      } else if (hasEnded) {
        this.#lost();
      }
    });
  }

  /** Called by `data-init`, once Datastar is listening. */
  abstract start(): void;

  protected abstract changed(live: boolean): void;

  protected headers(): Record<string, string> {
    return {};
  }

  protected open() {
    this.close();
    this.#request = new AbortController();
    this.#openedAt = performance.now();
    this.#timer = setTimeout(() => this.#lost(), silenceLimit / 2);
    const options = {
      requestCancellation: this.#request,
      filterSignals: { include: /^$/ },
      openWhenHidden: true,
      headers: this.headers(),
    };
    const detail = { url: this.getAttribute("src"), options };
    this.dispatchEvent(new CustomEvent("connect", { detail }));
  }

  protected close() {
    clearTimeout(this.#timer);
    const request = this.#request;
    this.#request = undefined;
    // Datastar plans its own retry just after it reports a failure. Aborting a moment later cancels that too.
    queueMicrotask(() => request?.abort());
  }

  #heard() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#lost(), silenceLimit);
    this.changed(true);
  }

  #lost() {
    this.close();
    this.changed(false);
    if (performance.now() - this.#openedAt > 1_000) {
      this.#failures = 0;
    }
    // The jitter keeps every page from coming back at the same instant after a restart.
    const backOff = Math.min(longestBackOff, 200 * 2 ** this.#failures);
    this.#failures++;
    this.#timer = setTimeout(() => this.open(), backOff * (0.5 + Math.random() / 2));
  }
}
