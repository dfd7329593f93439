import { serverNow } from "../../Assets/Scripts/page";
import { play } from "./sounds";

const lowMs = 10_000;

function format(milliseconds: number) {
  const minutes = Math.floor(milliseconds / 60_000);
  const seconds = String(Math.floor(milliseconds / 1000) % 60).padStart(2, "0");
  const tenths = Math.floor(milliseconds / 100) % 10;
  return milliseconds < lowMs ? `${minutes}:${seconds}.${tenths}` : `${minutes}:${seconds}`;
}

/**
 * Shows `left` milliseconds, counting down from the server's time `since` if it has one. Only the server ends a game.
 */
class GameClock extends HTMLElement {
  static observedAttributes = ["left", "since"];

  // The face is in a shadow root, where a morph cannot put the server's older text back.
  readonly #face = this.attachShadow({ mode: "open" });
  readonly #states = this.attachInternals().states;
  #timer = 0;
  #shown = 0;

  attributeChangedCallback() {
    // This waits until both attributes have changed.
    queueMicrotask(() => this.#draw());
  }

  disconnectedCallback() {
    clearTimeout(this.#timer);
  }

  connectedCallback() {
    this.#draw();
  }

  #draw() {
    clearTimeout(this.#timer);
    const since = this.getAttribute("since");
    const used = since === null ? 0 : Math.max(0, serverNow() - Number(since));
    const left = Math.max(0, Number(this.getAttribute("left")) - used);
    const text = format(left);
    if (this.#face.textContent !== text) {
      this.#face.textContent = text;
    }

    const isLow = left < lowMs;
    const wasLow = this.#shown < lowMs;
    this.#shown = left;
    if (isLow && !wasLow && this.matches(".own")) {
      play("low");
    }

    const isRunning = since !== null && left > 0 && this.isConnected;
    const untilNextTenth = (left % 100) + 1;
    if (isRunning) {
      this.#timer = setTimeout(() => this.#draw(), untilNextTenth);
    }
    if (isLow) {
      this.#states?.add("low");
    } else {
      this.#states?.delete("low");
    }
  }
}

customElements.define("game-clock", GameClock);
