// Someone who waits for a quick match may be playing in another tab, and has 30 s to make their first move.
import type { GameNotice } from "../../Assets/Scripts/hidden-tabs";
import { warn } from "../../Assets/Scripts/toasts";
import { play } from "./sounds";

const tabs = new BroadcastChannel("matches");
let hasCalled = false;

// The hidden tab whose match was found tells the others.
addEventListener("hidden-game-notice", (event) => {
  const notice = (event as CustomEvent<GameNotice>).detail;
  const wasSeeking = document.querySelector("#game.seeking") !== null;
  if (!wasSeeking || notice.status === "waiting" || hasCalled) {
    return;
  }
  hasCalled = true;
  play("start");
  tabs.postMessage(location.href);
});

tabs.onmessage = (event: MessageEvent<string>) => {
  if (!document.hidden) {
    warn("Your opponent is here. Go to the game", event.data);
  }
};
