// The plane that zooms. uPlot draws the axes and tracks the pointer; the marks follow the rules of PlaneMarks.java.

const PICK_RADIUS = 9;
const ZOOM_STEP = 0.8;
const NARROWEST_SHARE = 1e-3;
const MOST_WRAPS = 20;
const DRAWING_ORDER = ["drop", "unnamed", "trust", "look"];

const numbers = (text) => (text ? text.split(" ").map(Number) : []);

class Plane {
  // The listener is told of a picked row, and of a change of zoom.
  constructor(figure, plotted, listener) {
    const data = plotted.dataset;
    this.listener = listener;
    this.period = Number(data.period);
    this.line = data.line ? data.line.split(",").map(numbers) : [];
    this.view = this.whole = { x: numbers(data.x), y: numbers(data.y) };
    this.matches = () => true;
    this.peaks = new Map([...plotted.content.children].map((item) => [item.dataset.row, this.read(item)]));
    this.layers = DRAWING_ORDER.map((symbol) => [...this.peaks.values()].filter((peak) => peak.symbol === symbol));
    this.symbols = new Map([...figure.querySelectorAll("[data-symbol]")].map((key) => {
      const path = key.querySelector("path");
      const [d, fill, stroke, width] = ["d", "fill", "stroke", "stroke-width"].map((name) => path.getAttribute(name));
      return [key.dataset.symbol, { path: new Path2D(d), fill, stroke, width, colour: fill === "none" ? stroke : fill }];
    }));
    this.ink = getComputedStyle(figure).color;
    this.holder = element("div", { id: "plane" });
    this.ring = element("div", { className: "ring", hidden: true });
    this.tip = element("div", { id: "tip", hidden: true });
    figure.prepend(this.holder);
    this.plot = new uPlot(this.options(data), [this.whole.x, this.whole.y], this.holder);
    this.plot.over.append(this.ring, this.tip);
    this.listen(this.plot.over);
    new ResizeObserver(() => this.holder.clientWidth > 0 && this.plot.setSize(this.size())).observe(this.holder);
  }

  read(item) {
    const { row, symbol, at, expected, compound, class: chemicalClass } = item.dataset;
    const [x, unwrapped] = numbers(at);
    const y = this.period ? unwrapped % this.period : unwrapped;
    return { row, symbol, x, y, unwrapped, expected: numbers(expected), compound, chemicalClass, item };
  }

  size() {
    return { width: this.holder.clientWidth, height: this.holder.clientHeight };
  }

  options(data) {
    const font = "12px system-ui, sans-serif";
    const axis = (label, size) => ({
      label, size, font, labelFont: font, labelSize: 18, stroke: this.ink,
      grid: { stroke: "#e8ebef", width: 1 },
      ticks: { stroke: "#66707c", width: 1, size: 4 },
      values: (plot, ticks) => ticks.map((tick) => String(Number(tick.toPrecision(8)))),
    });
    return {
      ...this.size(),
      padding: [8, 8, 0, 0],
      legend: { show: false },
      series: [{}, { paths: () => null, points: { show: false } }],
      scales: { x: { time: false, range: () => this.view.x }, y: { range: () => this.view.y } },
      axes: [axis(data.xTitle, 26), axis(data.yTitle, 42)],
      cursor: {
        x: false, y: false, points: { show: false },
        drag: { x: true, y: true, dist: 6, setScale: false },
        bind: {
          dblclick: () => () => this.zoom(this.whole),
          mousedown: (plot, target, select) => (event) => event.button === 0 && !event.shiftKey && select(event),
        },
      },
      hooks: { draw: [(plot) => this.draw(plot)], setSelect: [(plot) => this.zoomToBox(plot)] },
    };
  }

  listen(area) {
    const place = (event) => {
      const box = area.getBoundingClientRect();
      return [event.clientX - box.left, event.clientY - box.top];
    };
    area.addEventListener("mousemove", (event) => {
      if (event.buttons === 1 && event.shiftKey) {
        this.pan(event.movementX / area.clientWidth, event.movementY / area.clientHeight);
      }
      this.point(event.buttons === 0 ? this.nearest(...place(event)) : undefined, true);
    });
    area.addEventListener("mouseleave", () => this.point());
    area.addEventListener("click", (event) => event.shiftKey || this.listener.picked(this.nearest(...place(event))?.row));
    area.addEventListener("wheel", (event) => {
      // The wheel still scrolls the page where it could not zoom out, or while the plane is partly out of sight.
      const scrolls = (event.deltaY > 0 && !this.isZoomed()) || area.getBoundingClientRect().top < 0;
      if (event.deltaY !== 0 && !scrolls) {
        event.preventDefault();
        this.zoomAbout(...place(event), ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 40)));
      }
    }, { passive: false });
  }

  isZoomed() {
    return this.view.x !== this.whole.x || this.view.y !== this.whole.y;
  }

  inView(peak) {
    const within = (value, [from, to]) => value >= from && value <= to;
    return within(peak.x, this.view.x) && within(peak.y, this.view.y);
  }

  zoom(view) {
    const fit = ([from, to], whole) => {
      const span = Math.max(to - from, NARROWEST_SHARE * (whole[1] - whole[0]));
      const start = Math.max(whole[0], Math.min(from, whole[1] - span));
      return span >= 0.999 * (whole[1] - whole[0]) ? whole : [start, start + span];
    };
    this.view = { x: fit(view.x, this.whole.x), y: fit(view.y, this.whole.y) };
    this.plot.batch(() => ["x", "y"].forEach((name) => {
      this.plot.setScale(name, { min: this.view[name][0], max: this.view[name][1] });
    }));
    this.point();
    this.listener.zoomed();
  }

  zoomToBox(plot) {
    const { left, top, width, height } = plot.select;
    plot.setSelect({ width: 0, height: 0 }, false);
    if (width > 0 && height > 0) {
      this.zoom({
        x: [left, left + width].map((place) => plot.posToVal(place, "x")),
        y: [top + height, top].map((place) => plot.posToVal(place, "y")),
      });
    }
  }

  zoomAbout(left, top, factor) {
    const scaled = (name, place) => {
      const centre = this.plot.posToVal(place, name);
      return this.view[name].map((end) => centre + factor * (end - centre));
    };
    this.zoom({ x: scaled("x", left), y: scaled("y", top) });
  }

  // By shares of the view's width and height.
  pan(right, down) {
    const moved = ([from, to], share) => [from + share * (to - from), to + share * (to - from)];
    this.zoom({ x: moved(this.view.x, -right), y: moved(this.view.y, down) });
  }

  place(peak) {
    return [this.plot.valToPos(peak.x, "x"), this.plot.valToPos(peak.y, "y")];
  }

  nearest(left, top) {
    let found;
    let least = PICK_RADIUS;
    for (const peak of this.layers.flat()) {
      const [x, y] = this.place(peak);
      const distance = Math.hypot(x - left, y - top);
      if (distance <= least && this.matches(peak.row) && this.inView(peak)) {
        [found, least] = [peak, distance];
      }
    }
    return found;
  }

  // Rings a peak that is under the pointer, here or in a table.
  point(peak, withTip) {
    this.ring.hidden = !peak || !this.inView(peak);
    this.tip.hidden = this.ring.hidden || !withTip;
    if (!this.ring.hidden) {
      const [x, y] = this.place(peak);
      const area = this.plot.over;
      this.ring.style.translate = `${x}px ${y}px`;
      this.tip.textContent = peak.item.textContent;
      const left = Math.max(0, Math.min(x + 14, area.clientWidth - this.tip.offsetWidth));
      const top = y > area.clientHeight / 2 ? y - 14 - this.tip.offsetHeight : y + 14;
      this.tip.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
    }
  }

  select(row) {
    this.selected = this.peaks.get(row);
    this.plot.redraw(false);
  }

  filter(matches) {
    this.matches = matches;
    this.plot.redraw(false);
  }

  draw(plot) {
    const { ctx: pen, bbox: box } = plot;
    const scale = pen.canvas.width / plot.width;
    const at = (x, y) => [plot.valToPos(x, "x", true) / scale, plot.valToPos(y, "y", true) / scale];
    pen.save();
    pen.clip(new Path2D(`M${box.left} ${box.top}h${box.width}v${box.height}h${-box.width}z`));
    pen.scale(scale, scale);
    this.stroke(pen, "#009e73", 1, () => this.line.forEach((corner) => pen.lineTo(...at(...corner))));
    for (const matching of [false, true]) {
      pen.globalAlpha = matching ? 1 : 0.12;
      this.layers.flat()
        .filter((peak) => this.inView(peak) && this.matches(peak.row) === matching)
        .forEach((peak) => this.mark(pen, peak.symbol, ...at(peak.x, peak.y)));
    }
    if (this.selected) {
      this.drawSelection(pen, at, this.selected);
    }
    pen.restore();
  }

  mark(pen, symbol, x, y) {
    const { path, fill, stroke, width } = this.symbols.get(symbol);
    pen.translate(x, y);
    if (fill !== "none") {
      pen.fillStyle = fill;
      pen.fill(path);
    }
    pen.strokeStyle = stroke;
    pen.lineWidth = width;
    pen.stroke(path);
    pen.translate(-x, -y);
  }

  stroke(pen, colour, width, trace) {
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.beginPath();
    trace();
    pen.stroke();
  }

  drawSelection(pen, at, selected) {
    const shares = (peak, group) => selected[group] !== "" && peak[group] === selected[group];
    for (const peak of this.peaks.values()) {
      const namesake = shares(peak, "compound");
      if (peak !== selected && (namesake || (peak.symbol === "trust" && shares(peak, "chemicalClass")))) {
        this.stroke(pen, this.symbols.get(peak.symbol).colour, 1, () => this.traceExpected(pen, at, peak, namesake));
        this.stroke(pen, "#a3a9b0", 0.8, () => pen.arc(...at(peak.x, peak.y), 6.5, 0, 2 * Math.PI));
      }
    }
    this.stroke(pen, this.ink, 1.6, () => this.traceExpected(pen, at, selected, true));
    this.stroke(pen, this.ink, 1.8, () => pen.arc(...at(selected.x, selected.y), 9, 0, 2 * Math.PI));
  }

  // The line to a peak's expected position and the ellipse there, once for each period that they reach into.
  traceExpected(pen, at, peak, withEllipse) {
    if (peak.expected.length === 0) {
      return;
    }
    const [x, y, radiusX, radiusY] = peak.expected;
    const wrap = (height) => (this.period ? Math.floor(height / this.period) : 0);
    const first = wrap(Math.max(0, Math.min(peak.unwrapped, y - radiusY)));
    const last = Math.min(wrap(Math.max(peak.unwrapped, y + radiusY)), first + MOST_WRAPS);
    for (let wraps = first; wraps <= last; wraps++) {
      const shift = wraps * this.period;
      const centre = at(x, y - shift);
      const corner = at(x + radiusX, y - shift - radiusY);
      pen.moveTo(...at(peak.x, peak.unwrapped - shift));
      pen.lineTo(...centre);
      if (withEllipse) {
        pen.moveTo(corner[0], centre[1]);
        pen.ellipse(...centre, corner[0] - centre[0], corner[1] - centre[1], 0, 0, 2 * Math.PI);
      }
    }
  }
}
