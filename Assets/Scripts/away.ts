// A phone freezes this page while its owner sends the invite from another app, so it says that it is hiding while it
// still can. A page that is closing hides too, and takes that back.

let closing = false;

function report(left: boolean) {
  const url = document.getElementById("stream")?.getAttribute("away");
  // "Left" wins a tie.
  if (url) navigator.sendBeacon(`${url}?at=${Date.now() + Number(left)}&left=${left}`);
}

document.addEventListener("visibilitychange", () => document.hidden && !closing && report(false));
addEventListener("pagehide", (event) => {
  closing = !event.persisted;
  if (closing) report(true);
});
