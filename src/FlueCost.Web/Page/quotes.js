// The case's quotes: their inputs, and adding and removing them.

import { h } from './dom.js';
import { present } from './expect.js';
import { field, MONEYS, showMessages } from './fields.js';
import { changed, inputOf, quoteOf, quotes, setInput, setup, state } from './state.js';

/** @import { Choices, Input } from '../page-types.js' */

/**
 * Those that the form shows. One that has `choices` decides the units of the others.
 * @param {string} name
 * @returns {{ input: Input, choices?: Choices }[]}
 */
export function quoteInputs(name) {
  const technique = setup.techniques.find(one => one.id === state.case[`quote.${name}.technique`]);
  const rate = inputOf(`${technique?.pollutant ?? 'so2'}.limit`);
  return setup.quote.flatMap(declared => {
    const key = present(declared.id.split('.').pop());
    const input = { ...declared, id: `quote.${name}.${key}` };
    switch (key) {
      case 'technique':
        return { input, choices: setup.techniques.map(one => /** @type {[string, string]} */ ([one.id, one.name])) };
      case 'money':
        return { input, choices: [['', "The result's"], ...MONEYS] };
      case 'outlet':
        return { input: { ...input, unit: rate.unit, like: rate.id } };
      case 'includes_filter':
        return technique?.needs_filter || input.id in state.case ? { input } : [];
      case 'unit':
        return [];
      default:
        return { input };
    }
  });
}

/** @param {boolean} isPlant In a fleet, a quote is named after the unit that it is for. */
export function addQuote(isPlant) {
  const placeholder = isPlant ? 'Its name' : 'Unit id';
  const element = field({ id: 'quote', label: "A vendor's quote", placeholder, onChange: () => {} });
  const box = present(element.querySelector('input'));
  const add = () => {
    const name =
      box.value
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '_')
        .replace(/^_|_$/g, '')
        .slice(0, 36) || 'vendor';
    const usual = setup.techniques.find(one => one.pollutant === state.pollutant) ?? setup.techniques[0];
    if (!isPlant && box.value.trim() === '') {
      showMessages('quote', ["Give the id of the unit that it is for, as in the fleet's table."], 'error');
      return;
    }

    let free = name;
    for (let count = 2; quotes().includes(free); count++) free = `${name}_${count}`;
    if (!isPlant) state.case[`quote.${free}.unit`] = box.value.trim();
    setInput(`quote.${free}.technique`, usual.id, 'form');
  };
  box.addEventListener('keydown', event => event.key === 'Enter' && add());
  box.after(h('button', { type: 'button', 'aria-label': 'Add a quote', click: add }, 'Add'));
  return h('div.add-quote', {}, element);
}

/** @param {string} name */
export function removeQuote(name) {
  for (const id of Object.keys(state.case)) if (quoteOf(id) === name) delete state.case[id];
  changed('form');
}
