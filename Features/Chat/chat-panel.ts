import "./chat-log";
import "./chat-composer";
import type { ChatLog } from "./chat-log";

function showUnread(place: Element | null, count: number) {
  place?.querySelector(".unread")?.replaceChildren(count > 0 ? String(count) : "");
}

/** The chat's tabs, its unread counts, and on a phone its folding. */
class ChatPanel extends HTMLElement {
  readonly #logs = [...this.querySelectorAll<ChatLog>("chat-log")];
  readonly #toggle = this.querySelector("#chat-toggle") as HTMLElement;

  connectedCallback() {
    this.#toggle.onclick = () => {
      const isOpen = this.classList.toggle("open");
      this.#toggle.ariaExpanded = String(isOpen);
      this.#toggle.firstElementChild?.replaceChildren(isOpen ? "Close" : "Chat");
      // The keys belong to the game again.
      if (!isOpen) {
        this.#toggle.blur();
      }
    };
    this.querySelector(".rooms")?.addEventListener("change", ({ target }) =>
      this.#show((target as HTMLInputElement).value),
    );
    this.addEventListener("unread", () => this.#count());
    this.addEventListener("send", () => this.#show(this.#ownRoom())?.toEnd());
    this.#followSeat();
    this.#stayAboveKeyboard();
  }

  #ownRoom() {
    if (this.#logs.length === 1) {
      return "lobby";
    }
    return document.querySelector("#game.seated") ? "players" : "spectators";
  }

  #tab(room: string) {
    return this.querySelector(`input[value=${room}]`) as HTMLInputElement;
  }

  #show(room: string) {
    this.#tab(room).checked = true;
    for (const log of this.#logs) {
      log.classList.toggle("current", log.room === room);
    }
    return this.#logs.find((log) => log.room === room);
  }

  #count() {
    let total = 0;
    for (const log of this.#logs) {
      total += log.unread;
      showUnread(this.#tab(log.room).parentElement, log.matches(".current") ? 0 : log.unread);
    }
    showUnread(this.#toggle, this.matches(".open") ? 0 : total);
  }

  // Whoever takes a seat moves to the players' room.
  #followSeat() {
    const game = document.getElementById("game");
    let room = this.#ownRoom();
    const follow = () => {
      if (room === this.#ownRoom()) {
        return;
      }
      room = this.#ownRoom();
      this.#show(room);
      nameRoom();
    };
    const nameRoom = () => this.querySelector("textarea")?.setAttribute("placeholder", `Message the ${room}`);
    nameRoom();
    if (game) {
      new MutationObserver(follow).observe(game, { attributeFilter: ["class"] });
    }
  }

  // Safari lays the keyboard over the page instead of shrinking it.
  #stayAboveKeyboard() {
    const view = visualViewport;
    if (!view) {
      return;
    }
    const fit = () => {
      const covered = view.scale > 1 ? 0 : Math.max(0, innerHeight - view.height - view.offsetTop);
      this.style.setProperty("--keyboard", `${covered}px`);
      this.style.setProperty("--visible", `${view.height * view.scale}px`);
    };
    view.addEventListener("resize", fit);
    view.addEventListener("scroll", fit);
  }
}

customElements.define("chat-panel", ChatPanel);
