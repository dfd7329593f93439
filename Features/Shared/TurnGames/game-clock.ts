import { play } from "../GamePages/sounds";

const lowMs = 10_000;
// A turn that shows later than this was not held up by the network: the page was away, or has only just loaded.
const maxLagMs = 1_000;

// From this much time on, seconds do not matter.
const longMs = 2 * 3_600_000;

function formatLong(milliseconds: number) {
  const days = Math.floor(milliseconds / 86_400_000);
  const hours = Math.floor(milliseconds / 3_600_000) % 24;
  const minutes = Math.floor(milliseconds / 60_000) % 60;
  return days > 0
    ? LivePages.t("{days} d {hours} h", { days, hours })
    : LivePages.t("{hours} h {minutes} min", { hours, minutes });
}

function format(milliseconds: number) {
  const minutes = Math.floor(milliseconds / 60_000);
  const seconds = String(Math.floor(milliseconds / 1000) % 60).padStart(2, "0");
  const tenths = Math.floor(milliseconds / 100) % 10;
  return milliseconds < lowMs ? `${minutes}:${seconds}.${tenths}` : `${minutes}:${seconds}`;
}

/**
 * Shows `left` milliseconds, counting down from the server's time `since` if it has one. Only the server ends a game.
 */
export class GameClock extends HTMLElement {
  static observedAttributes = ["left", "since"];

  // The face is in a shadow root, where a morph cannot put the server's older text back.
  readonly #face = this.attachShadow({ mode: "open" });
  readonly #states = this.attachInternals().states;
  #timer = 0;
  #shown = 0;

  #lagMs = 0;
  #stoppedAfterMs?: number;

  attributeChangedCallback(name: string, old: string | null, value: string | null) {
    if (name === "since" && value !== old) {
      // The server does not charge the time that a turn took to get here, so the player's own clock starts now.
      const lateMs = LivePages.serverNow() - Number(value);
      this.#lagMs = this.matches(".seats .own") && Math.abs(lateMs) < maxLagMs ? lateMs : 0;
      this.#stoppedAfterMs = undefined;
    }
    // This waits until both attributes have changed.
    queueMicrotask(() => this.#draw());
  }

  disconnectedCallback() {
    clearTimeout(this.#timer);
  }

  connectedCallback() {
    this.#draw();
  }

  /** Holds the face still while a move is on its way, and gives the time that the turn has taken. */
  stop() {
    this.#stoppedAfterMs = this.#usedMs();
    this.#draw();
    return this.#stoppedAfterMs;
  }

  resume() {
    this.#stoppedAfterMs = undefined;
    this.#draw();
  }

  #usedMs() {
    const since = this.getAttribute("since");
    return since === null ? 0 : Math.round(Math.max(0, LivePages.serverNow() - Number(since) - this.#lagMs));
  }

  #draw() {
    clearTimeout(this.#timer);
    const used = this.#stoppedAfterMs ?? this.#usedMs();
    const left = Math.max(0, Number(this.getAttribute("left")) - used);
    const text = left < longMs ? format(left) : formatLong(left);
    if (this.#face.textContent !== text) {
      this.#face.textContent = text;
    }

    const isLow = left < lowMs;
    const wasLow = this.#shown < lowMs;
    this.#shown = left;
    if (isLow && !wasLow && this.matches(".own")) {
      play("low");
    }

    const isRunning = this.hasAttribute("since") && this.#stoppedAfterMs === undefined && left > 0 && this.isConnected;
    const stepMs = left < longMs ? 100 : 60_000;
    const untilNextStep = (left % stepMs) + 1;
    if (isRunning) {
      this.#timer = setTimeout(() => this.#draw(), untilNextStep);
    }
    if (isLow) {
      this.#states?.add("low");
    } else {
      this.#states?.delete("low");
    }
  }
}

customElements.define("game-clock", GameClock);
