// Choosing a unit opens its card and puts `#unit-N` in the address. The parts of a phrase share one number.

const text = document.querySelector(".interlinear");
const units = [...text.querySelectorAll("a.unit:not(.later)")];
const parts = unit => unit ? text.querySelectorAll(`[data-unit="${unit.dataset.unit}"]`) : [];
let current = units[0];

function mark(name, elements) {
  for (const element of document.querySelectorAll(`.${name}`)) element.classList.remove(name);
  for (const element of elements) element.classList.add(name);
}

// The text is one stop for Tab, so that the next stop is the card.
function choose(unit) {
  mark("chosen", parts(unit));
  mark("open", unit ? [document.querySelector(unit.hash)] : []);
  history.replaceState(null, "", unit ? `#unit-${unit.dataset.unit}` : location.pathname + location.search);
  current.tabIndex = -1;
  current = unit ? parts(unit)[0] : current;
  current.tabIndex = 0;
  (unit ?? current).focus({ preventScroll: true });
  unit?.scrollIntoView({ block: "nearest" });
}

function onNextLine(step) {
  const from = current.getBoundingClientRect();
  const beyond = units.filter(unit => (unit.offsetTop - current.offsetTop) * step > 0);
  const top = beyond.at(step > 0 ? 0 : -1)?.offsetTop;
  const distance = unit => Math.abs(unit.getBoundingClientRect().left - from.left);
  return beyond.filter(unit => unit.offsetTop === top).sort((a, b) => distance(a) - distance(b))[0];
}

function restore() {
  const unit = units.find(unit => location.hash === `#unit-${unit.dataset.unit}`);
  if (unit) choose(unit);
}

const MOVES = {
  ArrowRight: () => units[units.indexOf(current) + 1],
  ArrowLeft: () => units[units.indexOf(current) - 1],
  ArrowDown: () => onNextLine(1),
  ArrowUp: () => onNextLine(-1),
};

for (const unit of text.querySelectorAll("a.unit")) unit.tabIndex = unit === current ? 0 : -1;
text.addEventListener("mouseover", ({ target }) => mark("pointed", parts(target.closest("a.unit"))));
text.addEventListener("mouseleave", () => mark("pointed", []));
document.addEventListener("click", event => {
  const link = event.target.closest("a.unit, .close");
  if (!link) return;
  event.preventDefault();
  choose(link.matches(".unit") ? link : null);
});
document.addEventListener("keydown", event => {
  if (!current || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const isOpen = current.matches(".chosen");
  if (event.key === "Escape" && isOpen && !event.target.closest("form")) return choose(null);
  const starts = event.target === document.body && event.key === "ArrowRight";
  if (!(event.key in MOVES) || !(starts || text.contains(event.target))) return;
  event.preventDefault();
  choose((isOpen && MOVES[event.key]()) || current);
});
addEventListener("hashchange", restore);
restore();
