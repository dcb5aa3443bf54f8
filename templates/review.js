"use strict";
// Review tools. They only hide and show what is on the page, which reads in full without them.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const LINES = ".step, .decision[id], .values tr";

// A symbol shows the label and the result of the line that defined it.

const tip = byId("tip");

function showTip(event) {
  const link = event.target.closest?.(".math a");
  if (!link) return;
  const line = byId(link.hash.slice(1));
  const label = line.querySelector(".label").cloneNode(true);
  all(".no", label).forEach((node) => node.remove());
  const value = all(".math b", line).at(-1).textContent;
  const result = document.createElement("b");
  result.append(...link.cloneNode(true).childNodes, ` = ${value}`);
  tip.replaceChildren(...label.childNodes, document.createElement("br"), result);
  link.removeAttribute("title");
  link.setAttribute("aria-describedby", "tip");
  tip.hidden = false;
  const box = link.getBoundingClientRect();
  const left = Math.min(box.left, document.documentElement.clientWidth - tip.offsetWidth - 8);
  tip.style.left = `${scrollX + Math.max(left, 0)}px`;
  tip.style.top = `${scrollY + box.bottom + 6}px`;
}

for (const type of ["mouseover", "focusin"]) document.addEventListener(type, showTip);
for (const type of ["mouseout", "focusout"]) document.addEventListener(type, () => (tip.hidden = true));

// The chain behind one check.

function showChain(button) {
  all(".outside-chain").forEach((node) => node.classList.remove("outside-chain"));
  all("button.chain").forEach((other) => other.setAttribute("aria-pressed", other === button));
  byId("show-all").hidden = !button;
  if (!button) return;
  const item = button.closest(".item");
  const chain = new Set(button.dataset.chain.split(" ").map((id) => `${item.id}-${id}`));
  all(LINES, item).forEach((line) => line.classList.toggle("outside-chain", !chain.has(line.id)));
  // A heading goes when nothing is left under it. Walking backwards, each knows what followed.
  let underPart = false;
  let underStage = false;
  for (const node of all(`h3.stage, h4, .reference-line, ${LINES}`, item).reverse()) {
    if (node.matches(LINES)) {
      if (chain.has(node.id)) underPart = underStage = true;
    } else if (node.matches("h3")) {
      node.classList.toggle("outside-chain", !underStage);
      underStage = false;
    } else {
      node.classList.toggle("outside-chain", !underPart);
      if (node.matches("h4")) underPart = false;
    }
  }
}

for (const button of all("button.chain")) {
  button.hidden = false;
  button.addEventListener("click", () => showChain(button.ariaPressed === "true" ? null : button));
}
byId("show-all").addEventListener("click", () => {
  const pressed = document.querySelector("button.chain[aria-pressed=true]");
  showChain(null);
  (pressed.offsetParent ? pressed : byId("only-open")).focus();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  if (tip.hidden) showChain(null);
  tip.hidden = true;
});

// Only the items that need attention.

const onlyOpen = byId("only-open");
const filter = () => document.body.classList.toggle("only-open", onlyOpen.checked);
onlyOpen.addEventListener("change", filter);

// A link to something hidden brings it back.

document.addEventListener("click", (event) => {
  const target = byId(event.target.closest("a[href^='#']")?.hash.slice(1));
  if (!target || target.offsetParent) return;
  if (target.closest(".outside-chain")) showChain(null);
  if (!target.offsetParent) onlyOpen.click();
});

// The language. Styles hide the other one; numbers, dates and clauses are rewritten here.

const finnish = new Map();

function switchLanguage() {
  const language = byId("language").value;
  document.body.dataset.language = language;
  document.documentElement.lang = language === "en" ? "en" : "fi";
  finnish.forEach((text, node) => (node.data = text));
  finnish.clear();
  if (language !== "en") return;
  const rewrite = (node, text) => {
    if (!finnish.has(node)) finnish.set(node, node.data);
    node.data = text;
  };
  all("[data-en]").forEach((element) => rewrite(element.firstChild, element.dataset.en));
  for (const element of all(".math, .num, svg text")) {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let node; (node = texts.nextNode()); ) {
      if (node.parentElement.closest("sub, .verdict, tspan[font-size]")) continue;
      rewrite(node, node.data.replace(/(\d),(?=\d)/g, "$1.").replaceAll("; ", ", "));
    }
  }
}

byId("language")?.addEventListener("change", switchLanguage);
byId("review").hidden = false;

// A browser may bring back the controls' state on reload.
addEventListener("pageshow", () => {
  filter();
  if (byId("language")) switchLanguage();
});
