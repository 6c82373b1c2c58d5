/**
 * Makes an element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} [properties]
 * @param {...(Node | string | null | false)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {...(Node | string | null | false)} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.filter((child) => child !== null && child !== false));
}

/**
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof (kind ?? HTMLElement))) throw new Error(`The page lacks #${id}. Reload it.`);
  return /** @type {Kind} */ (element);
}

/** @param {string} id */
export const button = (id) => byId(id, HTMLButtonElement);

/**
 * @param {{id: string, label: string}[]} choices
 * @param {string} chosen
 * @param {Partial<HTMLSelectElement>} properties
 */
export function select(choices, chosen, properties) {
  const options = choices.map(({ id, label }) => el("option", { value: id, selected: id === chosen }, label));
  return el("select", properties, ...options);
}

/**
 * Redraws a part of the page, and gives the focus back to the control with the same name.
 * @param {HTMLElement} part
 * @param {() => void} redraw
 */
export function keepingFocus(part, redraw) {
  const name = part.contains(document.activeElement) && document.activeElement?.getAttribute("name");
  redraw();
  if (name) /** @type {HTMLElement | null} */ (part.querySelector(`[name="${CSS.escape(name)}"]`))?.focus();
}
