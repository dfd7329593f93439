import { isForGame } from "../../../Assets/Scripts/keys";

const stepsByKey: Record<string, string> = { ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last" };

/**
 * Flips through a finished game's boards, which the server draws, and keeps the address on the move that is shown.
 * A link inside it with a `move` attribute goes to that move. It raises `position-shown` whenever the position changes.
 */
export class GameReplay extends HTMLElement {
  #boards?: Promise<string[]>;
  #chosen = this.hasAttribute("shown") ? Number(this.getAttribute("shown")) : undefined;

  /** All the game's moves as one text, in a game that has such a notation. */
  get moves() {
    return document.querySelector("game-sounds")?.getAttribute("moves") ?? "";
  }

  get moveCount() {
    return Number(document.getElementById("game")?.getAttribute("move-count"));
  }

  /** How many moves are shown. */
  get shown() {
    return this.#chosen ?? this.moveCount;
  }

  connectedCallback() {
    // The game may end while its page is open.
    const game = document.getElementById("game") as HTMLElement;
    new MutationObserver(() => this.#update()).observe(game, {
      attributeFilter: ["class", "move-count", "moves"],
      subtree: true,
    });
    this.#update();

    this.onclick = (event) => {
      const link = (event.target as Element).closest("[step], [move]");
      const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
      if (!link || opensElsewhere) {
        return;
      }
      event.preventDefault();
      this.show(this.#moveAfter(link.getAttribute("step")) ?? Number(link.getAttribute("move")));
      if (link.hasAttribute("move")) {
        scrollTo({ top: 0, behavior: "smooth" });
      }
    };
    addEventListener("keydown", (event) => {
      const move = this.#moveAfter(stepsByKey[event.key]);
      const isHidden = this.offsetParent === null;
      if (move === undefined || isHidden || !isForGame(event)) {
        return;
      }
      event.preventDefault();
      this.show(move);
    });
  }

  async show(move: number) {
    this.#chosen = move;
    this.#update();
    history.replaceState(null, "", `?move=${move}`);

    this.#boards ??= this.#fetchBoards();
    // If the boards cannot be had, the address still leads to this move.
    const boards = await this.#boards.catch(() => location.reload());
    if (!boards || move !== this.#chosen) {
      return;
    }

    // The last position is the game's own board, which shows while this place is empty.
    const earlierBoard = move < this.moveCount ? boards[move] : undefined;
    (document.getElementById("earlier") as HTMLElement).innerHTML = earlierBoard ?? "";
    this.#update();
  }

  async #fetchBoards(): Promise<string[]> {
    const response = await fetch(this.getAttribute("src") ?? "");
    if (!response.ok) {
      throw new Error(`The boards were answered with ${response.status}.`);
    }
    return response.json();
  }

  #moveAfter(step: string | null | undefined) {
    const last = this.moveCount;
    const back = Math.max(0, this.shown - 1);
    const next = Math.min(last, this.shown + 1);
    return { first: 0, back, next, last }[step ?? ""];
  }

  #update() {
    (this.querySelector("output") as HTMLElement).textContent = LivePages.t("Move {shown} of {moves}", {
      shown: this.shown,
      moves: this.moveCount,
    });
    const record = this.querySelector<HTMLInputElement>("#record");
    if (record) {
      record.value = this.moves;
    }
    for (const link of this.querySelectorAll<HTMLAnchorElement>("[step]")) {
      link.search = `?move=${this.#moveAfter(link.getAttribute("step"))}`;
    }
    this.dispatchEvent(new Event("position-shown"));
  }
}

customElements.define("game-replay", GameReplay);
