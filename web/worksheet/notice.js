import { button, byId, fill } from "../shared/dom.js";
import { problemList, problemsOf } from "../shared/problems.js";

/**
 * Says something at the top of the page. With nothing, clears it.
 * @param {...(Node | string | false)} content
 */
export function notify(...content) {
  byId("notice-bar").hidden = content.length === 0;
  button("dismiss").onclick = () => notify();
  fill(byId("notice"), ...content);
}

/**
 * Runs an action, and shows its failure in words.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    notify(problemList(problemsOf(error), "fault"));
  }
}
