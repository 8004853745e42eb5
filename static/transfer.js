// What enters and leaves the page: the clipboard, downloads and the user's files.

/** @param {string} name @param {Blob | null} blob */
function download(name, blob) {
  if (!blob) return;
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** For pages without the Clipboard API, such as those served over plain HTTP. @param {string} text */
function copyBySelection(text) {
  const field = Object.assign(document.createElement("textarea"), { value: text });
  const focused = document.activeElement;
  (document.querySelector("dialog[open]") ?? document.body).append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

/** @type {Host["copy"]} */
export function copy(text, done) {
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(() => done(true), () => done(copyBySelection(text)));
}

/** @type {Host["save"]} */
export function save(name, content) {
  if (typeof content === "string") download(name, new Blob([content]));
  else content.toBlob((blob) => download(name, blob));
}

/** An unreadable file is given as an empty one. @type {Host["read"]} */
export function read(file, done) {
  file.arrayBuffer().then((buffer) => done(new Uint8Array(buffer)), () => done(new Uint8Array()));
}
