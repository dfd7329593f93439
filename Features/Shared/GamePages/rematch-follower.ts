/** Takes whoever waits for a rematch to it when it starts. Someone who only looks back at an old game stays. */
class RematchFollower extends HTMLElement {
  static observedAttributes = ["asked", "started"];
  #hasWaited = false;

  attributeChangedCallback() {
    this.#hasWaited ||= this.hasAttribute("asked");
    const url = this.getAttribute("started");
    if (url && this.#hasWaited) {
      this.#hasWaited = false;
      location.assign(url);
    }
  }
}

customElements.define("rematch-follower", RematchFollower);
