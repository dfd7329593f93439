/** What is known of one of the player's games. */
export interface GameTitle {
  title: string;
  status: string | null;
}

interface Titles {
  games: Record<string, GameTitle>;
  yourTurn: boolean;
  /** Says who has challenged the player, if anyone has. */
  challenge?: string;
}

const ownTitle = document.title;

function readTitles(): Titles | undefined {
  const elements = [...document.querySelectorAll("#tab-titles [game]")];
  if (!document.querySelector("#tab-titles[known]")) {
    return undefined;
  }
  const games: Record<string, GameTitle> = {};
  for (const element of elements) {
    const id = element.getAttribute("game") ?? "";
    games[id] = { title: element.textContent, status: element.getAttribute("status") };
  }
  const yourTurn = elements.some((element) => element.classList.contains("your-turn"));
  return { games, yourTurn, challenge: document.getElementById("challenge-title")?.textContent };
}

type Message = { kind: "who-leads" } | { kind: "resigned" } | { kind: "leading"; rank: number; titles?: Titles };

/**
 * A browser allows six HTTP/1.1 connections to a host, so hidden tabs close their streams. One of them, the leader,
 * holds `/me/events` and passes on what it hears, and each shows its own game's news in its title.
 * Web Locks would elect it, but plain HTTP has none.
 */
class BackgroundStream extends LivePages.WatchedStream {
  readonly #tabs = new BroadcastChannel("hidden-tabs");
  readonly #rank = Math.random();
  #leading = false;
  #takeOver = 0;
  #titles?: Titles;

  start() {
    const follow = () => (document.hidden ? this.#enter() : this.#leave());
    document.addEventListener("visibilitychange", follow);
    document.addEventListener("resume", follow);
    document.addEventListener("freeze", () => this.#leave());
    addEventListener("pagehide", () => this.#leave());
    this.#tabs.onmessage = (event: MessageEvent<Message>) => {
      if (document.hidden) {
        this.#receive(event.data);
      }
    };
    follow();
  }

  protected changed(live: boolean) {
    const titles = live ? readTitles() : undefined;
    if (titles) {
      this.#titles = titles;
      this.#show(titles);
    }
    this.#announce();
  }

  #enter() {
    this.#post({ kind: "who-leads" });
    this.#leadIn(200);
  }

  #leave() {
    clearTimeout(this.#takeOver);
    if (this.#leading) {
      this.#post({ kind: "resigned" });
    }
    this.#stepDown();
  }

  #receive(message: Message) {
    if (message.kind !== "leading") {
      if (this.#leading) {
        this.#announce();
      } else if (message.kind === "resigned") {
        this.#leadIn(0);
      }
    } else if (this.#leading && this.#rank < message.rank) {
      this.#announce();
    } else {
      this.#stepDown();
      this.#show(message.titles);
      // The leader speaks at every keep-alive, so a long silence means that it has crashed.
      this.#leadIn(20_000);
    }
  }

  #leadIn(delay: number) {
    clearTimeout(this.#takeOver);
    // The rank spreads the tabs out, so that the first to lead is heard before the next one tries.
    this.#takeOver = setTimeout(() => this.#lead(), delay + this.#rank * 200);
  }

  #lead() {
    this.#leading = true;
    this.#announce();
    this.open();
  }

  #stepDown() {
    this.#leading = false;
    this.#titles = undefined;
    document.getElementById("tab-titles")?.removeAttribute("known");
    this.close();
  }

  #announce() {
    this.#post({ kind: "leading", rank: this.#rank, titles: this.#titles });
  }

  #post(message: Message) {
    this.#tabs.postMessage(message);
  }

  #show(titles?: Titles) {
    if (!titles) {
      return;
    }
    const gameId = this.getAttribute("game");
    if (!gameId) {
      document.title = titles.challenge ?? (titles.yourTurn ? `● ${LivePages.t("Your turn")} · Games` : ownTitle);
      return;
    }

    const game = titles.games[gameId];
    const isOwnTurn = game?.title.startsWith("●");
    document.title = (isOwnTurn ? game?.title : titles.challenge) ?? game?.title ?? ownTitle;
    if (!game) {
      return;
    }
    window.dispatchEvent(new CustomEvent<GameTitle>("hidden-game-title", { detail: game }));
  }
}

customElements.define("background-stream", BackgroundStream);
