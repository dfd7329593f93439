import { onFetchEvent } from "./fetch-events";
import { randomId } from "./page";

interface Outgoing {
  chatMsg: string;
  chatId: string;
}

/**
 * The box. A message stays in it until the server has it, so nothing that fails is lost. On a slow link the writer may
 * be several messages ahead; those wait their turn, and each leaves the start of the box as it is acknowledged.
 */
class ChatComposer extends HTMLElement {
  readonly #form = this.querySelector("form") as HTMLFormElement;
  readonly #box = this.querySelector("textarea") as HTMLTextAreaElement;
  #outbox: Outgoing[] = [];
  #failed?: Outgoing;
  #acknowledged = false;
  #draft = "";

  connectedCallback() {
    this.#box.addEventListener("input", () => {
      this.#draft = this.#box.value;
    });
    this.#box.addEventListener("keydown", (event) => {
      // Safari ends the composition before it sends the Enter that confirmed it, and marks that Enter only by this code.
      if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
      event.preventDefault();
      this.#form.requestSubmit();
    });
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      this.#queue();
    };
    onFetchEvent(({ type, el, argsRaw }) => {
      if (el !== this.#form) return;
      if (argsRaw.signals?.includes('"chatMsg":""')) queueMicrotask(() => this.#sent());
      if (type === "finished") queueMicrotask(() => this.#finished());
    });
  }

  #queue() {
    const name = this.querySelector("input");
    const needsName = name?.offsetParent && name.value.trim() === "";
    (needsName ? name : this.#box).focus();
    const waiting = this.#outbox.map((message) => message.chatMsg).join("");
    const chatMsg = this.#box.value.slice(this.#box.value.startsWith(waiting) ? waiting.length : 0);
    if (chatMsg === "" || needsName) return;

    // If it did arrive last time, the same id keeps it from being said twice.
    this.#outbox.push(this.#failed?.chatMsg === chatMsg ? this.#failed : { chatMsg, chatId: randomId() });
    this.#failed = undefined;
    if (this.#outbox.length === 1) this.#send();
  }

  #send() {
    this.#acknowledged = false;
    const detail = { payload: { ...this.#outbox[0], nickname: this.querySelector("input")?.value } };
    this.#form.dispatchEvent(new CustomEvent("send", { detail, bubbles: true }));
  }

  // The server has just cleared the box's signal. Put back whatever was typed since.
  #sent() {
    const sent = this.#outbox[0]?.chatMsg ?? "";
    this.#acknowledged = true;
    this.#box.value = this.#draft.startsWith(sent) ? this.#draft.slice(sent.length) : this.#draft;
    this.#box.dispatchEvent(new Event("input"));
  }

  #finished() {
    const message = this.#outbox.shift();
    if (!this.#acknowledged) [this.#failed, this.#outbox] = [message, []];
    if (this.#outbox.length > 0) this.#send();
  }
}

customElements.define("chat-composer", ChatComposer);
