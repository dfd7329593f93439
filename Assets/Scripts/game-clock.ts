import { serverNow } from "./page";
import { play } from "./sounds";

const low = 10_000;

/** Shows `left` milliseconds, counting down from the server's time `since` if it has one. Only the server ends a game. */
class GameClock extends HTMLElement {
  static observedAttributes = ["left", "since"];

  // In a shadow root, where a morph cannot put the server's older text back.
  readonly #face = this.attachShadow({ mode: "open" });
  readonly #states = this.attachInternals().states;
  #timer = 0;
  #shown = 0;

  attributeChangedCallback() {
    // After both attributes have changed.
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
    const seconds = String(Math.floor(left / 1000) % 60).padStart(2, "0");
    const text = `${Math.floor(left / 60_000)}:${seconds}${left < low ? `.${Math.floor(left / 100) % 10}` : ""}`;
    if (this.#face.textContent !== text) this.#face.textContent = text;

    if (left < low && this.#shown >= low && this.matches(".own")) play("low");
    this.#shown = left;
    if (since !== null && left > 0 && this.isConnected) this.#timer = setTimeout(() => this.#draw(), (left % 100) + 1);
    this.#states?.[left < low ? "add" : "delete"]("low");
  }
}

customElements.define("game-clock", GameClock);
