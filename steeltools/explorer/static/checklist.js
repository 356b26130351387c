// The list of a design's checks. In the app it also keeps the design's text in this browser.
const KEY = "steeltools.design";

function keep(model) {
  const stored = () => (localStorage.getItem(KEY) ?? "").slice(0, model.get("most") + 1);
  const guarded = (work) => () => {
    try {
      work();
    } catch {
      model.send({ act: "unkept" });
    }
  };
  const tell = guarded(() => model.send({ act: "kept", text: stored() }));
  // A change is written only over the text that it was made from, so one tab cannot undo another's work.
  const write = guarded(() => {
    const [was, text] = model.get("change");
    if (stored() === was) localStorage.setItem(KEY, text);
    else if (stored() !== text) model.send({ act: "clash", text: stored() });
  });
  model.on("change:change", write);
  model.on("reconnected", tell);
  window.addEventListener("storage", ({ key }) => key === KEY && tell());
  tell();
}

export default {
  initialize({ model }) {
    reconnectIfLate(model);
    if (model.get("most")) keep(model);
  },
  render({ model, el }) {
    const paint = () => {
      const { act, position } = el.contains(document.activeElement) ? document.activeElement.dataset : {};
      el.innerHTML = model.get("html");
      el.querySelector(`[data-act="${act}"][data-position="${position}"]`)?.focus();
    };
    const send = (control) =>
      control && model.send({ ...control.dataset, text: control.value, stamp: el.firstChild.dataset.stamp });
    el.onclick = ({ target }) => send(target.closest("button[data-act]"));
    el.onchange = ({ target }) => send(target);
    model.on("change:html", paint);
    paint();
  },
};
