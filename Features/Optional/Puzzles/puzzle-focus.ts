// When a try ends the columns are disabled, and the keyboard's focus would be left on nothing.

function keepFocus(game: HTMLElement) {
  let wasOpen = game.hasAttribute("seat");
  new MutationObserver(() => {
    const isOpen = game.hasAttribute("seat");
    if (isOpen !== wasOpen) {
      const next = game.querySelector<HTMLElement>(isOpen ? "#column-3" : "#actions .btn-primary");
      next?.focus({ preventScroll: true });
    }
    wasOpen = isOpen;
  }).observe(game, { attributeFilter: ["seat"] });
}

const puzzle = document.querySelector<HTMLElement>(".puzzle #game");
if (puzzle) {
  keepFocus(puzzle);
}
