// Someone who waits for a quick match may be playing in another tab, and has 30 s to make their first move.
import { play } from "./sounds";
import { warn } from "./widgets";

const tabs = new BroadcastChannel("matches");
let called = false;

/** For the hidden tab whose match was found. */
export function callSeeker() {
  if (called) return;
  called = true;
  play("start");
  tabs.postMessage(location.href);
}

tabs.onmessage = (event: MessageEvent<string>) => {
  if (!document.hidden) warn("Your opponent is here. Go to the game", event.data);
};
