// The columns are ordinary buttons, so Enter and Space already work. This adds the digits and the arrows.
import { isForGame } from "../../Assets/Scripts/keys";

addEventListener("keydown", (event) => {
  const columns = [...document.querySelectorAll<HTMLButtonElement>("#board .column:enabled")];
  if (columns.length === 0 || !isForGame(event)) {
    return;
  }

  // The key's position counts too, because on AZERTY the digits need Shift.
  const digit = /^([1-7])$/.exec(event.key) ?? /^Digit([1-7])$/.exec(event.code);
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const focused = columns.indexOf(document.activeElement as HTMLButtonElement);
  if (digit) {
    const column = columns[Number(digit[1]) - 1];
    column?.focus();
    if (!event.repeat) {
      column?.click();
    }
    event.preventDefault();
  } else if (step) {
    const centre = 3;
    const next = focused < 0 ? centre : (focused + step) % columns.length;
    columns.at(next)?.focus();
    event.preventDefault();
  } else if (event.key === "Enter" && event.repeat && focused >= 0) {
    // A held Enter would press the column again and again.
    event.preventDefault();
  }
});
