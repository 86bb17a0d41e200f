// Every element is made here. Strings become text nodes, so nothing that a user typed is ever read as markup.

import { instance, present } from './expect.js';

/** @import { Attributes, Child, ElementOf } from '../page-types.js' */

/** @param {string} id */
export const byId = id => present(document.getElementById(id));

/**
 * The first match, which must be there.
 * @param {ParentNode} parent
 * @param {string} selector
 */
export const within = (parent, selector) => instance(parent.querySelector(selector), HTMLElement);

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
export const allWithin = (parent, selector) =>
  [...parent.querySelectorAll(selector)].map(element => instance(element, HTMLElement));

/**
 * An element from a name such as "td.number". A function is a listener; an attribute or child that is null or false is
 * left out.
 * @template {string} Name
 * @param {Name} name
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  return /** @type {ElementOf<Name>} */ (finish(element, attributes, children));
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  finish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/**
 * @template {Element} E
 * @param {E} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...nodes(children));
  return element;
}

/**
 * @param {Child} child
 * @returns {(Node | string)[]}
 */
function nodes(child) {
  if (Array.isArray(child)) return child.flatMap(nodes);
  if (child instanceof Node) return [child];
  return isPresent(child) ? [String(child)] : [];
}

/** @param {unknown} value */
const isPresent = value => value !== null && value !== undefined && value !== false;

/**
 * @template {HTMLElement | SVGElement} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child} children
 */
function finish(element, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(key, value);
    else if (key === 'style') Object.assign(element.style, value);
    else if (isPresent(value)) element.setAttribute(key, value === true ? '' : String(value));
  }
  return fill(element, children);
}

/**
 * The items by key, in order of first appearance.
 * @template Item, Key
 * @param {Item[]} items
 * @param {(item: Item) => Key} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<Key, Item[]>} */
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** Makes folded sections, each of which stays as the user left it when one of that title is drawn again. */
export function folding(startOpen = false) {
  /** @type {Map<string, boolean>} */
  const opened = new Map();
  /** @type {(title: string, count: number | null, ...children: Child[]) => HTMLElement} */
  return (title, count, ...children) => {
    /** @param {Event} event */
    const remember = event => opened.set(title, instance(event.target, HTMLDetailsElement).open);
    return h(
      'details',
      { open: opened.get(title) ?? startOpen, toggle: remember },
      h('summary', {}, title, count !== null && h('span.count', {}, count)),
      children,
    );
  };
}
