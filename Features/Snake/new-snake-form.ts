// Keeps the form from offering what would be refused, and remembers its grid and speed.
const remembered = ["grid", "speed"];
const mostBotsOnSmallGrid = 3;

function follow(form: HTMLFormElement) {
  const select = (name: string) => form.elements.namedItem(name) as HTMLSelectElement;
  const input = (name: string) => form.elements.namedItem(name) as HTMLInputElement;

  function fitTogether() {
    const isSolo = select("mode").value === "solo";
    const bots = select("bots");
    const mostBots = select("grid").value === "small" ? mostBotsOnSmallGrid : bots.length - 1;
    bots.disabled = isSolo;
    bots.selectedIndex = Math.min(bots.selectedIndex, mostBots);
    for (const option of bots.options) {
      option.disabled = option.index > mostBots;
    }
    (form.querySelector("#snake-rated") as HTMLFieldSetElement).disabled = isSolo;
    // Friends gather until the host starts. Strangers from the lobby get a countdown.
    input("start").disabled = input("listed").checked;
  }

  for (const name of remembered) {
    select(name).value = localStorage.getItem(`snake-${name}`) ?? select(name).value;
    select(name).addEventListener("change", () => localStorage.setItem(`snake-${name}`, select(name).value));
  }
  form.addEventListener("change", fitTogether);
  // After Back, the browser puts the old values in again without saying so.
  addEventListener("pageshow", () => setTimeout(fitTogether));
  for (const type of ["click", "submit"]) {
    form.addEventListener(type, fitTogether, { capture: true });
  }
  fitTogether();
}

const form = document.querySelector<HTMLFormElement>("#new-snake");
if (form) {
  follow(form);
}

export {};
