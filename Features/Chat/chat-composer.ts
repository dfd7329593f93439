interface Outgoing {
  chatMsg: string;
  chatId: string;
}

/**
 * The box. Enter empties it at once, and messages go one at a time so that they keep their order. If one fails, it and
 * those behind it come back into the box, and keep their ids in case one did arrive.
 */
class ChatComposer extends HTMLElement {
  readonly #form = this.querySelector("form") as HTMLFormElement;
  readonly #box = this.querySelector("textarea") as HTMLTextAreaElement;
  readonly #name = this.querySelector("input") as HTMLInputElement;
  #outbox: Outgoing[] = [];
  #returned: Outgoing[] = [];

  connectedCallback() {
    const draftKey = `draft ${this.getAttribute("conversation")}`;
    this.#box.value ||= sessionStorage.getItem(draftKey) ?? "";
    this.#box.addEventListener("input", () => sessionStorage.setItem(draftKey, this.#box.value));
    this.#box.addEventListener("keydown", (event) => {
      // Safari ends the composition before it sends the Enter that confirmed it, and marks that Enter only by this
      // code.
      const isComposing = event.isComposing || event.keyCode === 229;
      if (event.key !== "Enter" || event.shiftKey || isComposing) {
        return;
      }
      event.preventDefault();
      this.#form.requestSubmit();
    });
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      this.#queue();
    };
    this.#restoreUnconfirmed();
  }

  get #unconfirmedKey() {
    return `unconfirmed ${this.getAttribute("conversation")}`;
  }

  // These may have arrived. So they outlast a reload with their ids, and sending them again posts nothing twice.
  #rememberUnconfirmed() {
    sessionStorage.setItem(this.#unconfirmedKey, JSON.stringify({ outbox: this.#outbox, returned: this.#returned }));
  }

  #restoreUnconfirmed() {
    const { outbox = [], returned = [] } = JSON.parse(sessionStorage.getItem(this.#unconfirmedKey) ?? "{}");
    this.#outbox = outbox;
    this.#returned = returned;
    if (this.#outbox.length > 0) {
      this.#returnOutbox();
    }
  }

  #queue() {
    const needsName = this.#name.offsetParent && this.#name.value.trim() === "";
    const nextBox = needsName ? this.#name : this.#box;
    nextBox.focus();
    if (this.#box.value === "" || needsName) {
      return;
    }

    const wasIdle = this.#outbox.length === 0;
    this.#outbox.push(...this.#messagesIn(this.#box.value));
    this.#returned = [];
    this.#rememberUnconfirmed();
    this.#write(this.#box.value.length, "");
    if (wasIdle) {
      this.#sendOutbox();
    }
  }

  /** Messages that came back keep their ids for as long as they stand unchanged at the start. The rest is a new one. */
  #messagesIn(text: string) {
    const messages: Outgoing[] = [];
    let rest = `${text}\n`;
    for (const message of this.#returned) {
      if (!rest.startsWith(`${message.chatMsg}\n`)) {
        break;
      }
      messages.push(message);
      rest = rest.slice(message.chatMsg.length + 1);
    }
    if (rest !== "") {
      messages.push({ chatMsg: rest.slice(0, -1), chatId: LivePages.randomId() });
    }
    return messages;
  }

  async #sendOutbox() {
    this.#form.ariaBusy = "true";
    this.dispatchEvent(new Event("send", { bubbles: true }));
    while (this.#outbox.length > 0) {
      const outcome = await LivePages.send(this.#form.action, { ...this.#outbox[0], nickname: this.#name.value });
      if (outcome === "done") {
        this.#outbox.shift();
        this.#rememberUnconfirmed();
      } else {
        this.#returnOutbox();
      }
    }
    this.#form.ariaBusy = "false";
  }

  #returnOutbox() {
    this.#returned = this.#outbox;
    this.#outbox = [];
    this.#rememberUnconfirmed();
    const returnedText = this.#returned.map((message) => message.chatMsg).join("\n");
    this.#write(0, this.#box.value ? `${returnedText}\n` : returnedText);
  }

  /** Replaces the start of the box, and leaves the caret with what the writer is typing. */
  #write(length: number, text: string) {
    const replacesAll = this.#box.value.length === length;
    this.#box.setRangeText(text, 0, length, replacesAll ? "end" : "preserve");
    this.#box.dispatchEvent(new Event("input"));
  }
}

customElements.define("chat-composer", ChatComposer);

export {};
