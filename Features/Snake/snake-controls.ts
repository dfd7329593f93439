import { isForGame } from "../../Assets/Scripts/keys";
import type { Direction } from "./snake-anticipation";
import { SnakeMotion } from "./snake-motion";

// Keys go by position, so that the keys are in the same place on AZERTY.
const keys: Record<string, Direction> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  KeyW: "up",
  KeyS: "down",
  KeyA: "left",
  KeyD: "right",
};

const swipeLength = 20;
const warnAfterMs = 2_000;

function directionOf(across: number, down: number): Direction {
  if (Math.abs(across) > Math.abs(down)) {
    return across > 0 ? "right" : "left";
  }
  return down > 0 ? "down" : "up";
}

/** Turns keys, swipes and the pad into numbered turns. The server decides what they do. */
class SnakeControls extends HTMLElement {
  // The count starts from the time, so that a reloaded page carries on above its earlier numbers.
  #seq = Date.now();
  #warning = 0;

  readonly #board = this.querySelector("#board") as SVGSVGElement;
  readonly #motion = new SnakeMotion(this.#board, 1000 / Number(this.getAttribute("cells-per-second")));

  connectedCallback() {
    addEventListener("keydown", (event) => {
      const direction = keys[event.code];
      if (!direction || !isForGame(event) || !document.querySelector("#game.seated")) {
        return;
      }
      // A held key does not scroll after the crash either.
      if (this.#isSteering() || event.repeat) {
        event.preventDefault();
      }
      if (!event.repeat) {
        this.#turn(direction);
      }
    });

    for (const button of this.querySelectorAll("button")) {
      // A click comes only when the finger lifts. One with no pointer is a keyboard's or a screen reader's.
      button.onpointerdown = () => this.#turn(button.value as Direction);
      button.onclick = (event) => {
        if (event.detail === 0) {
          this.#turn(button.value as Direction);
        }
      };
    }
    LivePages.onFetchEvent(({ type, el }) => {
      if (el === this && type.startsWith("datastar-")) {
        clearTimeout(this.#warning);
        this.#warning = 0;
      }
    });
    this.#listenForSwipes(this.#board);
    this.#guardAgainstLateTaps(document.getElementById("game") as HTMLElement);
  }

  // A crash comes just before the tap that was meant to avoid it, and by then other buttons are where the pad was.
  #guardAgainstLateTaps(game: HTMLElement) {
    let wasSteering = this.#isSteering();
    new MutationObserver(() => {
      if (wasSteering && !this.#isSteering()) {
        this.parentElement?.classList.add("settling");
        setTimeout(() => this.parentElement?.classList.remove("settling"), 800);
      }
      // The player may have scrolled down to the list of who has come.
      if (!wasSteering && this.#isSteering()) {
        scrollTo(0, 0);
      }
      wasSteering = this.#isSteering();
    }).observe(game, { attributeFilter: ["class"] });
  }

  #isSteering() {
    return document.querySelector("#game.steering") !== null;
  }

  // One stroke may make several turns, as the finger changes its way.
  #listenForSwipes(board: SVGElement) {
    let from: { x: number; y: number; direction?: string } | undefined;
    board.onpointerdown = (event) => {
      // What is under the finger is redrawn on every tick; the board stays.
      board.setPointerCapture(event.pointerId);
      from = { x: event.x, y: event.y };
    };
    board.onlostpointercapture = () => {
      from = undefined;
    };
    board.onpointermove = ({ x, y }) => {
      if (!from) {
        return;
      }
      const across = x - from.x;
      const down = y - from.y;
      if (Math.hypot(across, down) < swipeLength) {
        return;
      }
      const direction = directionOf(across, down);
      if (direction !== from.direction) {
        this.#turn(direction);
      }
      from = { x, y, direction };
    };
  }

  #turn(dir: Direction) {
    if (!this.#isSteering()) {
      return;
    }
    if (!this.#motion.isRunning) {
      this.#send(dir);
      return;
    }
    const tick = this.#motion.plan(dir);
    if (tick !== undefined) {
      this.#send(dir, tick);
    }
  }

  #send(dir: Direction, tick?: number) {
    this.#warning ||= setTimeout(() => {
      this.#warning = 0;
      LivePages.warn(LivePages.t("Your turns are not reaching the server."));
    }, warnAfterMs);

    this.#seq++;
    // A turn that failed is not sent again: a second later it would only do harm.
    const headers = { "Command-Queue": "skip" };
    const detail = {
      payload: { dir, seq: this.#seq, tick },
      headers,
      requestCancellation: "disabled",
      retryMaxCount: 0,
    };
    this.dispatchEvent(new CustomEvent("send", { detail }));
  }
}

customElements.define("snake-controls", SnakeControls);
