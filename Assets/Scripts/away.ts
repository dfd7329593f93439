// A phone freezes this page while its owner sends the invite from another app, so it says that it is hiding while it
// still can. It takes that back when it is shown again, and when it turns out to be closing.
import { randomId } from "./page";

const page = randomId();
let seq = 0;
let closing = false;

function report(over: boolean) {
  const url = document.getElementById("stream")?.getAttribute("away");
  if (url) navigator.sendBeacon(`${url}?page=${page}&seq=${++seq}&over=${over}`);
}

document.addEventListener("visibilitychange", () => !(closing && document.hidden) && report(!document.hidden));
addEventListener("pageshow", () => {
  closing = false;
});
addEventListener("pagehide", () => {
  closing = true;
  if (seq > 0) report(true);
});
