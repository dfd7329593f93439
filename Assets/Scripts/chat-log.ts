const mutedKey = "muted";

function mutedAuthors() {
  return new Set(localStorage.getItem(mutedKey)?.split(" "));
}

function sentAt(message: Element) {
  return Date.parse(message.querySelector("time")?.dateTime ?? "");
}

/** One room's messages. It drops repeats, keeps the reader's place, and counts what they have not seen. */
export class ChatLog extends HTMLElement {
  unread = 0;
  #atEnd = true;
  #height = 0;
  readonly #scroller = this.querySelector(".scroller") as HTMLElement;
  readonly #messages = this.querySelector("[role=log]") as HTMLElement;
  readonly #newer = this.querySelector(".newer") as HTMLElement;

  get room() {
    return this.getAttribute("room") ?? "";
  }

  /** The number of the last message here, which a reopened stream carries on from. */
  get last() {
    return this.#messages.lastElementChild?.getAttribute("number") ?? "0";
  }

  connectedCallback() {
    for (const message of this.#messages.children) this.#dress(message);
    this.#mark();
    new MutationObserver((changes) => this.#changed(changes)).observe(this.#messages, { childList: true });
    new ResizeObserver(() => this.#settle()).observe(this.#scroller);
    for (const event of ["storage", "mutes-changed"]) {
      addEventListener(event, () => {
        this.#mark();
        this.#settle();
      });
    }

    // These buttons go away when pressed. The focus must stay in the chat, or the next digit would play a move.
    this.addEventListener("click", ({ target }) => {
      if ((target as Element).closest(".newer, .older")) this.#scroller.focus({ preventScroll: true });
    });
    this.#newer.onclick = () => this.toEnd();
    this.#scroller.onscroll = () => {
      const { scrollHeight, scrollTop, clientHeight } = this.#scroller;
      // A resize scrolls too, and must not count as the reader leaving the end.
      if (clientHeight > 0 && scrollHeight === this.#height) this.#atEnd = scrollHeight - scrollTop - clientHeight < 24;
      this.#settle(false);
    };
    this.#messages.onclick = ({ target }) => {
      const author = (target as Element).closest(".mute")?.closest("chat-message")?.getAttribute("author");
      if (!author) return;
      const muted = mutedAuthors();
      if (!muted.delete(author)) muted.add(author);
      localStorage.setItem(mutedKey, [...muted].join(" "));
      this.dispatchEvent(new Event("mutes-changed", { bubbles: true }));
    };
  }

  toEnd() {
    this.#atEnd = true;
    this.#settle();
  }

  #changed(changes: MutationRecord[]) {
    const muted = mutedAuthors();
    let prepended = false;
    for (const { addedNodes, nextSibling } of changes) {
      for (const message of [...addedNodes].filter((node) => node instanceof Element)) {
        if (this.#messages.querySelectorAll(`[id="${message.id}"]`).length > 1) {
          message.remove();
          continue;
        }
        this.#dress(message);
        if (nextSibling) prepended = true;
        else if (!message.matches(".own") && !muted.has(message.getAttribute("author") ?? "")) this.unread++;
      }
    }
    this.#mark();
    if (prepended) this.#scroller.scrollTop += this.#scroller.scrollHeight - this.#height;
    this.#settle();
  }

  #dress(message: Element) {
    message.classList.toggle("own", message.getAttribute("author") === this.closest("chat-panel")?.getAttribute("me"));
    const time = message.querySelector("time");
    if (!time) return;
    const at = new Date(time.dateTime);
    const isToday = at.toDateString() === new Date().toDateString();
    time.textContent = at.toLocaleString([], { dateStyle: isToday ? undefined : "short", timeStyle: "short" });
  }

  /** Marks the muted, and those that carry straight on from the same author. */
  #mark() {
    const muted = mutedAuthors();
    const unseen = new Set(muted);
    for (const message of [...this.#messages.children].reverse()) {
      const author = message.getAttribute("author") ?? "";
      const before = message.previousElementSibling;
      const follows = before?.getAttribute("author") === author && sentAt(message) - sentAt(before) < 120_000;
      message.classList.toggle("follows", follows && !muted.has(author));
      message.classList.toggle("latest", unseen.delete(author));
      if (message.matches(".silenced") === muted.has(author)) continue;
      message.querySelector(".mute")?.replaceChildren(message.classList.toggle("silenced") ? "Unmute" : "Mute");
    }
  }

  #settle(follow = true) {
    if (this.#atEnd && follow) this.#scroller.scrollTop = this.#scroller.scrollHeight;
    if (this.#atEnd && this.#scroller.clientHeight > 0) this.unread = 0;
    this.#height = this.#scroller.scrollHeight;
    this.#newer.hidden = this.unread === 0;
    this.dispatchEvent(new Event("unread", { bubbles: true }));
  }
}

customElements.define("chat-log", ChatLog);
