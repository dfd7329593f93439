// Someone who sees no answer taps again, and by then another control may be under their finger. So when the control
// that was tapped gives way to something else, its place is covered for a moment, on this page or on the next.
interface Place {
  left: number;
  top: number;
  width: number;
  height: number;
}

const coverMs = 750;
const watchMs = 5_000;
const leftKey = "tapped-place";
let watched: { place: Place; until: number; hasChanged: () => boolean } | undefined;
let nextCheck = 0;

function cover({ left, top, width, height }: Place) {
  const lid = document.createElement("tap-cover");
  const box = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  Object.assign(lid.style, box, { position: "fixed", zIndex: "1000" });
  // Nothing outside a modal dialog can be tapped, so it could cover nothing from there.
  (document.querySelector("dialog[open]") ?? document.body).append(lid);
  setTimeout(() => lid.remove(), coverMs);
}

// This runs before each paint, so the new control is never shown uncovered.
function checkEachFrame() {
  if (!watched || performance.now() > watched.until) {
    return;
  }
  if (watched.hasChanged()) {
    // The place stays watched, because a control also gives way just before its page does.
    cover(watched.place);
  } else {
    nextCheck = requestAnimationFrame(checkEachFrame);
  }
}

function watch({ target, clientX, clientY, detail }: MouseEvent) {
  const control = target instanceof Element ? target.closest("button, a") : null;
  const isByKeyboard = detail === 0;
  if (!control || isByKeyboard || control.closest("[repeatable]")) {
    return;
  }
  const label = control.textContent;
  const hasChanged = () =>
    control.textContent !== label || !control.contains(document.elementFromPoint(clientX, clientY));
  const { left, top, width, height } = control.getBoundingClientRect();
  watched = { place: { left, top, width, height }, until: performance.now() + watchMs, hasChanged };
  cancelAnimationFrame(nextCheck);
  nextCheck = requestAnimationFrame(checkEachFrame);
}

addEventListener("click", watch, { capture: true });

// Someone who scrolls has moved on.
for (const type of ["wheel", "touchmove"]) {
  addEventListener(
    type,
    () => {
      watched = undefined;
    },
    { passive: true },
  );
}

addEventListener("pagehide", () => {
  if (watched && performance.now() <= watched.until) {
    sessionStorage.setItem(leftKey, JSON.stringify(watched.place));
  }
});

const placeOnPageBefore = sessionStorage.getItem(leftKey);
sessionStorage.removeItem(leftKey);
if (placeOnPageBefore) {
  cover(JSON.parse(placeOnPageBefore));
}
