// Elements through which the server puts right the messages that a page already shows.

class DeletedMessages extends HTMLElement {
  static observedAttributes = ["keys", "authors"];

  attributeChangedCallback(name: string, _old: string | null, values: string | null) {
    const attribute = name === "keys" ? "key" : "author";
    for (const value of values?.split(" ") ?? []) {
      for (const message of document.querySelectorAll(`chat-message[${attribute}="${value}"]`)) {
        message.remove();
      }
    }
  }
}

class RenamedAuthor extends HTMLElement {
  static observedAttributes = ["author", "name"];

  attributeChangedCallback() {
    // This waits until both attributes have changed.
    queueMicrotask(() => {
      const names = document.querySelectorAll(`chat-message[author="${this.getAttribute("author")}"] .name bdi`);
      for (const name of names) {
        name.textContent = this.getAttribute("name");
      }
    });
  }
}

customElements.define("deleted-messages", DeletedMessages);
customElements.define("renamed-author", RenamedAuthor);
