// A phone freezes this page while its owner sends the invite from another app, so it says that it is hiding while it
// still can. It takes that back when it is shown again, and when it turns out to be closing.
import { randomId } from "./page";

const page = randomId();
let seq = 0;
let closing = false;

/** `over` takes an earlier report back. */
function report(over: boolean) {
  const url = document.getElementById("stream")?.getAttribute("away");
  if (!url) {
    return;
  }
  seq++;
  navigator.sendBeacon(`${url}?page=${page}&seq=${seq}&over=${over}`);
}

document.addEventListener("visibilitychange", () => {
  const hidesToClose = closing && document.hidden;
  if (!hidesToClose) {
    report(!document.hidden);
  }
});
addEventListener("pageshow", () => {
  closing = false;
});
addEventListener("pagehide", () => {
  closing = true;
  if (seq > 0) {
    report(true);
  }
});
