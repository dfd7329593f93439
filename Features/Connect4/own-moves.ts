// Sends the player's moves, and draws what move-anticipation.ts plans. A morph wipes that out, so it is drawn again
// after each one, before the browser paints.

import { playOwnMove } from "../Shared/GamePages/sounds";
import { sendMove } from "../Shared/TurnGames/send-move";
import { afterFrame, afterTap, heightOf, isFull, type Plan, type Position } from "./move-anticipation";

const premoveKey = `premove ${location.pathname}`;

function columnButton(column: number) {
  return document.getElementById(`column-${column}`) as HTMLButtonElement;
}

/** The element is a live region, in which a screen reader hears of premoves. */
class OwnMoves extends HTMLElement {
  readonly #game = document.getElementById("game") as HTMLElement;
  #position = this.#readPosition();
  #plan: Plan = {};
  #fall?: { column: number; row: number; startedAt: number };

  connectedCallback() {
    const anyChange = { attributes: true, childList: true, subtree: true };
    new MutationObserver(() => this.#followFrame()).observe(this.#game, anyChange);
    this.#restorePremove();
    this.#game.addEventListener("click", (event) => {
      const button = (event.target as Element).closest("#board .column:enabled");
      if (button) {
        event.preventDefault();
        this.#tap(Number(button.id.replace("column-", "")));
      }
    });
  }

  // The game may have moved on during a reload, so the premove is judged as if a frame had come.
  #restorePremove() {
    const stored = sessionStorage.getItem(premoveKey);
    if (stored === null) {
      return;
    }
    const { premove, position } = JSON.parse(stored) as { premove: number; position: Position };
    this.#plan = { premove };
    this.#position = position;
    // Datastar must have started before a move can be sent.
    const stream = document.querySelector("live-stream") as HTMLElement;
    const onceLive = new MutationObserver(() => {
      onceLive.disconnect();
      this.#followFrame();
    });
    onceLive.observe(stream, { attributeFilter: ["live"] });
  }

  #remember({ pending, premove }: Plan) {
    LivePages.keepStreamOpen(premove !== undefined || pending !== undefined);
    if (premove === undefined) {
      sessionStorage.removeItem(premoveKey);
    } else {
      sessionStorage.setItem(premoveKey, JSON.stringify({ premove, position: this.#position }));
    }
  }

  #readPosition(): Position {
    const seat = this.#game.getAttribute("seat");
    return {
      moves: this.#game.querySelector("game-sounds")?.getAttribute("moves") ?? "",
      version: Number(this.#game.getAttribute("version")),
      seat: seat === null ? undefined : Number(seat),
    };
  }

  #tap(column: number) {
    if (isFull(this.#position.moves, column)) {
      LivePages.warn(LivePages.t("That column is full."));
    }
    const wasPending = this.#plan.pending !== undefined;
    this.#adopt(afterTap(this.#plan, this.#position, column));
    if (!wasPending) {
      this.#sendPending();
    }
    this.#draw();
  }

  #followFrame() {
    const before = this.#position;
    this.#position = this.#readPosition();
    const plan = afterFrame(this.#plan, before, this.#position);
    if (this.#cancelsPremove(plan) && this.#position.seat !== undefined) {
      LivePages.warn(LivePages.t("Your premove is cancelled."));
    }
    this.#adopt(plan);
    if (this.#position.version !== before.version) {
      this.#keepFalling();
      this.#fall = undefined;
      this.#sendPending();
    }
    this.#draw();
  }

  #cancelsPremove(plan: Plan) {
    const { premove } = this.#plan;
    return premove !== undefined && plan.premove !== premove && plan.pending !== premove;
  }

  #adopt(plan: Plan) {
    const premoveBefore = this.#plan.premove;
    this.#plan = plan;
    this.#remember(plan);
    if (plan.premove === premoveBefore) {
      return;
    }
    if (plan.premove !== undefined) {
      this.textContent = LivePages.t("Column {column} will be played on your turn. Choose it again to cancel.", {
        column: plan.premove + 1,
      });
    } else {
      this.textContent = plan.pending === premoveBefore ? "" : LivePages.t("Your premove is cancelled.");
    }
  }

  async #sendPending() {
    const column = this.#plan.pending;
    if (column === undefined) {
      return;
    }
    const { moves, version } = this.#position;
    this.#fall = { column, row: heightOf(moves, column), startedAt: performance.now() };
    playOwnMove(`${moves}${column + 1}`);
    const isTaken = await sendMove(columnButton(column).formAction);
    if (!isTaken && this.#position.version === version) {
      this.#adopt({});
      this.#draw();
    }
  }

  #draw() {
    const { pending, premove } = this.#plan;
    for (const [column, button] of [...this.#game.querySelectorAll("#board .column")].entries()) {
      const pressed = column === premove ? "true" : null;
      if (button.ariaPressed !== pressed) {
        button.ariaPressed = pressed;
      }
    }
    if (pending === undefined) {
      this.#game.querySelector(".disc.pending")?.remove();
    } else if (this.#fallingCell()?.childElementCount === 0) {
      const disc = document.createElement("i");
      disc.className = `disc pending ${this.#position.seat === 0 ? "red" : "yellow"}`;
      this.#fallingCell()?.append(disc);
      this.#keepFalling();
    }
  }

  #fallingCell() {
    return this.#fall && columnButton(this.#fall.column).children[this.#fall.row];
  }

  /** Whichever element now stands for the disc, its fall goes on from where it was. */
  #keepFalling() {
    for (const animation of this.#fallingCell()?.firstElementChild?.getAnimations() ?? []) {
      animation.currentTime = performance.now() - (this.#fall?.startedAt ?? 0);
    }
  }
}

customElements.define("own-moves", OwnMoves);
