// Sorts the tables, and shows long ones a page at a time. Each entry of a table is a tbody.

// Laying out thousands of rows takes seconds. report.css hides the rest by the same number while the page loads.
const PAGE_SIZE = 200;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

class Table {
  constructor(table) {
    this.table = table;
    this.entries = [...table.querySelectorAll("tbody")];
    this.wanted = () => true;
    this.count = element("span");
    this.back = element("button", { onclick: () => this.turn(-1) }, "Previous");
    this.next = element("button", { onclick: () => this.turn(1) }, "Next");
    this.pager = element("p", { className: "pager" }, this.count, this.back, this.next);
    table.parentElement.after(this.pager);
    [...table.tHead.rows[0].cells].forEach((heading, column) => {
      heading.append(element("button", { title: "Click to sort" }, ...heading.childNodes));
      heading.addEventListener("click", () => this.sort(heading, column));
    });
    this.filter(this.wanted);
  }

  filter(wanted) {
    this.wanted = wanted;
    this.matching = this.entries.filter(wanted);
    this.show(0);
  }

  // Empty cells go last in either direction.
  sort(heading, column) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    this.table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    // "<0.01" sorts just before 0.01, and ">0.99" just after 0.99.
    const number = (text) => text.replace(/[<>]/, "") * ({ "<": 0.999, ">": 1.001 }[text[0]] ?? 1);
    const compare = heading.matches(".number, .row")
      ? (a, b) => number(a) - number(b)
      : new Intl.Collator("en", { numeric: true }).compare;
    this.entries = this.entries
      .map((entry) => [entry.rows[0].cells[column].textContent, entry])
      .sort(([a], [b]) => (a === "" || b === "" ? (a === "") - (b === "") : sign * compare(a, b)))
      .map(([, entry]) => entry);
    this.filter(this.wanted);
  }

  show(page) {
    const total = this.matching.length;
    const from = page * PAGE_SIZE;
    const to = Math.min(from + PAGE_SIZE, total);
    this.page = page;
    this.fill(this.matching.slice(from, to));
    const filtered = total < this.entries.length;
    const paged = total > PAGE_SIZE;
    this.count.textContent = (paged ? `${from + 1} to ${to} of ${total}. ` : "")
      + (filtered ? `The filter or the zoom hides ${this.entries.length - total}.` : "");
    this.back.disabled = page === 0;
    this.next.disabled = to === total;
    this.back.hidden = this.next.hidden = !paged;
    this.pager.hidden = !paged && !filtered;
  }

  fill(entries) {
    const content = document.createDocumentFragment();
    [this.table.tHead, ...entries].forEach((part) => content.append(part));
    this.table.replaceChildren(content);
  }

  turn(pages) {
    this.show(this.page + pages);
    this.table.tBodies[0].scrollIntoView({ block: "nearest" });
  }

  // Turns to the page that has an entry.
  reveal(entry) {
    const page = Math.floor(this.matching.indexOf(entry) / PAGE_SIZE);
    if (page >= 0 && page !== this.page) {
      this.show(page);
    }
  }
}

const tables = [...document.querySelectorAll("table")].map((table) => new Table(table));

// Paper gets every row and every section, whatever is filtered or folded on the screen.
let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  folded.forEach((section) => (section.open = true));
  tables.forEach((table) => table.fill(table.entries));
});
addEventListener("afterprint", () => {
  folded.forEach((section) => (section.open = false));
  tables.forEach((table) => table.show(table.page));
});
