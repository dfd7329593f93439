/** Whether a key press is for the game, and not for a text box, the chat or the browser. */
export function isForGame(event: KeyboardEvent) {
  const isTyping =
    event.target instanceof Element && event.target.closest("input, select, textarea, chat-panel") !== null;
  const isAsked = document.querySelector("dialog[open]") !== null;
  return !isTyping && !isAsked && !event.ctrlKey && !event.metaKey && !event.altKey;
}
