// Elements through which the server steers the page itself. The content security policy lets it send no script.

import { t } from "./texts";
import { warn } from "./toasts";

const wasLoggedInKey = "was-logged-in";
let leaving = false;
let serverAhead = 0;
const firstTitle = document.title;

/** The server's time, which each stream starts by telling. The device's own clock may be wrong, or be set meanwhile. */
export function serverNow() {
  return performance.now() + serverAhead;
}

/** For a request that changes who the visitor is. The reload that this causes would otherwise cancel the way on. */
export async function leaveAfter(request: Promise<unknown>, url: string) {
  leaving = true;
  try {
    await request;
  } catch (error) {
    leaving = false;
    throw error;
  }
  location.assign(url);
}

class PageRedirect extends HTMLElement {
  connectedCallback() {
    const to = this.getAttribute("to");
    const reason = this.textContent;
    this.remove();
    if (!to || leaving) {
      return;
    }
    leaving = true;
    if (!reason) {
      location.assign(to);
      return;
    }

    // This page is gone, so Back should not lead to it.
    sessionStorage.setItem("redirected", reason);
    location.replace(to);
  }
}

class PageTitle extends HTMLElement {
  static observedAttributes = ["text"];

  attributeChangedCallback(_name: string, _old: string | null, text: string) {
    document.title = text;
  }
}

/**
 * Reloads the page when it was made by another version of the app, or for another player. It learns that from its
 * stream, or from a newer tab of this browser, since a hidden tab has no stream.
 */
class PageStamp extends HTMLElement {
  static observedAttributes = ["value", "now"];
  static #first?: string;
  static readonly #tabs = new BroadcastChannel("stamps");

  attributeChangedCallback(name: string, _old: string | null, stamp: string) {
    if (name === "now") {
      serverAhead = Number(stamp) - performance.now();
      return;
    }
    if (PageStamp.#first) {
      PageStamp.#check(stamp);
      return;
    }
    PageStamp.#first = stamp;
    PageStamp.#tabs.postMessage(stamp);
    PageStamp.#tabs.onmessage = (event: MessageEvent<string>) => PageStamp.#check(event.data);
  }

  // This replaces the page, since reload() would offer to post a refused form again.
  static #check(stamp: string) {
    if (stamp === PageStamp.#first || leaving) {
      return;
    }
    if (acceptsCookies()) {
      sessionStorage.setItem(wasLoggedInKey, String(isLoggedIn()));
      location.replace(location.pathname + location.search);
    }
  }
}

/** Plain HTTP has no `crypto.randomUUID`. */
export function randomId() {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

function isLoggedIn() {
  return document.body.hasAttribute("logged-in");
}

// The server tells a page whose session was ended on another device. It cannot know of another tab's logging out.
function noteIfLoggedOut() {
  const wasLoggedIn = sessionStorage.getItem(wasLoggedInKey) === "true";
  sessionStorage.removeItem(wasLoggedInKey);
  if (wasLoggedIn && !isLoggedIn() && !document.getElementById("flash")) {
    sessionStorage.setItem("redirected", t("You were logged out in another tab."));
  }
}

noteIfLoggedOut();

// Without cookies every request is someone new, and the page would reload for ever.
function acceptsCookies() {
  // biome-ignore lint/suspicious/noDocumentCookie: plain HTTP has no Cookie Store API.
  document.cookie = "probe=1; max-age=1; samesite=lax";
  return document.cookie.includes("probe=1");
}

customElements.define("page-redirect", PageRedirect);
customElements.define("page-title", PageTitle);
customElements.define("page-stamp", PageStamp);

// A device without a network can still reach a server of its own, and then its stream is live.
function isOffline() {
  return !navigator.onLine && document.querySelector("live-stream:not([live])") !== null;
}

// A reload would cancel an ordinary form's navigation. So would a second Enter, and with it the cookie of a login.
addEventListener("submit", (event) => {
  if (event.defaultPrevented) {
    return;
  }
  if (leaving) {
    event.preventDefault();
    return;
  }
  if (isOffline()) {
    // The browser would put its error page in this one's place. An open dialog would hide the warning.
    event.preventDefault();
    document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
    warn(t("You are offline. Try again once you have a connection."));
    return;
  }
  leaving = true;
  // The navigation may be stopped, and the page must then work again.
  setTimeout(() => {
    leaving = false;
  }, 10_000);
});

// A page that is reached by Back must not repeat the request that it made last.
addEventListener("pageshow", () => {
  leaving = false;
  for (const input of document.querySelectorAll<HTMLInputElement>("input[name=requestId]")) {
    input.value = randomId();
  }
});

// A script may change a hidden tab's title. Once it is shown, the page has the say again.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden) {
    document.title = document.querySelector("page-title")?.getAttribute("text") ?? firstTitle;
  }
});
