const key = "muted-authors";

function mutedIds() {
  const stored = localStorage.getItem(key) ?? "";
  return new Set(stored.split(" ").filter((id) => id !== ""));
}

/** An account is also known by the ids that it had as a guest. */
export function idsOfAuthor(message: Element) {
  const earlierIds = message.getAttribute("earlier-ids")?.split(" ") ?? [];
  return [message.getAttribute("author") ?? "", ...earlierIds];
}

/** Gives a test of whether a message's author is muted, as things stand now. */
export function readMutes() {
  const muted = mutedIds();
  return (message: Element) => idsOfAuthor(message).some((id) => muted.has(id));
}

export function toggleMute(message: Element) {
  const muted = mutedIds();
  const wasMuted = readMutes()(message);
  for (const id of idsOfAuthor(message)) {
    if (wasMuted) {
      muted.delete(id);
    } else {
      muted.add(id);
    }
  }
  localStorage.setItem(key, [...muted].join(" "));
}
