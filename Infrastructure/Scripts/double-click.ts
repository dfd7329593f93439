// By the second half of a double click the page has often changed, and it would press whatever is now under it:
// the next row's delete, or whatever someone else's quick answer has put there.
const doubleTapMs = 300;
let lastClickAt = 0;

function swallowSecondClick(event: PointerEvent) {
  const isQuick = event.pointerType !== "touch" || event.timeStamp - lastClickAt < doubleTapMs;
  const isSecondClick = event.detail >= 2 && isQuick;
  lastClickAt = event.timeStamp;

  // Some controls, such as a counter's, are meant to be pressed again and again.
  const control = event.target instanceof Element ? event.target.closest("main button, main a") : null;
  if (isSecondClick && control && !control.closest("[repeatable], [aria-pressed=true]")) {
    event.preventDefault();
    event.stopPropagation();
  }
}

addEventListener("click", swallowSecondClick, { capture: true });
