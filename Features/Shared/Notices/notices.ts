// The header has room for one notice, which is the one that came last. Dismissing it shows the next, and lasts for this tab.
const dismissedKey = "dismissed-notices";
const visitedKey = "visited-paths";
const knownKey = "known-notices";
const followedKey = "followed-path";
const maxRemembered = 100;

/** Whether this page was reached by `followOnce`, and not by its visitor's own choice. */
export const wasLedHere = sessionStorage.getItem(followedKey) === location.pathname;
sessionStorage.removeItem(followedKey);

let isLeaving = false;

function visitedPaths() {
  return sessionStorage.getItem(visitedKey)?.split(" ") ?? [];
}

/** Goes there unless this tab has been there, so that whoever leaves that page is not sent back. */
export function followOnce(url: string) {
  if (!isLeaving && !visitedPaths().includes(url)) {
    isLeaving = true;
    sessionStorage.setItem(followedKey, url);
    location.assign(url);
  }
}

/** Whether the page is on its way to a link that it follows, which another navigation would cancel. */
export function isFollowingALink() {
  return isLeaving;
}

// A link counts as followed only on arrival, since the way there may be cut off.
addEventListener("pageshow", () => {
  isLeaving = false;
  const paths = new Set([...visitedPaths(), location.pathname]);
  sessionStorage.setItem(visitedKey, [...paths].slice(-maxRemembered).join(" "));
});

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

// Of those that come together, the server has put the most urgent first.
function showNewest(list: Element) {
  const shownIds = [...list.children].map((notice) => notice.id);
  const knownIds = sessionStorage.getItem(knownKey)?.split(" ") ?? [];
  const newestFirst = [...shownIds.filter((id) => !knownIds.includes(id)), ...knownIds];
  sessionStorage.setItem(knownKey, newestFirst.slice(0, maxRemembered).join(" "));
  const newest = document.getElementById(newestFirst.find((id) => shownIds.includes(id)) ?? "");
  if (newest && newest !== list.firstElementChild) {
    list.prepend(newest);
  }
}

function markSeen(notice: Element) {
  const url = notice.getAttribute("seen-url");
  if (url) {
    // This must outlive the page, since the tap may lead away from it.
    navigator.sendBeacon(url);
  }
}

const list = document.getElementById("notices");
if (list) {
  new MutationObserver(() => {
    removeDismissed(list);
    showNewest(list);
    followIfAsked(list);
  }).observe(list, { childList: true });
  list.addEventListener("click", ({ target }) => {
    const notice = (target as Element).closest("a, button")?.closest("player-notice");
    if (!notice) {
      return;
    }
    markSeen(notice);
    if ((target as Element).closest("button")) {
      dismiss(notice);
    }
  });
}
