// <stx-buckling data-model="…">: the signature curve, the section at the pointed half-wavelength, and the member.
const BUCKLING_STYLE = `
  :host { display: grid; grid-template: "curve section" minmax(0, 1fr) "curve member" minmax(0, 1fr) / 3fr 2fr;
    width: 100%; height: 100%; color: var(--st-ink); }
  svg { width: 100%; height: 100%; min-width: 0; font-size: 16px; overflow: visible; user-select: none; }
  svg:focus:not(:focus-visible) { outline: none; }
  .curve { grid-area: curve; font-size: 13px; cursor: crosshair; touch-action: pan-y; }
  .section { grid-area: section; }
  .member { grid-area: member; cursor: grab; touch-action: none; }
  text { fill: currentColor; text-anchor: middle; }
  .faint { opacity: .7; font-size: .92em; }
  path { fill: none; stroke: currentColor; stroke-linejoin: round; stroke-linecap: round; }
  .grid { opacity: .15; }
  .dashed { opacity: .55; stroke-dasharray: 5 4; }
  .bold { stroke: var(--st-blue, #2563b0); stroke-width: 2.6; }
  circle { fill: currentColor; }
  .pointed { fill: #d9480f; }`;
const CURVE_BOX = { left: 58, right: 390, top: 12, bottom: 268 };
const HALF_WAVES = 3;
const SLICES = 8; // Of each half-wave, in the picture of the member.

class BucklingView extends HTMLElement {
  static observedAttributes = ["data-model"];

  constructor() {
    super();
    // A local or distortional point stays the pointed one as it moves; any other length stays as it is.
    Object.assign(this, { mode: 1, length: 0, yaw: 0.95, pitch: 0.35 });
    this.attachShadow({ mode: "open" }).innerHTML = `<style>${BUCKLING_STYLE}</style>
      <svg class="curve" viewBox="0 0 400 330" tabindex="0" role="slider"></svg>
      <svg class="section" viewBox="-95 -165 190 330" role="img"></svg>
      <svg class="member" viewBox="-150 -165 300 330" tabindex="0" role="img"></svg>`;
    [this.curve, this.section, this.member] = this.shadowRoot.querySelectorAll("svg");
    this.curve.onpointermove = this.curve.onpointerdown = ({ clientX, clientY }) => {
      const { x } = new DOMPoint(clientX, clientY).matrixTransform(this.curve.getScreenCTM().inverse());
      this.point(this.nearest((it) => Math.abs(this.across(it.L) - x) - (it.modes.length ? 4 : 0)));
    };
    this.member.onpointerdown = ({ pointerId }) => this.member.setPointerCapture(pointerId);
    this.member.onpointermove = (event) => event.buttons && this.turn(event.movementX / 90, event.movementY / 90);
    const arrows = (act) => (event) => {
      const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      if (!step) return;
      event.preventDefault();
      act(...step);
    };
    this.curve.onkeydown = arrows((x, y) => this.point(this.model.points[this.model.points.indexOf(this.pointed) + x - y]));
    this.member.onkeydown = arrows((x, y) => this.turn(x / 8, y / 8));
  }

  attributeChangedCallback() {
    this.model = JSON.parse(this.dataset.model);
    const [xs, ys] = [0, 1].map((axis) => this.model.nodes.map((node) => node[axis]));
    this.centre = [xs, ys].map((values) => (Math.min(...values) + Math.max(...values)) / 2);
    [this.wide, this.deep] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
    this.pointed = this.model.points.find((it) => it.modes.includes(this.mode));
    this.pointed ??= this.nearest((it) => Math.abs(Math.log(it.L / this.length)));
    this.draw();
  }

  nearest(distance) {
    return this.model.points.reduce((best, it) => (distance(it) < distance(best) ? it : best));
  }

  point(found) {
    if (!found || found === this.pointed) return;
    Object.assign(this, { pointed: found, mode: found.modes.at(-1), length: found.L });
    this.draw();
  }

  turn(yaw, pitch) {
    Object.assign(this, { yaw: this.yaw + yaw, pitch: Math.max(-1.5, Math.min(1.5, this.pitch + pitch)) });
    this.drawMember();
  }

  across(length) {
    const [{ points }, { left, right }] = [this.model, CURVE_BOX];
    return left + ((right - left) * Math.log(length / points[0].L)) / Math.log(points.at(-1).L / points[0].L);
  }

  // The nodes about the section's centre, moved by a share of the exaggerated shape.
  moved(share) {
    const [{ moves }, reach] = [this.pointed, (share * 0.1 * Math.max(this.wide, this.deep)) / 1000];
    return this.model.nodes.map((node, i) => node.map((at, axis) => at - this.centre[axis] + reach * moves[2 * i + axis]));
  }

  static path(points, look) {
    return `<path class="${look}" d="M${points.map((point) => point.map((at) => at.toFixed(1))).join("L")}"/>`;
  }

  static text(x, y, words, more = "") {
    return `<text x="${x}" y="${y}" ${more}>${words.replace(/&/g, "&amp;").replace(/</g, "&lt;")}</text>`;
  }

  draw() {
    this.drawCurve();
    this.drawSection();
    this.drawMember();
  }

  drawCurve() {
    const [{ model, pointed }, { path, text }, { left, right, top, bottom }] = [this, BucklingView, CURVE_BOX];
    const up = (stress) => bottom - ((bottom - top) * stress) / model.y.at(-1)[0];
    const level = (stress, look) => path([[left, up(stress)], [right, up(stress)]], look);
    const upright = (length, look) => path([[this.across(length), top], [this.across(length), bottom]], look);
    const disc = (it, radius, look) => `<circle class="${look}" cx="${this.across(it.L)}" cy="${Math.max(up(it.F), top)}" r="${radius}"/>`;
    const name = (it) => it.modes.map((mode) => model.modes[mode]).join(", ");
    this.curve.innerHTML = [
      `<clipPath id="axes"><rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}"/></clipPath>`,
      ...model.x.map(([at, words]) => upright(at, "grid") + text(this.across(at), bottom + 15, words, 'class="faint"')),
      ...model.y.map(([at, words]) => level(at, "grid") + text(left - 5, up(at) + 4, words, 'class="faint" style="text-anchor:end"')),
      level(model.yield, "dashed") + text(right - 10, up(model.yield) - 4, "Fy") + upright(pointed.L, "dashed"),
      `<g clip-path="url(#axes)">${path(model.points.map((it) => [this.across(it.L), Math.max(up(it.F), -1e4)]), "bold")}</g>`,
      ...model.points.filter(name).map((it) => disc(it, 4, "") + text(this.across(it.L), up(it.F) + 21, name(it))),
      disc(pointed, 5.5, "pointed"),
      text((left + right) / 2, bottom + 33, model.xTitle) + text((left + right) / 2, 322, model.point, 'class="faint"'),
      text(-(top + bottom) / 2, 13, model.yTitle, 'transform="rotate(-90)"'),
    ].join("");
    Object.assign(this.curve, { ariaLabel: model.xTitle, ariaValueNow: pointed.L, ariaValueText: pointed.text });
    this.caption = name(pointed);
  }

  drawSection() {
    const [{ path, text }, spare] = [BucklingView, 0.2 * Math.max(this.wide, this.deep)];
    const scale = Math.min(180 / (this.wide + spare), 270 / (this.deep + spare));
    const line = (share, look) => path(this.moved(share).map(([x, y]) => [scale * x, -scale * y - 20]), look);
    this.section.innerHTML = line(0, "dashed") + line(1, "bold") + text(0, 136, this.pointed.text) + text(0, 156, this.caption);
    this.section.ariaLabel = this.pointed.text;
  }

  // Shaded faces, the farthest first. Long waves are drawn short, or the section would be a speck.
  drawMember() {
    const size = Math.max(this.wide, this.deep);
    const waves = this.pointed.L < 1.5 * size ? HALF_WAVES : 1;
    const [length, count] = [Math.min(waves * this.pointed.L, 4.5 * size), HALF_WAVES * SLICES];
    const scale = 290 / Math.hypot(length, 1.2 * this.wide, 1.2 * this.deep);
    const [cy, sy, cp, sp] = [Math.cos(this.yaw), Math.sin(this.yaw), Math.cos(this.pitch), Math.sin(this.pitch)];
    const rings = Array.from({ length: count + 1 }, (_, i) => {
      const z = length * (i / count - 0.5);
      return this.moved(Math.sin((Math.PI * waves * i) / count)).map(([x, y]) => {
        const near = x * sy + z * cy;
        return [x * cy - z * sy, near * sp - y * cp, near * cp + y * sp].map((at) => scale * at);
      });
    });
    const faces = rings.slice(1).flatMap((ring, i) => ring.slice(1).map((node, j) => [rings[i][j], rings[i][j + 1], node, ring[j]]));
    const depth = (face) => face[0][2] + face[2][2];
    const shaded = faces.sort((a, b) => depth(a) - depth(b)).map((face) => {
      const [a, b] = [0, 1].map((k) => face[k + 2].map((at, axis) => at - face[k][axis]));
      const normal = [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
      const light = Math.abs(0.5 * normal[0] - 0.6 * normal[1] + 0.62 * normal[2]) / (Math.hypot(...normal) || 1);
      const colour = `hsl(212 42% ${Math.round(30 + 52 * light)}%)`;
      return `<polygon points="${face.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ")}" fill="${colour}" stroke="${colour}" stroke-width=".6"/>`;
    });
    const nearEnd = rings.at(cy > 0 ? -1 : 0).map(([x, y]) => [x, y]);
    this.member.innerHTML = `<g transform="translate(0,-15)">${shaded.join("")}${BucklingView.path(nearEnd, "")}</g>${BucklingView.text(0, 157, this.model.turn, 'class="faint"')}`;
    this.member.ariaLabel = this.model.turn;
  }
}

if (!customElements.get("stx-buckling")) customElements.define("stx-buckling", BucklingView);
