const quietMs = 800;

let holding = 0;

/** Whether a key press is for the game, and not for a text box, the chat or the browser. */
export function isForGame(event: KeyboardEvent) {
  const target = event.target instanceof Element ? event.target : document.body;
  // A box that has just been hidden keeps the focus for a moment.
  const isShown = target.getClientRects().length > 0;
  const isTyping = isShown && target.closest("input, select, textarea, chat-panel") !== null;
  const isAsked = document.querySelector("dialog[open]") !== null;
  const isHeld = holding !== 0;
  return !isTyping && !isAsked && !isHeld && !event.ctrlKey && !event.metaKey && !event.altKey;
}

/** Keeps keys and taps from the game until they pause, since they are still meant for a box that has just gone. */
export function holdInput() {
  const page = document.querySelector("main");
  clearTimeout(holding);
  page?.classList.add("pointer-events-none");
  holding = setTimeout(() => {
    holding = 0;
    page?.classList.remove("pointer-events-none");
  }, quietMs);
}

for (const type of ["keydown", "pointerdown"]) {
  addEventListener(type, () => holding !== 0 && holdInput());
}
