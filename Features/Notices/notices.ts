// The header has room for one notice. Dismissing it shows the next, and lasts for this tab.
const dismissedKey = "dismissed-notices";
const maxRemembered = 100;

function dismissedIds() {
  return sessionStorage.getItem(dismissedKey)?.split(" ") ?? [];
}

function removeDismissed(list: Element) {
  for (const id of dismissedIds()) {
    list.querySelector(`[id="${id}"]`)?.remove();
  }
}

function dismiss(notice: Element) {
  const ids = [...dismissedIds(), notice.id].slice(-maxRemembered);
  sessionStorage.setItem(dismissedKey, ids.join(" "));
  notice.remove();
}

const list = document.getElementById("notices");
if (list) {
  new MutationObserver(() => removeDismissed(list)).observe(list, { childList: true });
  list.addEventListener("click", ({ target }) => {
    const notice = (target as Element).closest("button")?.closest("player-notice");
    if (notice) {
      dismiss(notice);
    }
  });
}
