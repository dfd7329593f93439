// Someone who waits for a quick match may be in another tab, and has 30 s to make their first move.
import type { GameTitle } from "../../../Assets/Scripts/hidden-tabs";
import { play } from "./sounds";

let hasCalled = false;

addEventListener("hidden-game-title", (event) => {
  const game = (event as CustomEvent<GameTitle>).detail;
  const wasSeeking = document.querySelector("#game.seeking") !== null;
  if (wasSeeking && game.status !== "waiting" && !hasCalled) {
    hasCalled = true;
    play("start");
  }
});
