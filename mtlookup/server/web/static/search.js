// The search box: Enter searches, completions appear while typing, and typing anywhere goes into it.

const form = document.querySelector(".search");
const box = form.elements.q;
const list = document.getElementById("completions");
const LONGEST_COMPLETED = 60;
let request = null;
let chosen = -1;
let typed = "";

function offer(texts) {
  list.replaceChildren(...texts.map((text, at) => {
    const option = Object.assign(document.createElement("li"), { id: `completion-${at}`, textContent: text });
    option.setAttribute("role", "option");
    return option;
  }));
  list.hidden = !texts.length;
  chosen = -1;
  box.removeAttribute("aria-activedescendant");
}

function dismiss() {
  request?.abort();
  offer([]);
}

async function complete() {
  typed = box.value;
  if (!typed.trim() || typed.length > LONGEST_COMPLETED || typed.includes("\n")) return dismiss();
  request?.abort();
  request = new AbortController();
  const query = new URLSearchParams({ q: typed, dir: form.elements.dir?.value ?? "" });
  try {
    const answer = await fetch(`/complete?${query}`, { signal: request.signal });
    offer(answer.ok ? await answer.json() : []);
  } catch (error) {
    if (error.name !== "AbortError") offer([]);
  }
}

// Past either end of the list, what was typed comes back.
function move(step) {
  const options = [...list.children];
  chosen = (chosen + 1 + step + options.length + 1) % (options.length + 1) - 1;
  options.forEach((option, at) => option.setAttribute("aria-selected", at === chosen));
  box.value = options[chosen]?.textContent ?? typed;
  box.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
}

function fit() {
  box.setCustomValidity([...box.value].length > box.dataset.limit ? box.dataset.tooLong : "");
  if (CSS.supports("field-sizing", "content")) return;
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight}px`;
}

function takeOver(event) {
  if (event.target.closest("input, textarea, select")) return false;
  box.focus();
  box.select();
  return true;
}

box.addEventListener("input", () => { fit(); complete(); });
box.addEventListener("blur", dismiss);
box.addEventListener("keydown", event => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.isComposing) return;
  if (event.key === "Enter" && !event.shiftKey) form.requestSubmit();
  else if (event.key === "Escape") dismiss();
  else if (step && !list.hidden) move(step);
  else return;
  event.preventDefault();
});

list.addEventListener("mousedown", event => event.preventDefault()); // the box keeps the focus
list.addEventListener("click", ({ target }) => {
  if (target === list) return;
  box.value = target.textContent;
  form.requestSubmit();
});

form.addEventListener("submit", dismiss);
form.addEventListener("formdata", ({ formData }) => formData.get("dir") || formData.delete("dir"));

// Arrow keys change a list's value on the way to the wanted one, so only a pointer's choice searches at once.
let isPointing = false;
form.addEventListener("pointerdown", () => { isPointing = true; });
form.addEventListener("keydown", () => { isPointing = false; });
form.elements.dir?.addEventListener("change", () => isPointing && box.value && form.requestSubmit());
form.querySelector(".swap")?.addEventListener("click", event => {
  event.preventDefault();
  form.elements.dir.value = event.currentTarget.dataset.direction;
  form.requestSubmit();
});

document.addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey || !/^[\p{L}\p{N}/]$/u.test(event.key)) return;
  if (takeOver(event) && event.key === "/") event.preventDefault();
});
document.addEventListener("paste", event => {
  if (!takeOver(event)) return;
  event.preventDefault();
  box.value = event.clipboardData.getData("text");
  fit();
});

// After Back, the box holds this view's query, and not the one that was typed to leave it.
addEventListener("pageshow", event => {
  if (event.persisted) form.reset();
  fit();
});
document.querySelector(".filter [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
