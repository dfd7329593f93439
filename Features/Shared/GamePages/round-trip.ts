// Measures how far away the server is, for as long as this page's player has a game to play.

export interface RoundTrip {
  bestMs: number;
  usualMs: number;
  /** Nearly every request is quicker than this. */
  slowMs: number;
}

const samplesKept = 8;
const firstSamples = 4;
const slowLinkMs = 120;
const giveUpMs = 3_000;
const samples: number[] = [];

export function roundTrip(): RoundTrip {
  const sorted = samples.toSorted((one, other) => one - other);
  const bestMs = sorted[0] ?? 0;
  // The very slowest is left out, since it may have had to open a connection.
  return { bestMs, usualMs: sorted[Math.floor((sorted.length - 1) / 2)] ?? 0, slowMs: sorted.at(-2) ?? bestMs };
}

class RoundTripMeter extends HTMLElement {
  connectedCallback() {
    this.#measureAgainAndAgain();
  }

  async #measureAgainAndAgain() {
    const isPlaying = !document.hidden && document.querySelector("#game.seated:not(.finished)") !== null;
    const isMeasured = isPlaying && (await this.#measure());
    let pauseMs = Number(this.getAttribute("every-ms"));
    if (samples.length < firstSamples) {
      pauseMs = isMeasured ? 0 : 250;
    }
    setTimeout(() => this.#measureAgainAndAgain(), pauseMs);
  }

  async #measure() {
    const sentAt = performance.now();
    try {
      await fetch(this.getAttribute("src") ?? "", { credentials: "omit", signal: AbortSignal.timeout(giveUpMs) });
    } catch {
      // The stream tells of a link that is down.
      return false;
    }
    samples.push(performance.now() - sentAt);
    samples.splice(0, samples.length - samplesKept);
    const isSlow = samples.length > 1 && roundTrip().usualMs >= slowLinkMs;
    document.documentElement.toggleAttribute("slow-link", isSlow);
    return true;
  }
}

customElements.define("round-trip-meter", RoundTripMeter);
