const loadLimitMs = 8_000;

/** Takes a snake's number and score, such as "0:3". */
function scoreMark(entry: string) {
  const [number, score] = entry.split(":");
  const token = document.createElement("b");
  token.className = "token";
  token.textContent = String(Number(number) + 1);

  const mark = document.createElement("span");
  mark.className = `seat-${number}`;
  mark.append(token, score ?? "");
  return mark;
}

/** Flips through a finished round's boards, which the server draws and sends a chunk at a time. */
class SnakeReplay extends HTMLElement {
  readonly #button = this.querySelector("button") as HTMLButtonElement;
  readonly #slider = this.querySelector("input") as HTMLInputElement;
  readonly #output = this.querySelector("output") as HTMLElement;
  readonly #error = this.querySelector("[role=alert]") as HTMLElement;
  readonly #chunks = new Map<number, Promise<string[]>>();
  #timer = 0;

  connectedCallback() {
    const game = document.getElementById("game") as HTMLElement;
    const fitSlider = () => {
      const ticks = game.getAttribute("ticks") ?? "0";
      if (this.#slider.max === ticks) {
        return;
      }
      this.#slider.max = ticks;
      this.#slider.value = ticks;
      this.#output.textContent = LivePages.t("Tick {tick} of {ticks}", { tick: ticks, ticks });
    };
    new MutationObserver(fitSlider).observe(game, { attributeFilter: ["ticks"] });
    fitSlider();

    this.#button.onclick = () => (this.#timer ? this.#pause() : this.#play());
    for (const button of this.querySelectorAll<HTMLElement>("[step]")) {
      button.onclick = () => {
        this.#slider.valueAsNumber += Number(button.getAttribute("step"));
        this.#pause();
        this.#show(false);
      };
    }
    this.#slider.oninput = () => {
      this.#pause();
      this.#show(false);
    };
  }

  #play() {
    if (this.#slider.value === this.#slider.max) {
      this.#slider.value = "0";
    }
    this.#button.textContent = LivePages.t("Pause");
    this.#show(false);
    this.#timer = setInterval(() => this.#step(), Number(this.getAttribute("tick-ms")));
  }

  #step() {
    this.#slider.stepUp();
    this.#show(true);
    if (this.#slider.value === this.#slider.max) {
      this.#pause();
    }
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.#button.textContent = this.#slider.value === this.#slider.max ? LivePages.t("Replay") : LivePages.t("Play");
  }

  async #show(glide: boolean) {
    const tick = this.#slider.valueAsNumber;
    const size = Number(this.getAttribute("chunk"));
    const first = tick - (tick % size);
    // While it plays, the next chunk is fetched ahead.
    if (glide && first + size <= Number(this.#slider.max)) {
      this.#chunk(first + size);
    }
    const boards = await this.#chunk(first);
    const board = boards[tick - first];
    const place = document.getElementById("replayed");
    if (!board || !place || tick !== this.#slider.valueAsNumber) {
      return;
    }

    place.innerHTML = board;
    place.firstElementChild?.removeAttribute("id");
    const scores = place.firstElementChild?.getAttribute("scores")?.split(" ") ?? [];
    this.querySelector("#replayed-scores")?.replaceChildren(...scores.map(scoreMark));
    this.#output.textContent = LivePages.t("Tick {tick} of {ticks}", { tick, ticks: this.#slider.max });
    this.#error.textContent = "";
    if (!glide) {
      place.firstElementChild?.removeAttribute("class");
    }
  }

  #chunk(first: number) {
    let chunk = this.#chunks.get(first);
    if (!chunk) {
      chunk = this.#fetchChunk(first).catch(() => {
        this.#chunks.delete(first);
        this.#error.textContent = LivePages.t("The replay could not be loaded. Check your connection, and try again.");
        this.#pause();
        return [];
      });
      this.#chunks.set(first, chunk);
    }
    return chunk;
  }

  async #fetchChunk(first: number): Promise<string[]> {
    const url = `${this.getAttribute("src")}?tick=${first}`;
    const response = await fetch(url, { signal: AbortSignal.timeout(loadLimitMs) });
    if (!response.ok) {
      throw new Error(`The boards were answered with ${response.status}.`);
    }
    return response.json();
  }
}

customElements.define("snake-replay", SnakeReplay);
