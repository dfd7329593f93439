import { callSeeker } from "./seeker";
import { WatchedStream } from "./watched-stream";

interface Notices {
  titles: Record<string, string>;
  yourTurn: boolean;
}

type Message = { kind: "who-leads" } | { kind: "resigned" } | { kind: "leading"; rank: number; notices?: Notices };

/**
 * A browser allows six HTTP/1.1 connections to a host, so hidden tabs close their streams. One of them, the leader,
 * holds `/me/events` and passes on what it hears, and each shows its own game's news in its title.
 * Web Locks would elect it, but plain HTTP has none.
 */
class BackgroundStream extends WatchedStream {
  readonly #tabs = new BroadcastChannel("hidden-tabs");
  readonly #rank = Math.random();
  #leading = false;
  #takeOver = 0;
  #notices?: Notices;

  start() {
    const follow = () => (document.hidden ? this.#enter() : this.#leave());
    document.addEventListener("visibilitychange", follow);
    document.addEventListener("resume", follow);
    document.addEventListener("freeze", () => this.#leave());
    addEventListener("pagehide", () => this.#leave());
    this.#tabs.onmessage = (event: MessageEvent<Message>) => document.hidden && this.#receive(event.data);
    follow();
  }

  protected changed(live: boolean) {
    const games = [...document.querySelectorAll("#notices [game]")];
    if (live && games.length > 0) {
      this.#notices = {
        titles: Object.fromEntries(games.map((game) => [game.getAttribute("game"), game.textContent])),
        yourTurn: games.some((game) => game.classList.contains("your-turn")),
      };
      this.#show(this.#notices);
    }
    this.#announce();
  }

  #enter() {
    this.#post({ kind: "who-leads" });
    this.#leadIn(200);
  }

  #leave() {
    clearTimeout(this.#takeOver);
    if (this.#leading) this.#post({ kind: "resigned" });
    this.#stepDown();
  }

  #receive(message: Message) {
    if (message.kind !== "leading") {
      if (this.#leading) this.#announce();
      else if (message.kind === "resigned") this.#leadIn(0);
    } else if (this.#leading && this.#rank < message.rank) {
      this.#announce();
    } else {
      this.#stepDown();
      this.#show(message.notices);
      // The leader speaks at every keep-alive, so a long silence means that it has crashed.
      this.#leadIn(20_000);
    }
  }

  #leadIn(delay: number) {
    clearTimeout(this.#takeOver);
    this.#takeOver = setTimeout(
      () => {
        this.#leading = true;
        this.#announce();
        this.open();
      },
      delay + this.#rank * 200,
    );
  }

  #stepDown() {
    this.#leading = false;
    this.#notices = undefined;
    document.getElementById("notices")?.replaceChildren();
    this.close();
  }

  #announce() {
    this.#post({ kind: "leading", rank: this.#rank, notices: this.#notices });
  }

  #post(message: Message) {
    this.#tabs.postMessage(message);
  }

  #show(notices?: Notices) {
    if (!notices) return;
    const game = this.getAttribute("game");
    document.title = game
      ? (notices.titles[game] ?? document.title)
      : `${notices.yourTurn ? "● Your turn · " : ""}Games`;
    if (document.querySelector("#game.seeking") && !document.title.startsWith("Waiting")) callSeeker();
  }
}

customElements.define("background-stream", BackgroundStream);
