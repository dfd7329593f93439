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
  readonly #access = this.querySelector("#chat-access") as HTMLElement;

  connectedCallback() {
    this.#toggle.onclick = () => (this.matches(".open") ? this.#close() : this.#open());
    this.querySelector("#chat-close")?.addEventListener("click", () => this.#close());
    this.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        this.#close();
      }
    });
    this.querySelector(".rooms")?.addEventListener("change", ({ target }) =>
      this.#show((target as HTMLInputElement).value),
    );
    this.addEventListener("unread", () => this.#count());
    this.addEventListener("send", () => this.#show(this.#ownRoom())?.toEnd());
    this.#followAccess();
    this.addEventListener("make-way", () => this.#close());
    this.#stayAboveKeyboard();
  }

  #open() {
    this.classList.add("open");
    this.#toggle.ariaExpanded = "true";
  }

  /** The keys belong to the game again. What was typed stays in the box. */
  #close() {
    this.querySelector<HTMLElement>(":focus")?.blur();
    this.classList.remove("open");
    this.#toggle.ariaExpanded = "false";
    this.#count();
  }

  #ownRoom() {
    return this.#access.getAttribute("own-room") ?? "";
  }

  #canRead(room: string) {
    return room === this.#ownRoom() || this.#access.getAttribute("rooms") === "both";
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
      const unread = this.#canRead(log.room) ? log.unread : 0;
      total += unread;
      showUnread(this.#tab(log.room).parentElement, log.matches(".current") ? 0 : unread);
    }
    showUnread(this.#toggle, this.matches(".open") ? 0 : total);
  }

  // The server says which room is this reader's, as seats are taken and games start and end.
  #followAccess() {
    let room = this.#ownRoom();
    const follow = () => {
      const shown = this.#logs.find((log) => log.matches(".current"))?.room ?? "";
      if (room !== this.#ownRoom() || !this.#canRead(shown)) {
        room = this.#ownRoom();
        this.#show(room);
      }

      const toRoom = room === "players" ? LivePages.t("Message the players") : LivePages.t("Message the spectators");
      const placeholder = this.#access.getAttribute("rooms") === "both" ? toRoom : LivePages.t("Say something");
      this.querySelector("textarea")?.setAttribute("placeholder", placeholder);
      this.#count();
    };
    follow();
    new MutationObserver(follow).observe(this.#access, { attributes: true });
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
