// Only the browser can subscribe to its push service. The server says whether that subscription counts for this player.
type PushState = "on" | "off" | "blocked" | "install" | "insecure" | "unsupported";

const root = document.querySelector("worker-loader")?.getAttribute("root") ?? "";
const sentAsKey = "push-sent-as";
const canPush = "serviceWorker" in navigator && "PushManager" in window && "Notification" in window;

function languageAndLogin() {
  return `${document.documentElement.lang} ${document.body.hasAttribute("logged-in")}`;
}

async function send(method: "POST" | "DELETE", subscription: PushSubscription) {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`${root}/push/subscriptions`, { method, headers, body: JSON.stringify(subscription) });
  if (!response.ok) {
    throw new Error(`The server answered ${response.status}.`);
  }
  localStorage.setItem(sentAsKey, languageAndLogin());
}

async function activeSubscription() {
  const { pushManager } = await navigator.serviceWorker.ready;
  const subscription = await pushManager.getSubscription();
  if (!subscription) {
    return null;
  }
  const response = await fetch(`${root}/push/subscriptions`);
  const { endpoints } = await response.json();
  return endpoints.includes(subscription.endpoint) ? subscription : null;
}

async function currentState(): Promise<PushState> {
  if (!isSecureContext) {
    return "insecure";
  }
  if (!canPush) {
    const isIPhoneTab = "standalone" in navigator && !navigator.standalone;
    return isIPhoneTab ? "install" : "unsupported";
  }
  if (Notification.permission === "denied") {
    return "blocked";
  }
  const subscription = await activeSubscription();
  return subscription ? "on" : "off";
}

async function turnOn() {
  // Safari asks only if this comes straight from the tap.
  const permission = await Notification.requestPermission();
  if (permission !== "granted") {
    return;
  }
  const response = await fetch(`${root}/push/key`);
  const { key } = await response.json();
  const { pushManager } = await navigator.serviceWorker.ready;

  // An earlier subscription may be another player's, or for another key.
  const earlier = await pushManager.getSubscription();
  await earlier?.unsubscribe();
  const subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  await send("POST", subscription);
}

async function turnOff() {
  const subscription = await activeSubscription();
  if (subscription) {
    await send("DELETE", subscription);
    await subscription.unsubscribe();
  }
}

// A push is written in the language of the page that subscribed, and ends when that page's session does.
async function subscribeAgainIfChanged() {
  const sentAs = localStorage.getItem(sentAsKey);
  if (sentAs === null || sentAs === languageAndLogin()) {
    return;
  }
  const subscription = await activeSubscription();
  if (subscription) {
    await send("POST", subscription);
  }
}

/** Shows those of its children whose `when` is the browser's state. A button among them switches push on or off. */
class PushSwitch extends HTMLElement {
  connectedCallback() {
    this.#showState();
    for (const button of this.querySelectorAll("button")) {
      button.onclick = async () => {
        button.disabled = true;
        await this.#run(button.getAttribute("when") === "on" ? turnOff : turnOn);
        button.disabled = false;
      };
    }
  }

  async #run(change: () => Promise<void>) {
    try {
      await change();
      await this.#showState();
    } catch {
      // The button stays, for another try.
      this.querySelector("[when=failed]")?.removeAttribute("hidden");
    }
  }

  async #showState() {
    // If the server cannot say, offering to turn push on does no harm.
    const state = await currentState().catch(() => "off");
    for (const part of this.querySelectorAll<HTMLElement>("[when]")) {
      part.hidden = part.getAttribute("when") !== state;
    }
  }
}

customElements.define("push-switch", PushSwitch);

// The site works without either of these, so a failure is no error.
navigator.serviceWorker?.register(`${root}/service-worker.js`).catch(() => {});
if (canPush) {
  subscribeAgainIfChanged().catch(() => {});
}

export {};
