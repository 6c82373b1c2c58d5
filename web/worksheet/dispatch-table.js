import { el } from "../shared/dom.js";
import { change, figure } from "../shared/format.js";
import { problemList } from "../shared/problems.js";

/** Beyond this, a table is slower to lay out than it is useful. */
const MOST_ROWS = 2000;

/**
 * @template Item
 * @typedef {{title: string, cell: (item: Item) => Node | string, words?: boolean, total?: string}} Column
 */

/**
 * @template Item
 * @param {string} name
 * @param {Item[]} items
 * @param {(Column<Item> | false)[]} wanted the first heads each row
 * @param {(item: Item) => string} [rowClass]
 */
function table(name, items, wanted, rowClass = () => "") {
  const columns = wanted.filter((column) => column !== false);
  /** @type {(content: (column: Column<Item>) => Node | string, className?: string) => HTMLElement} */
  const row = (content, className = "") =>
    el(
      "tr",
      { className },
      ...columns.map((column, k) =>
        k === 0
          ? el("th", { scope: "row" }, content(column))
          : el("td", { className: column.words ? "words" : "" }, content(column)),
      ),
    );
  const figures = el(
    "table",
    { className: "figures" },
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        ...columns.map(({ title, words }) => el("th", { scope: "col", className: words ? "words" : "" }, title)),
      ),
    ),
    el("tbody", {}, ...items.slice(0, MOST_ROWS).map((item) => row((column) => column.cell(item), rowClass(item)))),
    columns[0].total !== undefined &&
      el(
        "tfoot",
        {},
        row((column) => column.total ?? ""),
      ),
  );
  const rest =
    items.length > MOST_ROWS &&
    el(
      "p",
      { className: "muted" },
      `The workbook and the CSV have the other ${figure(items.length - MOST_ROWS, 0)} units.`,
    );
  return el("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: name }, figures, rest);
}

/**
 * A unit's output against its limits and zones, on a scale from 0 to its maximum.
 * @param {UnitView} unit
 * @param {UnitFigures} figures
 */
function loading({ min, max, zones }, figures) {
  const low = Math.min(0, min);
  /** @param {number} output */
  const percent = (output) => Math.max(0, Math.min(100, (100 * (output - low)) / (Math.max(0, max) - low || 1)));
  /** @type {(className: string, from: number, to?: number) => HTMLElement} */
  const stretch = (className, from, to) => {
    const part = el("span", { className });
    part.style.left = `${percent(Math.min(from, to ?? from))}%`;
    if (to !== undefined) part.style.width = `${Math.abs(percent(to) - percent(from))}%`;
    return part;
  };
  const words = [
    `Limits ${figure(min, 1)} to ${figure(figures.max, 1)} MW`,
    ...zones.map(([from, to]) => `prohibited ${from} to ${to}`),
  ].join("; ");
  const parts = [
    stretch("range", min, Math.max(min, figures.max)),
    ...zones.map(([from, to]) => stretch("zone", from, to)),
    stretch("output", 0, figures.output),
    stretch("minimum", min),
  ];
  return el("div", { className: "loading", role: "img", ariaLabel: words, title: words }, ...parts);
}

/**
 * @param {UnitView[]} units
 * @param {PeriodView} period
 */
export function dispatchTable(units, period) {
  const rows = units.map((unit, k) => ({ unit, now: period.units[k] }));
  return table(
    "Dispatch",
    rows,
    [
      { title: "Unit", cell: ({ unit }) => unit.name, total: "Total" },
      { title: "Output (MW)", cell: ({ now }) => figure(now.output), total: figure(period.output) },
      { title: "Min", cell: ({ unit }) => figure(unit.min, 1) },
      { title: "Loading", cell: ({ unit, now }) => loading(unit, now), words: true },
      { title: "Max", cell: ({ now }) => figure(now.max, 1) },
      rows.some(({ now }) => now.fuel) && { title: "Fuel", cell: ({ now }) => now.fuel ?? "", words: true },
      { title: "Cost ($)", cell: ({ now }) => figure(now.cost), total: figure(period.cost) },
      { title: "Average ($/MWh)", cell: ({ now }) => figure(now.average) },
      { title: "Incremental ($/MWh)", cell: ({ now }) => figure(now.incremental) },
      period.units[0].penaltyFactor !== null && {
        title: "Penalty factor",
        cell: ({ now }) => figure(now.penaltyFactor, 4),
      },
      { title: "Why it is there", cell: ({ now }) => now.reason, words: true },
    ],
    ({ now }) => (now.marginal ? "marginal" : ""),
  );
}

/**
 * Each period's outputs, for the units that the schedule's chart names.
 * @param {ResultView} view
 * @param {number} from the first period shown, counted from 0
 * @param {number} count
 */
export function scheduleTable({ demand, prices, stack }, from, count) {
  /** @type {(title: string, values: Figure[], decimals: number) => Column<number>} */
  const column = (title, values, decimals) => ({ title, cell: (t) => figure(values[t], decimals) });
  return table(
    "Schedule",
    Array.from({ length: count }, (_, k) => from + k),
    [
      { title: "Period", cell: (t) => String(t + 1) },
      column("Demand (MW)", demand, 1),
      ...stack.map(({ name, output }) => column(name, output, 1)),
      column("Marginal cost ($/MWh)", prices, 2),
    ],
  );
}

/**
 * @param {Pin} pin
 * @param {ResultView} view
 * @returns {Problem[]}
 */
function cautions(pin, view) {
  const unlike = pin.hours && view.hours && Math.abs(pin.hours - view.hours) > 1e-6;
  return [
    unlike &&
      `The pinned result covers ${figure(pin.hours ?? null)} h, and this one ${figure(view.hours ?? null)} h, so their costs do not compare.`,
    (pin.proven === false || view.status !== "optimal") &&
      "Not both results are proven, so a small change may come from the search and not from the study.",
  ].flatMap((message) => (message ? [{ message }] : []));
}

/**
 * The change from a pinned result, for the units that changed, largest first.
 * @param {Pin} pin
 * @param {ResultView} view
 */
export function comparison(pin, view) {
  const none = { energy: 0, cost: 0 };
  const [before, after] = [pin.units, view.units].map((units) => new Map(units.map((unit) => [unit.name, unit])));
  const rows = [...new Set([...after.keys(), ...before.keys()])]
    .map((name) => ({ name, was: before.get(name) ?? none, is: after.get(name) ?? none }))
    .filter(({ was, is }) => Math.abs(is.energy - was.energy) >= 0.005 || Math.abs(is.cost - was.cost) >= 0.005)
    .sort((a, b) => Math.abs(b.is.cost - b.was.cost) - Math.abs(a.is.cost - a.was.cost));
  if (rows.length === 0)
    return el(
      "p",
      { className: "muted" },
      "This is the same as the pinned result. Change a fuel price, a status or the demand, and solve again.",
    );
  const difference = view.totalCost - pin.totalCost;
  const share = pin.totalCost === 0 ? "" : ` (${figure((100 * Math.abs(difference)) / Math.abs(pin.totalCost))}%)`;
  const [wasEnergy, isEnergy] = [pin.units, view.units].map((units) =>
    units.reduce((sum, { energy }) => sum + energy, 0),
  );
  return el(
    "div",
    {},
    el(
      "p",
      { className: "sentence" },
      Math.abs(difference) < 0.005
        ? "The cost is the same as the pinned result's."
        : `The cost is ${figure(Math.abs(difference))}${share} ${difference < 0 ? "lower" : "higher"} than the pinned result's.`,
    ),
    problemList(cautions(pin, view), "warning"),
    table("Changes from the pinned result", rows, [
      { title: "Unit that changed", cell: ({ name }) => name, total: "All units" },
      { title: "Pinned (MWh)", cell: ({ was }) => figure(was.energy), total: figure(wasEnergy) },
      { title: "Now (MWh)", cell: ({ is }) => figure(is.energy), total: figure(isEnergy) },
      {
        title: "Change (MWh)",
        cell: ({ was, is }) => change(is.energy - was.energy),
        total: change(isEnergy - wasEnergy),
      },
      { title: "Pinned ($)", cell: ({ was }) => figure(was.cost), total: figure(pin.totalCost) },
      { title: "Now ($)", cell: ({ is }) => figure(is.cost), total: figure(view.totalCost) },
      { title: "Change ($)", cell: ({ was, is }) => change(is.cost - was.cost), total: change(difference) },
    ]),
  );
}
