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
        return input.id in state.case ? { input: { ...input, options: null } } : [];
      default:
        return { input };
    }
  });
}

export function addQuote() {
  const element = field({ id: 'quote', label: "A vendor's quote", placeholder: 'Its name', onChange: () => {} });
  const box = present(element.querySelector('input'));
  const add = () => {
    const name =
      box.value
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '_')
        .replace(/^_|_$/g, '')
        .slice(0, 40) || `vendor_${quotes().length + 1}`;
    const usual = setup.techniques.find(one => one.pollutant === state.pollutant) ?? setup.techniques[0];
    if (quotes().includes(name)) showMessages('quote', [`The case has a quote ${name}. Give another name.`], 'error');
    else setInput(`quote.${name}.technique`, usual.id, 'form');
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
