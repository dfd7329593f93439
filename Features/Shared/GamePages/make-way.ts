// An open chat would hide an offer, and a box with the focus would take the keys of a round that is starting.
import { holdInput } from "../../../Assets/Scripts/keys";

function closeChatWhenNeeded(game: HTMLElement, chat: Element) {
  const need = () => game.querySelector(".needs-answer")?.textContent || game.getAttribute("needs-keys");
  let lastNeed = need();
  const follow = () => {
    const isNew = need() && need() !== lastNeed;
    lastNeed = need();
    if (isNew && game.hasAttribute("needs-keys")) {
      chat.dispatchEvent(new Event("make-way"));
    } else if (isNew && chat.matches(".open")) {
      chat.dispatchEvent(new Event("make-way"));
      holdInput();
    }
  };

  const anyChange = { attributes: true, childList: true, characterData: true, subtree: true };
  new MutationObserver(follow).observe(game, anyChange);
}

const game = document.getElementById("game");
const chat = document.querySelector("chat-panel");
if (game && chat) {
  closeChatWhenNeeded(game, chat);
}
