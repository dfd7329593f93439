import { isForGame } from "./keys";

const keys: Record<string, string> = { ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last" };

/** Flips through a finished game's boards, which the server draws, and keeps the address on the move that is shown. */
class GameReplay extends HTMLElement {
  #boards?: Promise<string[]>;
  #chosen = this.hasAttribute("shown") ? Number(this.getAttribute("shown")) : undefined;

  get #moves() {
    return document.querySelector("game-sounds")?.getAttribute("moves") ?? "";
  }

  get #shown() {
    return this.#chosen ?? this.#moves.length;
  }

  connectedCallback() {
    // The game may end while its page is open.
    const game = document.getElementById("game") as HTMLElement;
    new MutationObserver(() => this.#label()).observe(game, { attributeFilter: ["class", "moves"], subtree: true });
    this.#label();

    this.onclick = (event) => {
      const target = (event.target as Element).closest("[step], [move], .graph");
      if (!target || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      const { left, width } = target.getBoundingClientRect();
      const bar = Math.floor(((event.clientX - left) / width) * (this.#moves.length + 1));
      this.#show(this.#after(target.getAttribute("step")) ?? Number(target.getAttribute("move") ?? bar));
    };
    addEventListener("keydown", (event) => {
      const move = this.#after(keys[event.key]);
      if (move === undefined || this.offsetParent === null || !isForGame(event)) return;
      event.preventDefault();
      this.#show(move);
    });
  }

  #after(step: string | null | undefined) {
    const last = this.#moves.length;
    const [back, next] = [Math.max(0, this.#shown - 1), Math.min(last, this.#shown + 1)];
    return { first: 0, back, next, last }[step ?? ""];
  }

  async #show(move: number) {
    this.#chosen = move;
    this.#label();
    history.replaceState(null, "", `?move=${move}`);
    this.#boards ??= fetch(this.getAttribute("src") ?? "").then((response) =>
      response.ok ? response.json() : Promise.reject(),
    );
    // If they cannot be had, the address still leads to this move.
    const boards = await this.#boards.catch(() => location.reload());
    const place = document.getElementById("earlier") as HTMLElement;
    if (boards && move === this.#chosen) place.innerHTML = move < this.#moves.length ? (boards[move] ?? "") : "";
  }

  #label() {
    const [moves, shown] = [this.#moves, this.#shown];
    (this.querySelector("output") as HTMLElement).textContent = `Move ${shown} of ${moves.length}`;
    (this.querySelector("#analyse") as HTMLAnchorElement).search = `?moves=${moves.slice(0, shown)}`;
    for (const link of this.querySelectorAll<HTMLAnchorElement>("[step]")) {
      link.search = `?move=${this.#after(link.getAttribute("step"))}`;
    }
    this.style.setProperty("--shown", String(shown));
    this.style.setProperty("--positions", String(moves.length + 1));
  }
}

customElements.define("game-replay", GameReplay);
