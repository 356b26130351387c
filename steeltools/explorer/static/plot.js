// One plotly graph, reused for every chart. plotly.js comes from the kernel, once for the whole page.
const LIBRARY = Symbol.for("steeltools.plotly");
const ARRIVED = "steeltools-plotly";
const MARGIN = { l: 54, r: 10, t: 6, b: 36 };
const LETTER = 5.9; // The mean width of a letter in a band's label, in pixels.

function installPlotly(bytes) {
  if (globalThis[LIBRARY]) return;
  // The bundle sets window.Plotly, which another library on the page may own.
  const [module, before] = [{ exports: {} }, window.Plotly];
  new Function("module", "exports", "define", new TextDecoder().decode(bytes))(module, module.exports);
  window.Plotly = before;
  globalThis[LIBRARY] = module.exports;
  dispatchEvent(new Event(ARRIVED));
}

function wrap(text, letters) {
  const lines = [];
  for (const word of text.split(" ")) {
    if (lines.length && lines.at(-1).length + word.length < letters) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

// A band's label wraps to the band's width. Where it cannot, it stands upright, and a sliver has none.
function fitLabel(note, layout, scale, height) {
  const band = layout.shapes.find((shape) => shape.type === "rect" && (shape.x0 + shape.x1) / 2 === note.x);
  if (!band) return note;
  const room = (band.x1 - band.x0) * scale;
  const level = wrap(note.text, room / LETTER);
  if (level.length < 3 && level.every((line) => line.length * LETTER <= room)) return { ...note, text: level.join("<br>") };
  const upright = wrap(note.text, height / LETTER);
  const visible = room > 13 * upright.length - 4;
  return { ...note, text: upright.join("<br>"), textangle: -90, y: 0, yanchor: "bottom", visible };
}

function extent(values) {
  const known = values.filter((value) => typeof value === "number");
  return [Math.min(...known), Math.max(...known)];
}

// Margins are fixed, so the axes stay still during a drag and plotly lays the graph out only once.
function arrange({ data, layout }, width, height) {
  const curves = data.filter((trace) => trace.mode === "lines" && trace.showlegend);
  const showlegend = curves.length > 1;
  // The legend lies over the plot, where a copy of the user's point would pass for a second one.
  if (data.at(-1)?.x?.length === 1) data.at(-1).showlegend = false;
  const margin = { ...MARGIN };
  const [xaxis, yaxis] = [layout.xaxis, layout.yaxis].map((axis) => {
    const title = { ...axis?.title, font: { size: 12 }, standoff: 3 };
    return { ...axis, title, automargin: false, tickfont: { size: 11 }, nticks: 7 };
  });
  let annotations = layout.annotations;
  const bands = (layout.shapes ?? []).filter((shape) => shape.type === "rect");
  if (bands.length) {
    const [left, right] = extent(data.flatMap((trace) => trace.x));
    const guides = layout.shapes.filter((shape) => shape.yref === "y").map((shape) => shape.y0);
    const [low, high] = extent([0, ...guides, ...data.flatMap((trace) => trace.y)]);
    xaxis.range = [left, right];
    yaxis.range ??= [low * 1.05, high + 0.24 * (high - low || 1)];
    const scale = (width - margin.l - margin.r) / (right - left);
    annotations = annotations.map((note) => fitLabel(note, layout, scale, height - margin.t - margin.b));
  }
  const corner = { x: 1, xanchor: "right", ...(bands.length ? { y: 0, yanchor: "bottom" } : { y: 1, yanchor: "top" }) };
  const legend = { ...corner, font: { size: 10 }, bgcolor: "rgba(0,0,0,0)" };
  // The user's zoom lasts until the axes show something else.
  const uirevision = `${xaxis.title.text} ${yaxis.title.text}`;
  return { ...layout, width, height, margin, xaxis, yaxis, annotations, showlegend, legend, uirevision };
}

// Most moves change nothing but the marked point, the last trace. Shifting its marker takes a fraction of a redraw.
// False if more has changed, if the axes would have to follow, or if plotly's workings are not as expected.
function shiftPoint(node, before, { data, layout }) {
  const rest = (traces, more) => JSON.stringify([traces.slice(0, -1), { ...traces.at(-1), x: 0, y: 0 }, more]);
  const [old, point] = [before?.data.at(-1), data.at(-1)];
  if (old?.x?.length !== 1 || point?.x?.length !== 1 || rest(before.data, before.layout) !== rest(data, layout)) return false;
  for (const axis of "xy") {
    const [low, high] = extent(data.slice(0, -1).flatMap((trace) => trace[axis]));
    if (![old, point].every(({ [axis]: [at] }) => at !== null && low <= at && at <= high)) return false;
  }
  const marker = [...node.querySelectorAll(".scatterlayer .point")].find((shape) => shape.__data__ === node.calcdata?.at(-1)[0]);
  const { xaxis, yaxis } = node._fullLayout ?? {};
  if (!marker || !xaxis?.c2p || !yaxis?.c2p) return false;
  const [x, y] = [point.x[0], point.y[0]];
  const [across, down] = [xaxis.c2p(x), yaxis.c2p(y)];
  if (!(across >= 0 && across <= xaxis._length && down >= 0 && down <= yaxis._length)) return false;
  for (const trace of [node.data.at(-1), node._fullData.at(-1)]) Object.assign(trace, { x: [x], y: [y] });
  Object.assign(marker.__data__, { x, y });
  marker.setAttribute("transform", `translate(${across},${down})`);
  return true;
}

class Graph {
  constructor(node, askForPlotly, pick) {
    this.clicked = ({ points: [point] }) => typeof point?.customdata === "string" && pick(point.customdata);
    Object.assign(this, { node, askForPlotly, figure: null, drawn: null, size: [0, 0], asked: false });
    this.redraw = () => {
      this.drawn = null;
      this.draw(this.figure);
    };
    addEventListener(ARRIVED, this.redraw);
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.size = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
      this.redraw();
    });
    this.observer.observe(node.parentElement);
  }

  draw(figure) {
    this.figure = figure;
    this.node.hidden = !figure;
    if (!figure || Math.min(...this.size) < 40) return;
    const plotly = globalThis[LIBRARY];
    if (plotly) {
      const before = this.drawn;
      this.drawn = figure;
      if (shiftPoint(this.node, before, figure)) return;
      const { data, layout } = structuredClone(figure);
      const config = { displayModeBar: false, showTips: false, typesetMath: false };
      plotly.react(this.node, data, arrange({ data, layout }, ...this.size), config);
      this.node.removeListener("plotly_click", this.clicked);
      this.node.on("plotly_click", this.clicked);
    } else if (!this.asked) {
      this.asked = true;
      // Explorers that open together let the first one ask.
      const wait = (globalThis[Symbol.for(ARRIVED)] ?? 0) - Date.now();
      if (wait <= 0) globalThis[Symbol.for(ARRIVED)] = Date.now() + 5000;
      setTimeout(() => globalThis[LIBRARY] || this.askForPlotly(), Math.max(wait, 0));
    }
  }

  dispose() {
    removeEventListener(ARRIVED, this.redraw);
    this.observer.disconnect();
    globalThis[LIBRARY]?.purge(this.node);
  }
}
