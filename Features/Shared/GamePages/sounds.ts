// Each sound is a few notes: a pitch in hertz, and when it starts and how long it lasts in seconds.
const notes = {
  move: [[200, 0, 0.09]],
  start: [
    [440, 0, 0.12],
    [660, 0.12, 0.2],
  ],
  low: [
    [880, 0, 0.08],
    [880, 0.16, 0.08],
  ],
  end: [
    [523, 0.15, 0.15],
    [659, 0.3, 0.15],
    [784, 0.45, 0.35],
  ],
} as const;

const root = document.documentElement;
let audio: AudioContext | undefined;

export function play(sound: keyof typeof notes) {
  if (audio?.state !== "running" || root.hasAttribute("muted")) {
    return;
  }
  for (const [frequency, after, length] of notes[sound]) {
    const start = audio.currentTime + after;
    const tone = new OscillatorNode(audio, { type: "triangle", frequency });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.25, start).exponentialRampToValueAtTime(0.001, start + length);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + length);
  }
}

let movesHeard = "";

/** The player's own move sounds as they make it, and not again when the server shows it. */
export function playOwnMove(movesAfter: string) {
  movesHeard = movesAfter;
  play("move");
}

// A browser allows sound only after a press, on this page or on the one that led to it.
function wake() {
  if (!document.querySelector("game-sounds")) {
    return;
  }
  audio ??= new AudioContext();
  if (audio.state !== "running") {
    audio.resume();
  }
}

class GameSounds extends HTMLElement {
  static observedAttributes = ["moves", "status"];

  attributeChangedCallback(name: string, old: string | null, value: string) {
    if (old === null || old === value) {
      return;
    }
    if (name === "status") {
      play(value === "finished" ? "end" : "start");
      return;
    }
    if (value !== movesHeard) {
      play("move");
    }
    movesHeard = "";
  }
}

customElements.define("game-sounds", GameSounds);

function applyMute() {
  root.toggleAttribute("muted", localStorage.getItem("muted-sounds") === "true");
}

applyMute();
addEventListener("storage", applyMute);
if (navigator.userActivation?.hasBeenActive) {
  wake();
}
addEventListener("keydown", wake);
addEventListener("click", (event) => {
  wake();
  if (!(event.target instanceof Element && event.target.closest("#sound"))) {
    return;
  }
  localStorage.setItem("muted-sounds", String(!root.hasAttribute("muted")));
  applyMute();
  play("move");
});
