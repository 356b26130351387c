// A combobox that searches in the browser and builds only the entries near the visible ones.
const PAGE = 80;
const LINKS = "a con de del el en la las los of para por the un una y".split(" ");
let made = 0;

const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("×", "x");
const squeeze = (text) => fold(text).replace(/\s+/g, "");

function index(options) {
  return options.map((option) => {
    const [value, title, detail, tiers = [], filters = [], standing] = typeof option === "string" ? [option, option, ""] : option;
    const places = tiers.map((_, tier) => tiers.slice(0, tier + 1).join(" "));
    return { value, title, detail, filters, standing, places, key: squeeze(title), words: fold(title) };
  });
}

// A clause is matched from its start and by whole numbers, so that 5.2 finds 5.2.1 but neither 15.2 nor 5.21.
function matcher(word) {
  const singular = word.replace(/(?<=\w{4})e?s$/, "");
  if (!/^[a-z]?\.?\d+\.[\d.]*$/.test(word)) return (text) => text.includes(singular);
  const clause = new RegExp(`(?<![\\d.])${word.replace(/\.$/, "").replaceAll(".", "\\.")}(?!\\d)`);
  return (text) => clause.test(text);
}

// Names: the exact one, those that start with the text, those with its words. Checks: as in standards/_search.py.
function search(entries, text) {
  const key = squeeze(text);
  const words = fold(text).split(/\s+/).filter(Boolean);
  const telling = words.filter((word) => !LINKS.includes(word));
  const tests = (telling.length ? telling : words).map(matcher);
  const found = Array.from({ length: 12 }, () => []);
  for (const entry of entries) {
    if (!entry.detail) {
      if (entry.key === key) found[0].push(entry);
      else if (entry.key.startsWith(key)) found[1].push(entry);
      else if (words.every((word) => entry.words.includes(word))) found[2].push(entry);
      continue;
    }
    const tier = entry.places.findIndex((place) => tests.every((test) => test(place)));
    if (tier >= 0) found[(tier === 3 ? 6 : tier) + 3 * (entry.standing === "clause")].push(entry);
  }
  return found.flat();
}

// A row of buttons for each kind of filter. One that would leave nothing to show is disabled.
function filterRows(entries, matching, chosen) {
  return (entries[0]?.filters ?? []).map((_, kind) => {
    const rest = matching.filter((entry) => passes(entry, chosen.map((name, at) => (at === kind ? null : name))));
    const left = new Set(rest.map((entry) => entry.filters[kind]));
    const row = document.createElement("div");
    for (const name of new Set(entries.map((entry) => entry.filters[kind]).filter(Boolean))) {
      const button = Object.assign(document.createElement("button"), { textContent: name, tabIndex: -1 });
      button.dataset.kind = kind;
      button.setAttribute("aria-pressed", chosen[kind] === name);
      button.disabled = !left.has(name) && chosen[kind] !== name;
      row.append(button);
    }
    return row;
  });
}

const passes = (entry, chosen) => chosen.every((name, kind) => !name || entry.filters[kind] === name);

function render({ model, el }) {
  const id = `st-picker-${Date.now()}-${made++}`;
  el.classList.add("stx-picker");
  el.innerHTML = `<input type="text" role="combobox" aria-autocomplete="list" aria-expanded="false"
    aria-controls="${id}" autocomplete="off" spellcheck="false" data-lm-suppress-shortcuts="true">
    <div class="stx-options" id="${id}" role="listbox" popover="manual" tabindex="-1"></div>
    <div class="stx-filters" popover="manual"></div>`;
  const [input, list, filters] = el.children;
  let picked = [];
  let entries = [], found = [], first = 0, last = 0, active = -1, open = false, edited = false;

  function show() {
    const value = model.get("value");
    input.value = entries.find((entry) => entry.value === value)?.title ?? value;
    el.dataset.value = value;
    input.placeholder = model.get("placeholder");
    input.setAttribute("aria-label", model.get("description"));
    edited = false;
  }

  function line(position) {
    const entry = found[position];
    const node = Object.assign(document.createElement("div"), { id: `${id}-${position}`, textContent: entry.title });
    node.setAttribute("role", "option");
    node.dataset.position = position;
    if (entry.detail) node.append(Object.assign(document.createElement("small"), { textContent: entry.detail }));
    return node;
  }

  const lines = (from, to) => Array.from({ length: to - from }, (_, offset) => line(from + offset));

  function grow(upwards) {
    if (upwards && first > 0) {
      const [from, height, top] = [Math.max(first - PAGE, 0), list.scrollHeight, list.scrollTop];
      list.prepend(...lines(from, first));
      list.scrollTop = top + list.scrollHeight - height;
      first = from;
    } else if (!upwards && last < found.length) {
      const to = Math.min(last + PAGE, found.length);
      list.append(...lines(last, to));
      last = to;
    }
  }

  function activate(position, centre) {
    list.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    active = position;
    input.removeAttribute("aria-activedescendant");
    if (position < 0) return;
    if (position < first || position >= last) grow(position < first);
    const node = list.children[position - first];
    node.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", node.id);
    const [top, room] = [node.offsetTop, list.clientHeight - node.offsetHeight];
    list.scrollTop = centre ? top - room / 2 : Math.min(Math.max(list.scrollTop, top - room), top);
  }

  function place() {
    const box = input.getBoundingClientRect();
    const [below, above] = [innerHeight - box.bottom, box.top];
    const up = below < 180 && above > below;
    const wide = filters.children.length > 0;
    const width = wide ? Math.min(Math.max(box.width, 680), innerWidth - 16) : box.width;
    const left = wide ? Math.min(box.left, innerWidth - width - 8) : box.left;
    const at = (gap) => ({
      left: `${left}px`,
      width: `${width}px`,
      top: up ? "auto" : `${box.bottom + gap}px`,
      bottom: up ? `${innerHeight - box.top + gap}px` : "auto",
    });
    Object.assign(filters.style, at(2));
    const taken = filters.offsetHeight;
    const room = Math.min((up ? above : below) - 12 - taken, wide ? 520 : 380);
    Object.assign(list.style, at(2 + taken), { maxHeight: `${Math.max(room, 90)}px` });
  }

  function unfold() {
    const matching = edited ? search(entries, input.value) : entries;
    found = matching.filter((entry) => passes(entry, picked));
    const asked = (edited && input.value.trim()) || picked.some(Boolean);
    if (!asked && entries[0]?.standing) found = found.filter((entry) => entry.standing === "task");
    filters.replaceChildren(...filterRows(entries, matching, picked));
    if (!open && filters.children.length) filters.showPopover();
    const chosen = edited ? -1 : found.findIndex((entry) => entry.value === model.get("value"));
    first = Math.max(chosen - PAGE / 2, 0);
    last = Math.min(first + PAGE, found.length);
    list.replaceChildren(...lines(first, last));
    list.dataset.empty = model.get("no_match");
    place();
    if (!open) list.showPopover();
    input.setAttribute("aria-expanded", (open = true));
    list.scrollTop = 0;
    // Free text is never completed unasked: W14X9 must not turn into W14X99.
    activate(edited && found.length && !model.get("free") ? 0 : chosen, true);
  }

  function close() {
    if (open) list.hidePopover();
    if (open && filters.children.length) filters.hidePopover();
    input.setAttribute("aria-expanded", (open = false));
  }

  function commit(entry) {
    if (entry || (edited && model.get("free"))) {
      model.set("value", entry ? entry.value : input.value.trim());
      model.save_changes();
    }
    close();
    show();
  }

  input.addEventListener("click", () => {
    if (open) return;
    if (!edited) input.select();
    unfold();
  });
  input.addEventListener("input", () => {
    edited = true;
    unfold();
  });
  input.addEventListener("blur", () => commit(null));
  input.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && !open) unfold();
    else if (move) activate(Math.min(Math.max(active + move, 0), found.length - 1));
    else if (event.key === "Enter") commit(open ? found[active] : null);
    else if (event.key === "Escape") {
      close();
      show();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  });
  for (const part of [list, filters]) {
    part.addEventListener("mousedown", (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
  }
  filters.addEventListener("click", ({ target }) => {
    const kind = target.dataset.kind;
    if (kind === undefined) return;
    picked[kind] = picked[kind] === target.textContent ? null : target.textContent;
    unfold();
  });
  list.addEventListener("click", (event) => {
    const node = event.target.closest("[role=option]");
    if (node) commit(found[node.dataset.position]);
  });
  list.addEventListener("scroll", () => {
    if (list.scrollTop < 100) grow(true);
    if (list.scrollTop + list.clientHeight > list.scrollHeight - 100) grow(false);
  });
  const follow = (event) => open && event.target !== list && place();
  addEventListener("scroll", follow, true);

  function load() {
    entries = index(model.get("options"));
    picked = [];
    show();
  }
  model.on("change:options", load);
  for (const name of ["value", "placeholder", "description"]) model.on(`change:${name}`, show);
  load();
  return () => removeEventListener("scroll", follow, true);
}

export default { initialize: ({ model }) => void reconnectIfLate(model), render };
