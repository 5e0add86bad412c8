// Links the plane with the tables of peaks: they share one selection, one filter and one zoom.

const rowOf = (entry) => entry.firstElementChild.firstElementChild.textContent;

class Overview {
  constructor(pane, plotted) {
    this.tables = tables.filter(({ table }) => table.querySelector("th.row"));
    this.entries = new Map();
    for (const table of this.tables) {
      table.entries.forEach((entry) => this.entries.set(rowOf(entry), [...this.places(rowOf(entry)), { table, entry }]));
      this.listen(table.table);
    }
    this.lists = [...pane.children].map((section) => this.list(section));
    this.search = element("input", {
      id: "filter", type: "search", placeholder: "Filter by name, verdict or row", ariaLabel: "Filter",
      oninput: () => this.filter(),
    });
    this.reset = element("button", { id: "reset", hidden: true, onclick: () => this.showAll() }, "Show all");
    pane.before(
      element("div", { className: "controls" }, this.search, this.reset),
      element("div", { className: "tabs" }, ...this.lists.map((list) => list.tab)));
    pane.tabIndex = 0;
    pane.addEventListener("keydown", (event) => this.step(event));
    this.pane = pane;
    this.matches = () => true;
    this.plane = plotted && new Plane(plotted.previousElementSibling, plotted, {
      picked: (row) => this.pick(row),
      zoomed: () => this.update(),
    });
    this.update();
  }

  list(section) {
    const count = element("b");
    const list = { section, count, table: this.tables.find(({ table }) => section.contains(table)) };
    list.tab = element("button", { onclick: () => this.open(list) }, section.querySelector("h2").textContent, count);
    return list;
  }

  listen(table) {
    const row = (event) => {
      const entry = event.target.closest("tbody");
      return entry ? rowOf(entry) : undefined;
    };
    table.addEventListener("click", (event) => row(event) && this.select(row(event)));
    table.addEventListener("mouseover", (event) => this.plane?.point(this.plane.peaks.get(row(event))));
    table.addEventListener("mouseleave", () => this.plane?.point());
  }

  // The entries of a row of the peak table, each with the table that it is in.
  places(row) {
    return this.entries.get(row) ?? [];
  }

  open(chosen) {
    if (chosen !== this.current) {
      this.current = chosen;
      this.lists.forEach((list) => {
        list.section.classList.toggle("closed", list !== chosen);
        list.tab.ariaPressed = list === chosen;
      });
      this.pane.scrollTop = 0;
    }
  }

  select(row) {
    this.places(this.selected).forEach(({ entry }) => entry.classList.remove("selected"));
    this.selected = row;
    this.places(row).forEach(({ table, entry }) => {
      entry.classList.add("selected");
      table.reveal(entry);
    });
    this.plane?.select(row);
  }

  // Selects a row, and brings it into view in its list.
  pick(row) {
    this.select(row);
    for (const { table, entry } of this.places(row)) {
      const list = this.lists.find((one) => one.table === table);
      if (list) {
        this.open(list);
        entry.scrollIntoView({ block: "nearest" });
      }
    }
  }

  step(event) {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const entries = this.current.table.matching;
    const next = by && entries[entries.findIndex((entry) => entry.matches(".selected")) + by];
    if (next) {
      event.preventDefault();
      this.pick(rowOf(next));
    }
  }

  // A peak matches if that is its row, or if every word is in its names, its pile or its verdict.
  filter() {
    const text = this.search.value.trim().toLowerCase();
    const words = text.split(/\s+/);
    this.texts ??= new Map([...this.entries].map(([row, places]) => [row, places
      .flatMap(({ entry }) => [...entry.querySelectorAll(".name, .plain")].map((cell) => cell.textContent))
      .join("\n").toLowerCase()]));
    const isRow = this.entries.has(text);
    this.matches = (row) => (isRow ? row === text : words.every((word) => this.texts.get(row).includes(word)));
    this.plane?.filter(this.matches);
    this.update();
  }

  showAll() {
    this.search.value = "";
    this.plane?.zoom(this.plane.whole);
    this.filter();
  }

  update() {
    const zoomed = this.plane?.isZoomed();
    const inView = (row) => !zoomed || (this.plane.peaks.has(row) && this.plane.inView(this.plane.peaks.get(row)));
    const shown = new Set([...this.entries]
      .filter(([row]) => this.matches(row) && inView(row))
      .flatMap(([, places]) => places.map(({ entry }) => entry)));
    this.tables.forEach((table) => table.filter((entry) => shown.has(entry)));
    this.reset.hidden = !zoomed && this.search.value === "";
    this.lists.forEach(({ table, count }) => {
      count.textContent = (this.reset.hidden ? "" : `${table.matching.length} of `) + table.entries.length;
    });
    const candidates = [this.current, ...this.lists].filter(Boolean);
    this.open(candidates.find((list) => list.table.matching.length > 0) ?? candidates[0]);
  }
}

const overview = new Overview(document.querySelector(".lists"), document.getElementById("plotted"));
document.body.classList.add("linked");
