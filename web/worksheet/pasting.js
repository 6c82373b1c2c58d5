import { read } from "../shared/api.js";

/** The reader takes a demand only as part of a study, so pasted periods are sent with this. */
const STAND_IN_UNIT = "Unit,Max (MW),Min (MW),Linear ($/MWh)\nU,100000,0,0\n";

/** @param {string} text */
const startsAsNumber = (text) => /^[-−+($€£]*[.,]?\d/.test(text);

/**
 * @param {string} name
 * @param {string} text
 * @returns {StoredFile}
 */
const asFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

/**
 * Puts pasted cells into the grid. Under headers that are not the grid's own, the server's reader says what they mean.
 * @param {import("./grid.js").Grid} grid
 * @param {string[][]} lines
 * @param {string} text
 * @param {(files: StoredFile[]) => Promise<void>} reviewUnits
 * @returns {Promise<Problem[]>} what the reader warns of
 */
export async function paste(grid, lines, text, reviewUnits) {
  const { tab, area } = grid;
  const [first, ...rest] = lines;
  const labelled = first.map((header) =>
    tab.fields.findIndex(({ label }) => label.toLowerCase() === header.toLowerCase()),
  );
  const wordsOverNumbers = first.some(
    (cell, k) =>
      /\p{L}/u.test(cell) &&
      !/^(n\/?a|none)$/i.test(cell) &&
      !startsAsNumber(cell) &&
      rest.slice(0, 4).some((line) => startsAsNumber(line[k] ?? "")),
  );
  const headed = wordsOverNumbers && !first.some(startsAsNumber);
  if (rest.length > 0 && !labelled.includes(-1) && new Set(labelled).size === labelled.length) {
    tab.writeColumns(
      area.top,
      labelled,
      rest.map((line) => line.slice(0, labelled.length)),
    );
  } else if (headed && tab.name === "Units" && first.length > 1) {
    await reviewUnits([asFile("Pasted cells", text)]);
  } else if (headed && tab.name === "Demand") {
    return pasteDemand(tab.study, text);
  } else if (headed && tab.firstRow > 0) {
    throw new Error(
      `Those headers are not the ones of ${tab.name}. Copy the cells without them, or open the file that holds them.`,
    );
  } else if (rest.length === 0 && first.length === 1) {
    tab.fill(area, first[0]);
  } else {
    const demandAlone =
      tab.name === "Demand" &&
      area.left === 0 &&
      lines.every((line) => line.length === 1 && /^[\d.,\s]*$/.test(line[0])) &&
      tab.text(area.top, 1) === "";
    tab.write({ row: area.top, column: demandAlone ? 1 : area.left }, lines);
  }
  return [];
}

/**
 * @param {import("./study.js").Study} study
 * @param {string} text
 */
async function pasteDemand(study, text) {
  const { cells, problems, warnings } = await read(
    { files: [asFile("Pasted demand", text), asFile("Stand-in", STAND_IN_UNIT)] },
    "cells",
  );
  if (!cells) throw new Error(`The pasted demand was not used. ${problems[0].message}`);
  const length = cells.Settings.find(([label]) => label === "Period length (h)");
  study.change({
    Demand: cells.Demand,
    Settings: study.cells.Settings.map((row) => (length?.[1] && row[0] === length[0] ? length : row)),
  });
  return warnings;
}
