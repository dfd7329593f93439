// Only the browser can talk to the device that keeps a passkey. These elements stay hidden where it cannot.
const { t } = LivePages;

// A passkey belongs to a host's name, so an address of numbers will not do.
const hasName = !/^[\d.]+$|:/.test(location.hostname);
const canUsePasskeys = hasName && typeof globalThis.PublicKeyCredential?.parseRequestOptionsFromJSON === "function";

class Refused extends Error {}

async function post(url: string, fields: object) {
  // The reply's detail is in English, so the page has its own words for each status.
  const headers = { "Content-Type": "application/json", Accept: "application/json" };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(fields) });
  if (response.ok) {
    return response;
  }
  const problem = await response.json();
  throw new Refused(wordsFor(response.status, problem.field));
}

function wordsFor(status: number, field?: string) {
  if (field === "password") {
    return t("That is not your current password.");
  }
  const wordsByStatus: Record<number, string> = {
    400: t("That passkey was not accepted. It may have been removed."),
    403: t("This account is banned."),
    409: t("You have too many passkeys. Remove one first."),
    429: t("Too many tries. Wait a few minutes."),
  };
  return wordsByStatus[status] ?? t("That did not work. Reload the page and try again.");
}

function wordsForFailure(error: unknown) {
  if (error instanceof Refused) {
    return error.message;
  }
  if (error instanceof DOMException && error.name === "InvalidStateError") {
    return t("This device already has a passkey for your account.");
  }
  return error instanceof DOMException ? t("No passkey was used.") : t("The server did not answer. Try again.");
}

/** Gets a challenge from `src`, has the device answer it, sends the answer, and goes on to the page `then`. */
async function answerChallenge(
  element: Element,
  fields: object,
  askDevice: (options: string) => Promise<Credential | null>,
) {
  const url = element.getAttribute("src") ?? "";
  const errorLine = element.querySelector(".field-error");
  const button = element.querySelector("button");
  errorLine?.replaceChildren();
  button?.toggleAttribute("disabled", true);
  try {
    const challenge = await post(`${url}/challenge`, fields);
    const { options, state } = await challenge.json();
    const credential = await askDevice(options);
    const answer = post(url, { credential: JSON.stringify(credential), state });
    await LivePages.leaveAfter(answer, element.getAttribute("then") ?? "");
  } catch (error) {
    errorLine?.replaceChildren(wordsForFailure(error));
    button?.toggleAttribute("disabled", false);
  }
}

function createPasskey(options: string) {
  return navigator.credentials.create({
    publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(JSON.parse(options)),
  });
}

function signWithPasskey(options: string) {
  return navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(JSON.parse(options)) });
}

class PasskeyMaker extends HTMLElement {
  connectedCallback() {
    this.hidden = !canUsePasskeys;
    this.onsubmit = (event) => {
      event.preventDefault();
      answerChallenge(this, { password: this.querySelector("input")?.value }, createPasskey);
    };
  }
}

class PasskeyLogin extends HTMLElement {
  connectedCallback() {
    this.hidden = !canUsePasskeys;
    this.querySelector("button")?.addEventListener("click", () => answerChallenge(this, {}, signWithPasskey));
  }
}

customElements.define("passkey-maker", PasskeyMaker);
customElements.define("passkey-login", PasskeyLogin);

export {};
