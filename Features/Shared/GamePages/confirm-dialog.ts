// A game may end while its player is being asked whether to give it up.
const game = document.getElementById("game");
const dialog = document.querySelector<HTMLDialogElement>("dialog[while-playing]");

if (game && dialog) {
  const closeIfFinished = () => {
    if (game.matches(".finished")) {
      dialog.close();
    }
  };
  new MutationObserver(closeIfFinished).observe(game, { attributeFilter: ["class"] });
}

export {};
