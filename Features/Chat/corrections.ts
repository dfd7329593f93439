// Elements through which the server puts right the messages that a page already shows.

class DeletedMessages extends HTMLElement {
  static observedAttributes = ["keys"];

  attributeChangedCallback(_name: string, _old: string | null, keys: string | null) {
    for (const key of keys?.split(" ") ?? []) {
      document.querySelector(`chat-message[key="${key}"]`)?.remove();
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
