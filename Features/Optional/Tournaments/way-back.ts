import { isFollowingALink, wasLedHere } from "../../Shared/Notices/notices";

// Long enough to see how the game ended.
const lingerMs = 4_000;
const retryMs = 1_000;

// On a slow link, a game can end before the page of someone who was led to it has loaded.
const isLookingBack = document.querySelector("#game.finished") !== null && !wasLedHere;

// A page that is loaded while the server is down would be the browser's own error page, which never recovers.
async function isReachable(url: string) {
  try {
    const response = await fetch(url, { method: "HEAD" });
    return response.status < 500;
  } catch {
    return false;
  }
}

/** Takes a player back to the standings, once their game has ended. Someone who only looks back stays. */
class WayBack extends HTMLElement {
  connectedCallback() {
    if (!isLookingBack) {
      setTimeout(() => this.#go(), lingerMs);
    }
  }

  async #go() {
    const url = this.getAttribute("to") ?? "";
    const canGo = await isReachable(url);
    if (isFollowingALink()) {
      return;
    }
    if (canGo) {
      location.replace(url);
    } else {
      setTimeout(() => this.#go(), retryMs);
    }
  }
}

customElements.define("way-back", WayBack);
