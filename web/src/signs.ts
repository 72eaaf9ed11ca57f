/** The buttons that type signs. What is selected is never typed over. */

/** In a button's value, `…` is where the selection goes. A sign without one follows it. */
export function typeSign(field: HTMLTextAreaElement, sign: string): void {
  const { selectionStart: start, selectionEnd: end } = field;
  const selected = field.value.slice(start, end);
  const [before = "", after = ""] = (sign.includes("…") ? sign : `…${sign}`).split("…");
  const needsBrackets = after === "" && !/^\w*$/.test(selected);
  const text = before + (needsBrackets ? `(${selected})` : selected) + after;
  field.focus();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else joins a field's undo
  document.execCommand("insertText", false, text);
  if (before === "") return;
  if (selected === "") field.setSelectionRange(start + before.length, start + before.length);
  else field.setSelectionRange(start, start + text.length);
}
