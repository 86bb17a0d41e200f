// One labelled box or list, and the messages that stand beside it.

import { allWithin, fill, groupBy, h, within } from './dom.js';
import { present } from './expect.js';
import { changed, models, quotes, setup, state } from './state.js';

/** @import { Choice, Choices, Field, Model, Question, Stale } from '../page-types.js' */

/** @type {Record<string, string>} */
const POLLUTANTS = Object.fromEntries(
  Object.entries(setup.pollutants).map(([id, name]) => [id, name[0].toUpperCase() + name.slice(1)]),
);

/** @type {Choices} */
export const MONEYS = groupBy(setup.moneys, money => money.slice(0, 3)).map(([currency, years]) => ({
  group: currency,
  options: years.map(money => [money, money]),
}));

let made = 0;

/**
 * `id` is what errors and warnings call the field. `options` makes it a list: each is [value, text], or { group,
 * options }. `onChange` gets the text, and `onRemove` adds a button.
 * @param {Field} field
 */
export function field({ id, label, unit, hint, value = '', placeholder, options, onChange, onRemove }) {
  const key = `field-${++made}`;
  const shared = { id: key, name: id, 'aria-describedby': `${key}-message${hint ? ` ${key}-hint` : ''}` };
  /** @type {HTMLSelectElement | HTMLInputElement} */
  const control = options
    ? h('select', { ...shared, change: () => onChange(control.value) }, listed(options, value))
    : h('input', { ...shared, type: 'text', spellcheck: 'false', placeholder, input: () => onChange(control.value) });
  control.value = value;
  return h(
    'div.field',
    { 'data-input': id, 'data-given': value !== '' },
    h(
      'div.caption',
      {},
      h('label', { for: key }, label, unit ? [' ', h('span.unit', {}, `(${unit})`)] : null),
      ' ',
      h('span.origin'),
    ),
    h(
      'div.entry',
      {},
      control,
      onRemove && h('button.quiet', { type: 'button', 'aria-label': `Remove ${label}`, click: onRemove }, 'Remove'),
    ),
    h('div.message', { id: `${key}-message` }),
    hint && h('p.hint', { id: `${key}-hint` }, hint),
  );
}

/**
 * A case file may spell a choice its own way, and the list must still show what the case says.
 * @param {Choices} options
 * @param {string} value
 */
function listed(options, value) {
  /** @param {Choice} choice */
  const option = ([key, text]) => h('option', { value: key }, text);
  const isKnown = options.flatMap(item => ('group' in item ? item.options : [item])).some(([key]) => key === value);
  return [
    options.map(item =>
      'group' in item ? h('optgroup', { label: item.group }, item.options.map(option)) : option(item),
    ),
    !isKnown && option([value, value]),
  ];
}

/**
 * A field for a part of the question, as against the case. `what` is what a change puts out of date.
 * @param {keyof Question} id
 * @param {string} label
 * @param {Partial<Field> & { what?: Stale }} [options]
 */
export const control = (id, label, { what, ...rest } = {}) =>
  field({
    id,
    label,
    value: state[id] ?? '',
    ...rest,
    onChange: text => {
      state[id] = text;
      changed(what);
    },
  });

export function modelControl() {
  /** @param {Model} model */
  const kindOf = model =>
    model.pollutants.length === 1 && model.pollutants[0] in POLLUTANTS
      ? `${POLLUTANTS[model.pollutants[0]]} controls`
      : 'Other models';
  const kinds = [...Object.values(POLLUTANTS).map(name => `${name} controls`), 'Other models'];
  /** @type {Choices} */
  const options = kinds
    .filter(group => models.some(model => kindOf(model) === group))
    .map(group => ({
      group,
      options: models
        .filter(model => kindOf(model) === group)
        .map(model => [model.id, `${setup.families[model.id.split('.')[0]]}: ${model.title}`]),
    }));
  /** @type {Choice[]} */
  const quoted = quotes().map(name => [`quote.${name}`, `Quote ${name}`]);
  if (state.model.startsWith('quote.') && !quoted.some(([id]) => id === state.model)) state.model = models[0].id;
  return control('model', 'Model', {
    options: quoted.length > 0 ? [{ group: 'Your quotes', options: quoted }, ...options] : options,
    what: 'form',
  });
}

/** @type {(id: string) => Choice} */
const familyChoice = id => [id, setup.families[id]];

export const methodControl = () =>
  control('methods', 'Method', {
    options: [['', 'The most trusted'], ...setup.methods.map(familyChoice)],
    hint: 'It prices every control that it has a model of. A quote still comes first.',
  });

/**
 * @param {Stale} what
 * @param {string[]} offered
 */
export function pollutantControl(what, offered = Object.keys(POLLUTANTS)) {
  if (!offered.includes(state.pollutant)) state.pollutant = offered[0];
  return control('pollutant', 'Pollutant', { options: offered.map(id => [id, POLLUTANTS[id]]), what });
}

export const unitsControl = () =>
  control('units', 'Units', {
    options: [
      ['', 'By the money'],
      ['us', 'US'],
      ['si', 'SI'],
    ],
    what: 'form',
  });

/** @param {string} id */
const fieldOf = id => allWithin(document, '.field').find(element => element.dataset.input === id);

export function clearMessages() {
  for (const element of allWithin(document, '.field[data-message]')) {
    delete element.dataset.message;
    within(element, '.message').textContent = '';
    element.querySelector('[aria-invalid]')?.removeAttribute('aria-invalid');
  }
}

/**
 * Sets an "error", or each "warning", beside its field. Returns the field's box, or null if the page has no such field.
 * @param {string} id
 * @param {string[]} texts
 * @param {'error' | 'warning'} kind
 */
export function showMessages(id, texts, kind) {
  const element = fieldOf(id);
  if (!element) return null;
  const [message, box] = [within(element, '.message'), within(element, 'input:not([hidden]), select, button')];
  /** @param {string} text */
  const shorten = text => text.replace(`${id.replace(/^vary\./, '')} = "`, '"');
  element.dataset.message = kind;
  fill(
    message,
    texts.length === 1
      ? shorten(texts[0])
      : h(
          'details',
          {},
          h('summary', {}, `${texts.length} warnings`),
          texts.map(text => h('p', {}, text)),
        ),
  );
  if (kind === 'error') {
    box.setAttribute('aria-invalid', 'true');
    element.hidden = false;
    for (let parent = element.closest('details'); parent; parent = present(parent.parentElement).closest('details'))
      parent.open = true;
  }
  return box;
}
