// A large bracket is wider than a phone, so it follows the round that is being played.
const panel = document.getElementById("rounds");
let shownId: string | undefined;

function showPresentRound() {
  const stage = panel?.querySelector<HTMLElement>(".stage.present");
  const bracket = stage?.parentElement;
  if (stage && bracket && stage.id !== shownId) {
    shownId = stage.id;
    bracket.scrollLeft += stage.getBoundingClientRect().left - bracket.getBoundingClientRect().left;
  }
}

if (panel) {
  showPresentRound();
  new MutationObserver(showPresentRound).observe(panel, { childList: true, subtree: true, attributeFilter: ["class"] });
}

export {};
