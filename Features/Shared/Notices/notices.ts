// The header has room for one notice. Dismissing it shows the next, and lasts for this tab.
const dismissedKey = "dismissed-notices";
const followedKey = "followed-link";
const maxRemembered = 100;

/** Goes there only the first time, so that whoever leaves that page is not sent back. */
export function followOnce(url: string) {
  if (sessionStorage.getItem(followedKey) !== url) {
    sessionStorage.setItem(followedKey, url);
    location.assign(url);
  }
}

// A page that hides its notices, as a projector's does, stays where it is.
function followIfAsked(list: HTMLElement) {
  const url = list.querySelector("a[followed]")?.getAttribute("href");
  if (url && list.offsetParent !== null) {
    followOnce(url);
  }
}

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
  new MutationObserver(() => {
    removeDismissed(list);
    followIfAsked(list);
  }).observe(list, { childList: true });
  list.addEventListener("click", ({ target }) => {
    const notice = (target as Element).closest("button")?.closest("player-notice");
    if (notice) {
      dismiss(notice);
    }
  });
}
