// What the user has typed and chosen, and what the server declares. The state lasts as long as the browser's tab.

import { get } from './api.js';
import { present } from './expect.js';

/** @import { Case, CaseRequest, Description, Input, Stale, State } from '../page-types.js' */

export const [setup, { models }] = await Promise.all([get('/page/setup.json'), get('/api/models')]);

const STORE = `fluecost ${setup.version}`;

/** @type {Case} */
export const startingCase = setup.examples.find(example => example.name?.startsWith('Labadie')) ?? {};

/** @type {State} */
export const state = {
  case: { ...startingCase },
  view: 'compare',
  model: 'cuecost.lsfo',
  pollutant: 'so2',
  rule: 'mats',
  ...storage(store => JSON.parse(store.getItem(STORE) ?? 'null')),
};

export const changes = new EventTarget();

/**
 * Tells the page what is out of date: the "result", the "form" too, or the whole "view".
 * @param {Stale} what
 */
export function changed(what = 'result') {
  storage(store => store.setItem(STORE, JSON.stringify(state)));
  changes.dispatchEvent(new CustomEvent('change', { detail: what }));
}

/**
 * Undefined takes the key out of the case.
 * @param {string} id
 * @param {string | undefined} text
 * @param {Stale} [what]
 */
export function setInput(id, text, what) {
  if (text === undefined) delete state.case[id];
  else state.case[id] = text;
  changed(what);
}

/**
 * The fields that every request has. The case is copied, so that a result keeps the case that it was made from.
 * @param {(id: string) => boolean} keeps
 * @returns {CaseRequest}
 */
export const common = (keeps = () => true) => ({
  case: Object.fromEntries(Object.entries(state.case).filter(([id]) => keeps(id))),
  units: state.units || undefined,
});

/** @type {Map<string, Description>} */
const descriptions = new Map();

/** @param {string} model */
export async function describe(model) {
  if (!descriptions.has(model)) descriptions.set(model, await get(`/api/models/${encodeURIComponent(model)}`));
  return present(descriptions.get(model));
}

export const sharedInputs = setup.inputs.filter(input => setup.shared.includes(input.id));

/** @param {string} id */
export const quoteOf = id => /^quote\.(\w+)\.\w+$/.exec(id)?.[1];

/** The names of the case's quotes. */
export const quotes = () => [...new Set(Object.keys(state.case).flatMap(id => quoteOf(id) ?? []))];

/**
 * The unit of a fleet that a quote is for.
 * @param {string | undefined} name
 */
export const unitOf = name => state.case[`quote.${name}.unit`];

export const upgradeCosts = setup.inputs.filter(input => /^upgrade\..*\.capital_per_kw$/.test(input.id));

export const methods = () => (state.methods ? [state.methods] : undefined);

/**
 * An input of any model, or a stand-in for an id that none has.
 * @param {string} id
 * @returns {Input}
 */
export const inputOf = id => setup.inputs.find(input => input.id === id) ?? { id, label: id, unit: '' };

/**
 * A browser may forbid storage, and the page works without it.
 * @template T
 * @param {(store: Storage) => T} use
 */
function storage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}
