import { el, fill, keepingFocus, select } from "./dom.js";
import { problemList } from "./problems.js";

/** @returns {Corrections} */
const noCorrections = () => ({ tables: {}, columns: {}, cells: {} });

/** @param {Reading} reading */
const headersOf = ({ tables }) =>
  new Map(tables.flatMap(({ columns }) => columns.map(({ key, header }) => [key, header])));

/** Shows how sheets were read, and gathers the user's corrections to that. */
export class Review {
  corrections = noCorrections();
  demand = "";

  /** @type {Record<string, string>} the header that each corrected cell had then */
  headers = {};

  /** @type {Map<string, string>} the headers last shown, by their cells */
  #shown = new Map();

  /** @type {Map<string, boolean>} whether the user has opened or closed each table */
  #opened = new Map();

  /**
   * @param {HTMLElement} host
   * @param {Layout} layout
   * @param {() => void} onChange called when the sheets need reading again
   * @param {((problem: Problem) => void)} [goTo] where the cells can be edited in place
   */
  constructor(host, layout, onChange, goTo) {
    this.host = host;
    this.layout = layout;
    this.onChange = onChange;
    this.goTo = goTo;
  }

  /** @returns {Pick<StudyRequest, "corrections" | "options">} */
  request() {
    return { corrections: this.corrections, options: this.demand ? { demand: this.demand } : {} };
  }

  reset() {
    this.corrections = noCorrections();
    this.demand = "";
    this.headers = {};
    this.#opened.clear();
  }

  /**
   * Corrections go by cell, so one whose header has moved or changed would fall on another column.
   * @param {Reading} reading
   * @param {boolean} whole whether every sheet was read, so that a header that is not seen is gone
   * @returns {string[]} the headers whose corrections were dropped
   */
  dropOutdated(reading, whole) {
    const now = headersOf(reading);
    const outdated = Object.entries(this.headers).filter(
      ([key, was]) => (whole || now.has(key)) && now.get(key) !== was,
    );
    for (const [key] of outdated) {
      delete this.corrections.tables[key];
      delete this.corrections.columns[key];
      delete this.headers[key];
    }
    return outdated.map(([, was]) => was);
  }

  /** @param {Reading} reading */
  show(reading) {
    this.#shown = headersOf(reading);
    const corrected =
      this.demand !== "" || Object.values(this.corrections).some((changes) => Object.keys(changes).length > 0);
    const clear = () => {
      this.reset();
      this.onChange();
    };
    keepingFocus(this.host, () =>
      fill(
        this.host,
        el(
          "p",
          { className: "review-summary" },
          reading.summary
            ? `Read: ${reading.summary}`
            : "This cannot be used yet. Mend what is listed here, or change how the tables are read.",
        ),
        problemList(
          reading.problems,
          "fault",
          this.goTo ? { goTo: this.goTo } : { mend: (problem) => this.#cellInput(problem, reading) },
        ),
        this.#warnings(reading),
        reading.tables.length > 0 && this.#demandInput(),
        ...reading.tables.map((table) => this.#table(table, reading)),
        corrected && el("button", { type: "button", className: "quiet", onclick: clear }, "Clear my corrections"),
      ),
    );
  }

  /**
   * Many warnings are folded away while there are faults, which come first.
   * @param {Reading} reading
   */
  #warnings({ warnings, problems }) {
    const list = problemList(warnings, "warning", { goTo: this.goTo });
    const folded = problems.length > 0 && warnings.length > 2;
    return folded
      ? el("details", {}, el("summary", {}, `${warnings.length} notes on guesses and on what was left out`), list)
      : list;
  }

  #demandInput() {
    const input = el("input", { type: "number", step: "any", name: "demand", value: this.demand });
    input.onchange = () => {
      this.demand = input.value;
      this.onChange();
    };
    return el("p", {}, el("label", {}, "Or type one demand, in MW: ", input));
  }

  /**
   * A fault in a header is mended by the lists of columns instead.
   * @param {Problem} problem
   * @param {Reading} reading
   */
  #cellInput({ file, sheet, cell }, reading) {
    const key = `${file ?? ""}|${sheet ?? ""}|${cell}`;
    if (!cell || reading.tables.some((table) => table.columns.some((column) => column.key === key))) return null;
    const input = el("input", { name: `cell ${key}`, value: this.corrections.cells[key] ?? "", size: 12 });
    input.onchange = () => this.#correct("cells", { [key]: input.value });
    return el("label", { className: "mend" }, `Read ${cell} as `, input);
  }

  /**
   * @param {TableReading} table
   * @param {Reading} reading
   */
  #table(table, reading) {
    const place = table.sheet ? `${table.sheet}!${table.range}` : `${table.file}, ${table.range}`;
    const role = this.layout.roles.find(({ id }) => id === table.role)?.label ?? "";
    if (!table.key)
      return el(
        "p",
        { className: "review-table" },
        el("strong", {}, role),
        " ",
        el("span", { className: "muted" }, place),
      );
    const roles = this.layout.roles.filter(({ id }) => id !== "losses" && id !== "settings");
    const chooser = select(roles, table.role, { name: `table ${table.key}` });
    chooser.onchange = () => this.#correct("tables", { [table.key]: chooser.value });
    const needsLook =
      table.role !== "unused" && (!this.goTo || !reading.summary || table.columns.some((column) => column.guessed));
    const summary = el(
      "summary",
      {},
      el("strong", {}, role),
      " ",
      el("span", { className: "muted" }, `${place}, ${table.records} ${table.records === 1 ? "record" : "records"}`),
    );
    const details = el(
      "details",
      { className: "review-table", open: this.#opened.get(table.key) ?? needsLook },
      summary,
      el(
        "div",
        { className: "tools" },
        el("label", {}, el("span", { className: "unseen" }, `${place}: `), "This table is ", chooser),
        this.#swap(table),
      ),
      el(
        "div",
        { className: "review-columns" },
        ...(table.role === "availability" ? [] : table.columns).map((column) => this.#column(column)),
      ),
    );
    summary.onclick = () => void this.#opened.set(table.key, !details.open);
    return details;
  }

  /** @param {TableReading} table */
  #swap(table) {
    const [constant, quadratic] = ["constant", "quadratic"].map((field) =>
      table.columns.find((column) => column.field === field),
    );
    if (
      !constant ||
      !quadratic ||
      ![constant, quadratic].some((column) => column.guessed || column.key in this.corrections.columns)
    )
      return null;
    const onclick = () => this.#correct("columns", { [constant.key]: "quadratic", [quadratic.key]: "constant" });
    return el(
      "button",
      { type: "button", name: `swap ${table.key}`, onclick },
      `Swap ${[constant.header, quadratic.header].sort().join(" and ")}`,
    );
  }

  /** @param {ColumnReading} column */
  #column(column) {
    const fields = this.layout.fields.filter(({ id }) => id !== "undecided" || column.field === id);
    const chooser = select(fields, column.field, { name: `column ${column.key}` });
    chooser.onchange = () => this.#correct("columns", { [column.key]: chooser.value });
    return el(
      "label",
      { className: `review-column ${column.field}` },
      el(
        "span",
        {},
        el("strong", {}, column.header || "No header"),
        el("span", { className: "muted" }, ` ${column.cell} `),
        column.guessed && el("span", { className: "badge warn" }, "guess"),
      ),
      chooser,
      el("span", { className: "muted sample" }, column.sample),
    );
  }

  /**
   * @param {keyof Corrections} kind
   * @param {Record<string, string>} changes
   */
  #correct(kind, changes) {
    this.corrections = { ...this.corrections, [kind]: { ...this.corrections[kind], ...changes } };
    for (const key of Object.keys(changes)) {
      const header = this.#shown.get(key);
      if (header !== undefined) this.headers[key] = header;
    }
    this.onChange();
  }
}
