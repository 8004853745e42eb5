// Tells the user what has gone wrong, when the module cannot.
import { likelyLanguage } from "./files.js";
import { copy } from "./transfer.js";

const ENGLISH = {
  forbidden: "rnglab needs WebAssembly, which this browser lacks or this page forbids. Use a recent browser, or ask for 'wasm-unsafe-eval' in the script-src of the site's Content-Security-Policy.",
  old: "This browser is too old for rnglab, which needs Safari 16.4, Firefox 113, Chrome 109 or later.",
  missing: "rnglab could not load its WebAssembly file or its messages. Reload the page. From a local folder or a sandboxed frame, open rnglab.html instead: it holds the whole site.",
  stopped: "rnglab cannot show any view. Reload the page, or try another browser.",
  page: "rnglab met a fault of its own or ran out of memory, and has restarted.",
  worker: "A computation met a fault of rnglab’s own or ran out of memory.",
  report: "To report it, send this link to whoever runs the site:",
  copy: "Copy the link",
  copied: "Copied",
  close: "Close",
};

/** @type {Record<string, typeof ENGLISH>} */
const MESSAGES = {
  en: ENGLISH,
  fr: {
    forbidden: "rnglab a besoin de WebAssembly, que ce navigateur n’a pas ou que cette page interdit. Utilisez un navigateur récent, ou demandez 'wasm-unsafe-eval' dans le script-src de la Content-Security-Policy du site.",
    old: "Ce navigateur est trop ancien pour rnglab, qui demande au moins Safari 16.4, Firefox 113 ou Chrome 109.",
    missing: "rnglab n’a pas pu charger son fichier WebAssembly ou ses messages. Rechargez la page. Depuis un dossier local ou un cadre isolé, ouvrez plutôt rnglab.html\u00a0: il contient tout le site.",
    stopped: "rnglab ne peut afficher aucune vue. Rechargez la page, ou essayez un autre navigateur.",
    page: "rnglab a rencontré une erreur interne ou a manqué de mémoire, et a redémarré.",
    worker: "Un calcul a rencontré une erreur interne de rnglab ou a manqué de mémoire.",
    report: "Pour le signaler, envoyez ce lien à la personne responsable du site\u00a0:",
    copy: "Copier le lien",
    copied: "Copié",
    close: "Fermer",
  },
};

/** @typedef {"forbidden" | "old" | "missing" | "stopped"} Cause */

/** The language of the view on the page, if there is one. */
function language() {
  const code = document.querySelector("main") ? document.documentElement.lang : likelyLanguage();
  return code in MESSAGES ? code : "en";
}

/** @param {keyof typeof ENGLISH} key */
export const say = (key) => MESSAGES[language()][key];

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/** Puts a message in place of the site. @param {Cause} cause @param {string} detail */
export function showFailure(cause, detail) {
  const splash = element("div", { className: "splash" }, element("h1", {}, "rnglab"));
  splash.append(element("p", {}, say(cause)), element("small", {}, detail));
  splash.setAttribute("role", "alert");
  document.documentElement.lang = language();
  document.getElementById("app")?.replaceChildren(splash);
  document.documentElement.dataset.state = "error";
}

/**
 * Puts an account of a trap above the site, until it is closed.
 * @param {"page" | "worker"} place
 * @param {string} link the fragment of the view that trapped
 * @param {string} detail
 */
export function showTrap(place, link, detail) {
  const address = `${location.href.split("#")[0]}#${link}`;
  const field = element("input", { type: "text", id: "trap-link", readOnly: true, value: address });
  const copyButton = element("button", { type: "button" }, say("copy"));
  const closeButton = element("button", { type: "button" }, say("close"));
  const notice = element(
    "div",
    { id: "trap", lang: language() },
    element("p", {}, `${say(place)} `, element("label", { htmlFor: field.id }, say("report"))),
    element("div", {}, field, copyButton, closeButton),
    element("small", { lang: "en" }, detail),
  );
  notice.setAttribute("role", "alert");
  field.onfocus = () => field.select();
  copyButton.onclick = () => copy(address, (copied) => (copied ? (copyButton.textContent = say("copied")) : field.focus()));
  closeButton.onclick = () => notice.remove();
  document.getElementById("trap")?.remove();
  document.body.prepend(notice);
}
