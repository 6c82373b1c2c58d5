import { ApiError, call, get, solve } from "../shared/api.js";
import { button, byId } from "../shared/dom.js";
import { progressText } from "../shared/format.js";
import { convergenceChart, draw } from "./charts.js";
import { saveDownload } from "./files.js";
import { attempt, notify } from "./notice.js";
import { showRefusal, showResult } from "./result-view.js";
import { asSheets, sameCells } from "./study.js";

const SHOW_PROGRESS_AFTER_MS = 300;

/** The Results card: solving, the last result, the pinned one, and downloads. */
export class Results extends EventTarget {
  #busy = false;
  #cancelled = false;

  /**
   * @param {import("./study.js").Study} study
   * @param {import("./entry.js").Entry} entry
   * @param {Solved | null} solved
   * @param {Pin | null} pin
   */
  constructor(study, entry, solved, pin) {
    super();
    this.study = study;
    this.entry = entry;
    this.solved = solved;
    this.pin = pin;
    /** @type {Cells | undefined} the study that the card speaks of, which may have been refused */
    this.about = solved?.cells;
    study.addEventListener("change", () => this.#markStale());
    button("cancel").onclick = () => void (this.#cancelled = true);
    button("pin").onclick = () => this.#togglePin();
    button("print").onclick = () => print();
    for (const format of ["xlsx", "csv"]) {
      button(`download-${format}`).onclick = () =>
        attempt(async () => saveDownload(await this.#fromJob((job) => call(`jobs/${job}/result?format=${format}`))));
    }
    this.#show();
  }

  get isBusy() {
    return this.#busy;
  }

  async solve() {
    if (this.#busy) return;
    this.entry.grid.commit();
    notify();
    const { cells } = this.study;
    await this.#run(cells);
    const wentOnEditing = cells !== this.study.cells || this.entry.grid.isEditing;
    if (!wentOnEditing) byId("results").scrollIntoView({ block: "start" });
  }

  /** @param {Cells} cells */
  async #run(cells) {
    /** @type {{x: number, bestCost: Figure, lowerBound: Figure}[]} */
    const steps = [];
    /** @param {JobStatus} status */
    const onProgress = ({ state, progress }) => {
      byId("progress-text").textContent = this.#cancelled
        ? "Stopping…"
        : state === "waiting"
          ? "Waiting for the server, which is solving other studies…"
          : progressText(progress);
      if (!progress || progress.seconds === steps.at(-1)?.x) return;
      steps.push({ x: progress.seconds, bestCost: progress.bestCost, lowerBound: progress.lowerBound });
      draw(byId("progress-chart", HTMLCanvasElement), () => convergenceChart(steps, "Seconds"));
    };
    const slow = setTimeout(() => {
      byId("progress").hidden = false;
      byId("verdict").hidden = byId("result").hidden = true;
      byId("progress").scrollIntoView({ block: "nearest" });
    }, SHOW_PROGRESS_AFTER_MS);
    this.#setBusy(true);
    try {
      const outcome = await solve(
        { sheets: asSheets(cells), ...this.study.draft.origin },
        onProgress,
        () => this.#cancelled,
      ).finally(() => {
        clearTimeout(slow);
        byId("progress").hidden = true;
        byId("verdict").hidden = byId("result").hidden = false;
      });
      this.#take(outcome.job, outcome.view, cells);
    } finally {
      this.#setBusy(false);
    }
  }

  /** @param {boolean} busy */
  #setBusy(busy) {
    this.#busy = busy;
    this.#cancelled = false;
    byId("results").ariaBusy = button("solve").ariaDisabled = String(busy);
  }

  /**
   * @param {string} job
   * @param {ResultView | RefusalView} view
   * @param {Cells} cells
   */
  #take(job, view, cells) {
    this.about = cells;
    this.solved = "problems" in view ? null : { job, view, cells };
    if ("problems" in view) {
      showRefusal(view, this.entry.goTo);
      if (cells === this.study.cells) this.entry.mark(view.problems);
    }
    this.#show();
    this.dispatchEvent(new Event("change"));
  }

  /**
   * The server forgets a job after a while, or on a restart. The same study is then solved again.
   * @template T
   * @param {(job: string) => Promise<T>} ask
   */
  async #fromJob(ask) {
    try {
      return await ask(this.solved?.job ?? "");
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 404 && this.solved) || this.#busy) throw error;
      notify("The server no longer had this result, so the study was solved again.");
      await this.#run(this.solved.cells);
      return ask(this.solved?.job ?? "");
    }
  }

  #togglePin() {
    const view = this.solved?.view;
    this.pin =
      this.pin || !view
        ? null
        : {
            totalCost: view.totalCost,
            hours: view.hours,
            proven: view.status === "optimal",
            units: view.units.map(({ name, energy, cost }) => ({ name, energy, cost })),
          };
    this.#show();
    this.dispatchEvent(new Event("change"));
  }

  #show() {
    byId("result-tools").hidden = !this.solved;
    button("pin").textContent = this.pin ? "Unpin" : "Pin for what-if";
    if (this.solved)
      showResult(
        this.solved.view,
        this.pin,
        (t) => this.#fromJob((job) => get(`jobs/${job}/periods/${t + 1}`)),
        this.entry.goTo,
      );
    this.#markStale();
  }

  #markStale() {
    const stale = this.about !== undefined && !sameCells(this.study.cells, this.about);
    byId("stale").hidden = !stale;
    byId("results").classList.toggle("stale", stale);
    button("download-xlsx").disabled = button("download-csv").disabled = stale;
  }
}
