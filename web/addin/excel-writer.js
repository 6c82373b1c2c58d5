import { draftNames, listSheets } from "./excel-reader.js";
import { fillSheet } from "./sheet-filler.js";

/**
 * @param {string} wanted
 * @param {string[]} taken
 */
function freeName(wanted, taken) {
  let name = wanted;
  for (let attempt = 1; taken.some((other) => other.toLowerCase() === name.toLowerCase()); attempt++) {
    name = `${wanted} (Dispatchbook${attempt === 1 ? "" : ` ${attempt}`})`;
  }
  return name;
}

/**
 * Fills new sheets under passing names. If any fails, all are taken away again, so that the workbook is as it was.
 * @param {Excel.RequestContext} context
 * @param {SheetPlans} plans
 */
async function draftSheets(context, { sheets, styles }) {
  const names = draftNames(sheets.length);
  try {
    const drafts = names.map((name) => context.workbook.worksheets.add(name));
    await context.sync();
    for (const [k, plan] of sheets.entries()) await fillSheet(context, drafts[k], plan, styles);
    return drafts;
  } catch (error) {
    await removeSheets(names).catch(() => {});
    throw error;
  }
}

/** @param {string[]} names */
function removeSheets(names) {
  return Excel.run(async (context) => {
    const sheets = names.map((name) => context.workbook.worksheets.getItemOrNullObject(name).load("name"));
    await context.sync();
    sheets.filter((sheet) => !sheet.isNullObject).forEach((sheet) => sheet.delete());
    await context.sync();
  });
}

/**
 * @param {Excel.RequestContext} context
 * @param {Excel.Worksheet[]} replaced
 */
async function refuseIfProtected(context, replaced) {
  const structure = context.workbook.protection.load("protected");
  const protections = replaced.map((sheet) => sheet.protection.load("protected"));
  await context.sync();
  const locked = replaced.find((_, k) => protections[k].protected);
  if (structure.protected)
    throw new Error(
      "The workbook's structure is protected, so no sheet can be added. Choose Review, Protect Workbook to lift that, and try again.",
    );
  if (locked)
    throw new Error(
      `The sheet ${locked.name} is protected, so it was left as it is. Unprotect it, or rename it to keep it, and solve again.`,
    );
}

/**
 * Adds sheets, and overwrites none of the user's. Earlier results go only once the new ones are whole.
 * @param {SheetPlans} plans
 * @param {string} mark of a result sheet
 * @returns {Promise<string[]>} the names that the sheets got
 */
export function writeSheets(plans, mark) {
  return Excel.run(async (context) => {
    const existing = await listSheets(context, mark);
    const replaced = existing.filter(
      ({ name, isResult }) =>
        isResult && plans.sheets.some((plan) => name.replace(/ \(Dispatchbook( \d+)?\)$/, "") === plan.name),
    );
    await refuseIfProtected(
      context,
      replaced.map(({ sheet }) => sheet),
    );
    const drafts = await draftSheets(context, plans);
    const taken = existing.filter((sheet) => !replaced.includes(sheet)).map(({ name }) => name);
    const names = plans.sheets.map(({ name }) => freeName(name, taken));
    // A batch stops at its first failure. Only a new name can clash, as with a chart sheet, so those go first.
    const isNew = names.map((name) => !replaced.some((old) => old.name.toLowerCase() === name.toLowerCase()));
    drafts.forEach((draft, k) => isNew[k] && (draft.name = names[k]));
    [...replaced, ...existing.filter(({ isDraft }) => isDraft)].forEach(({ sheet }) => sheet.delete());
    drafts.forEach((draft, k) => isNew[k] || (draft.name = names[k]));
    drafts[0].activate();
    await context.sync();
    return names;
  });
}
