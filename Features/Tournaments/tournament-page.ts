import { followOnce } from "../Notices/notices";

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

// The organiser's one dialog serves every row.
document.getElementById("standings")?.addEventListener("click", ({ target }) => {
  const button = (target as Element).closest("button[entrant]");
  const fields = document.querySelector<HTMLFormElement>("#edit-entrant form")?.elements;
  if (button && fields) {
    (fields.namedItem("player") as HTMLInputElement).value = button.getAttribute("entrant") ?? "";
    (fields.namedItem("name") as HTMLInputElement).value =
      button.closest("li")?.querySelector("bdi")?.textContent ?? "";
  }
});
