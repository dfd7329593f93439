import { followOnce } from "../../Shared/Notices/notices";

/** Takes an entrant to each new game of theirs, and marks their row in the standings, which are the same for all. */
class GameFollower extends HTMLElement {
  static observedAttributes = ["follow", "entrant"];
  static readonly #ownRow = new CSSStyleSheet();

  attributeChangedCallback(name: string, _old: string | null, value: string | null) {
    if (!value) {
      return;
    }
    if (name === "entrant") {
      GameFollower.#ownRow.replaceSync(`#entrant-${value} { --row: var(--own-row) }`);
      document.adoptedStyleSheets = [GameFollower.#ownRow];
    } else {
      followOnce(value);
    }
  }
}

customElements.define("game-follower", GameFollower);
