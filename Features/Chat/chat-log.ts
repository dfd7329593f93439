import { idsOfAuthor, readMutes, toggleMute } from "./mutes";

const groupWithinMs = 120_000;
// The name comes again after this many, so that it is in view wherever the reader is.
const longestGroup = 3;
const nearEndPixels = 24;

function authorOf(message: Element) {
  return message.getAttribute("author") ?? "";
}

function sentAt(message: Element) {
  return Date.parse(message.querySelector("time")?.dateTime ?? "");
}

function followsSameAuthor(message: Element) {
  const before = message.previousElementSibling;
  if (!before || authorOf(before) !== authorOf(message)) {
    return false;
  }
  return sentAt(message) - sentAt(before) < groupWithinMs;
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

  connectedCallback() {
    // A stream that is opened again carries on from the last message here.
    LivePages.streamHeaders.add(() => [
      `Chat-${this.room}`,
      this.#messages.lastElementChild?.getAttribute("number") ?? "0",
    ]);

    for (const message of this.#messages.children) {
      this.#personalise(message);
    }
    this.#markGroupsAndMutes();
    new MutationObserver((changes) => this.#messagesChanged(changes)).observe(this.#messages, { childList: true });
    new ResizeObserver(() => this.#updateScroll()).observe(this.#scroller);
    for (const event of ["storage", "mutes-changed"]) {
      addEventListener(event, () => {
        this.#markGroupsAndMutes();
        this.#updateScroll();
      });
    }

    // These buttons go away when pressed. The focus must stay in the chat, or the next digit would play a move.
    this.addEventListener("click", ({ target }) => {
      if ((target as Element).closest(".newer, .older")) {
        this.#scroller.focus({ preventScroll: true });
      }
    });
    this.#newer.onclick = () => this.toEnd();
    this.#scroller.onscroll = () => this.#scrolled();
    this.#messages.onclick = ({ target }) => {
      const message = (target as Element).closest(".mute")?.closest("chat-message");
      if (message) {
        toggleMute(message);
        this.dispatchEvent(new Event("mutes-changed", { bubbles: true }));
      }
    };
  }

  toEnd() {
    this.#atEnd = true;
    this.#updateScroll();
  }

  #scrolled() {
    const { scrollHeight, scrollTop, clientHeight } = this.#scroller;
    // A resize scrolls too, and must not count as the reader leaving the end.
    const isByReader = clientHeight > 0 && scrollHeight === this.#height;
    if (isByReader) {
      this.#atEnd = scrollHeight - scrollTop - clientHeight < nearEndPixels;
    }
    this.#updateUnread();
  }

  #messagesChanged(changes: MutationRecord[]) {
    const hasMutedAuthor = readMutes();
    let hasPrepended = false;
    for (const { addedNodes, nextSibling } of changes) {
      for (const message of [...addedNodes].filter((node) => node instanceof Element)) {
        const isRepeat = this.#messages.querySelectorAll(`[id="${message.id}"]`).length > 1;
        if (isRepeat) {
          message.remove();
          continue;
        }
        this.#personalise(message);
        if (nextSibling) {
          hasPrepended = true;
        } else if (!message.matches(".own") && !hasMutedAuthor(message)) {
          this.unread++;
        }
      }
    }
    this.#markGroupsAndMutes();
    if (hasPrepended) {
      this.#scroller.scrollTop += this.#scroller.scrollHeight - this.#height;
    }
    this.#updateScroll();
  }

  /** Every reader gets the same HTML, so whose message it is and its local time are worked out here. */
  #personalise(message: Element) {
    const readerId = this.closest("chat-panel")?.getAttribute("me");
    message.classList.toggle("own", authorOf(message) === readerId);

    const time = message.querySelector("time");
    if (!time) {
      return;
    }
    const at = new Date(time.dateTime);
    const isToday = at.toDateString() === new Date().toDateString();
    time.textContent = at.toLocaleString(LivePages.readersLocale(), {
      dateStyle: isToday ? undefined : "short",
      timeStyle: "short",
    });
  }

  #markGroupsAndMutes() {
    const hasMutedAuthor = readMutes();
    let groupLength = 0;
    for (const message of this.#messages.children) {
      const follows = !hasMutedAuthor(message) && followsSameAuthor(message) && groupLength < longestGroup;
      groupLength = follows ? groupLength + 1 : 1;
      message.classList.toggle("follows", follows);
    }

    const laterAuthors = new Set<string>();
    for (const message of [...this.#messages.children].reverse()) {
      const ids = idsOfAuthor(message);
      const isMuted = hasMutedAuthor(message);
      // The latest message of a muted author keeps the button that unmutes them.
      message.classList.toggle("latest", isMuted && !ids.some((id) => laterAuthors.has(id)));
      for (const id of ids) {
        laterAuthors.add(id);
      }

      if (message.classList.contains("silenced") !== isMuted) {
        message.classList.toggle("silenced", isMuted);
        message.querySelector(".mute")?.replaceChildren(isMuted ? LivePages.t("Unmute") : LivePages.t("Mute"));
      }
    }
  }

  #updateScroll() {
    if (this.#atEnd) {
      this.#scroller.scrollTop = this.#scroller.scrollHeight;
    }
    this.#updateUnread();
  }

  #updateUnread() {
    const isShown = this.#scroller.clientHeight > 0;
    if (this.#atEnd && isShown) {
      this.unread = 0;
    }
    this.#height = this.#scroller.scrollHeight;
    this.#newer.hidden = this.unread === 0;
    this.dispatchEvent(new Event("unread", { bubbles: true }));
  }
}

customElements.define("chat-log", ChatLog);
