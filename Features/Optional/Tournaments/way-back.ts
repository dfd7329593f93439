// Long enough to see how the game ended.
const lingerMs = 4_000;
const wasOverAtLoad = document.querySelector("#game.finished") !== null;

/** Takes a player back to the page that paired them, once their game has ended. Someone who only looks back stays. */
class WayBack extends HTMLElement {
  connectedCallback() {
    if (!wasOverAtLoad) {
      setTimeout(() => location.replace(this.getAttribute("to") ?? ""), lingerMs);
    }
  }
}

customElements.define("way-back", WayBack);
