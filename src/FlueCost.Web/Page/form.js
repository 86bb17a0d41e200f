// The form for the case, built from the inputs that the models declare.

import { allWithin, byId, fill, folding, groupBy, h, within } from './dom.js';
import { instance, present } from './expect.js';
import { field, MONEYS } from './fields.js';
import { isMoney, number } from './format.js';
import { addQuote, quoteInputs, removeQuote } from './quotes.js';
import { inputOf, quoteOf, quotes, setInput, setup, state, unitOf } from './state.js';
import { boxFor, inputText, systemOf } from './units.js';

/** @import { Box, Child, Choice, Field, Input, Layout, Stale, Used, ValueUsed } from '../page-types.js' */

const OWN_KEYS = ['name', 'money', 'as_published', 'strict'];
/** @type {Record<string, string>} */
const GROUPS = {
  plant: 'Plant',
  fuel: 'Fuel',
  ...Object.fromEntries([...Object.keys(setup.pollutants), 'hcl', 'hg'].map(id => [id, 'Emissions'])),
  installed: 'Controls in place',
  upgrade: 'Controls in place',
  outlet: 'Emissions',
  ruled_out: 'Ruled out',
  prices: 'Prices',
  finance: 'Finance',
  money: 'Finance',
};

export const fold = folding();

/** What an engineer knows of any unit. These stay in view, and so does every input that the case gives. */
export const PLANT = [
  'plant.net_capacity',
  'plant.net_heat_rate',
  'plant.capacity_factor',
  'plant.retrofit',
  'fuel.name',
];

/** @param {string} id */
export const isDistribution = id => /^(vary|correlate)\./.test(id);

/**
 * @param {Input} input
 * @param {string} money The result's, if the case names none.
 */
export const boxOf = (input, money) => boxFor(input, state.case.money ?? money, state.units);

/**
 * `inputs` are those that the view reads, `short` the ids to keep in view, and `lead` anything to put first. For a
 * fleet, the rest of the case is left out. `money` is the result's if the case names none.
 * @param {Layout} layout
 */
export function drawForm({
  inputs,
  short,
  lead,
  folds = {},
  hasQuotes = false,
  isPlant = true,
  money = setup.moneys[0],
}) {
  /** @param {Input} input */
  const inputField = input => declaredField(input, boxOf(input, money));
  /** @param {Input} input */
  const isShort = input => short.includes(input.id) || input.id in state.case;
  const others = Object.keys(state.case).filter(
    id => !OWN_KEYS.includes(id) && !isDistribution(id) && !quoteOf(id) && !inputs.some(input => input.id === id),
  );
  const rest = inputs.filter(input => !isShort(input));
  const advanced = rest.filter(input => !Object.values(folds).flat().includes(input.id));
  fill(
    byId('form'),
    lead,
    group(isPlant ? 'Case' : 'For every unit', [isPlant && caseField({ id: 'name', label: 'Name' }), moneyField()]),
    grouped(inputs.filter(isShort)).map(([title, members]) => group(title, members.map(inputField))),
    isPlant &&
      others.length > 0 &&
      group(
        'Also in this case',
        others.map(id => inputField(inputOf(id))),
      ),
    quotes().map(name => (isPlant || unitOf(name) !== undefined) && quoteGroup(name, money)),
    hasQuotes && addQuote(isPlant),
    h(
      'p.legend',
      {},
      isPlant
        ? 'A value may carry its own unit, as in 10.5 GJ/MWh. An empty box takes the default.'
        : 'Nothing else in your case applies to a fleet.',
    ),
    h(
      'div.advanced',
      {},
      Object.entries(folds).map(([title, ids]) => {
        const members = rest.filter(input => ids.includes(input.id));
        return fold(title, members.length, h('div.fields', {}, members.map(inputField)));
      }),
      fold(
        'Advanced inputs',
        advanced.length + 2,
        h('input', {
          type: 'search',
          'aria-label': 'Find an input',
          placeholder: 'Find an input',
          input: event => narrow(instance(event.target, HTMLInputElement)),
        }),
        grouped(advanced).map(([title, members]) =>
          fold(title, members.length, h('div.fields', {}, members.map(inputField))),
        ),
        fold(
          'Corrections and ranges',
          2,
          h(
            'div.fields',
            {},
            switchField(
              'as_published',
              'As published',
              'Turns the corrections off, to reproduce the reports with their known faults.',
            ),
            switchField('strict', 'Strict', "Refuses inputs outside a source's range, rather than warning."),
          ),
        ),
      ),
    ),
  );
}

/**
 * @param {string} title
 * @param {Child} fields
 */
export const group = (title, fields) => h('fieldset', {}, h('legend', {}, title), h('div.fields', {}, fields));

/**
 * Shows in each empty field the value that the result used, and where it came from. With no result, it shows none.
 * @param {Used | null} [result]
 * @param {ValueUsed[]} defaults For the inputs that the result does not name.
 */
export function showValuesUsed(result, defaults = []) {
  const lines = result ? [...result.values, ...defaults] : [];
  for (const element of allWithin(byId('form'), '.field[data-declared]')) {
    const id = present(element.dataset.input);
    const line = id in state.case ? null : lines.find(used => used.id === id);
    const [box, origin] = [within(element, 'input, select'), within(element, '.origin')];
    const text = line && result ? inputText(line, result, state.units) : '';
    if (box instanceof HTMLSelectElement) box.options[0].textContent = text || 'Default';
    else instance(box, HTMLInputElement).placeholder = text;
    origin.textContent = origin.dataset.origin = line?.origin ?? '';
  }
}

/**
 * @param {string} name
 * @param {string} money The result's, if the case names none.
 */
function quoteGroup(name, money) {
  const own = state.case[`quote.${name}.money`] ?? state.case.money ?? money;
  const units = systemOf(state.case.money ?? money, state.units);
  return group(unitOf(name) ? `Quote ${name}, for unit ${unitOf(name)}` : `Quote ${name}`, [
    quoteInputs(name).map(({ input, choices }) =>
      choices
        ? caseField({ id: input.id, label: input.label, options: choices, what: 'form' })
        : declaredField(input, boxFor(input, own, units)),
    ),
    h('button.quiet', { type: 'button', click: () => removeQuote(name) }, `Remove quote ${name}`),
  ]);
}

/** @param {Input[]} inputs */
function grouped(inputs) {
  const titles = Object.values(GROUPS);
  /** @param {[string, Input[]]} group */
  const place = ([title]) => (titles.includes(title) ? titles.indexOf(title) : titles.length);
  return groupBy(
    inputs,
    ({ id }) =>
      GROUPS[id.split('.')[0]] ?? `Inputs of ${id.split('.').slice(0, -1).slice(0, 2).join('.') || 'no model'}`,
  ).sort((a, b) => place(a) - place(b));
}

/** @param {Omit<Field, 'onChange'> & { box?: Box, what?: Stale }} options */
function caseField({ box, what, ...options }) {
  const given = state.case[options.id] ?? '';
  const element = field({
    ...options,
    value: box?.fromCase(given) ?? given,
    onChange: text => {
      element.toggleAttribute('data-given', text.trim() !== '');
      setInput(options.id, text.trim() === '' ? undefined : (box?.toCase(text) ?? text), what);
    },
  });
  return element;
}

/**
 * @param {NonNullable<Input['range']>} range
 * @param {Box} box
 */
function coverage({ min, max }, box) {
  /** @param {number} end */
  const text = end => number(box.fromDeclared(end) ?? end);

  // A range of emission rates takes a flue gas to convert, so it names the source's unit.
  const unit = box.fromDeclared(0) === null ? ` ${box.declared}` : '';
  return max === null
    ? `The source covers ${text(present(min))}${unit} and up.`
    : `The source covers ${min === null ? 'up' : text(min)} to ${text(max)}${unit}.`;
}

/**
 * @param {Input} input
 * @param {Box} box
 */
function declaredField({ id, label, unit, options, range, help }, box) {
  const covered = range && (range.min ?? range.max) !== null && coverage(range, box);
  const element = caseField({
    id,
    label,
    unit: box.unit,
    box,
    options: options?.length ? [['', 'Default'], ...options.map(plainChoice)] : null,
    hint: [h('code', {}, id), ' ', [isMoney(unit) ? null : covered, help].filter(Boolean).join(' ')],
  });
  element.dataset.declared = '';
  return element;
}

/** @type {(value: string) => Choice} */
const plainChoice = value => [value, value];

/**
 * @param {string} id
 * @param {string} label
 * @param {string} hint
 */
const switchField = (id, label, hint) =>
  caseField({
    id,
    label,
    hint,
    options: [
      ['', 'no'],
      ['yes', 'yes'],
    ],
  });

const moneyField = () =>
  caseField({
    id: 'money',
    label: 'Money',
    what: 'form',
    hint: `Of the result, and of any price that you give. If it is not set, an estimate is in its method's own money, and a study of several methods in ${setup.moneys[0]}.`,
    options: [['', 'Not set'], ...MONEYS],
  });

/** @param {HTMLInputElement} search */
function narrow(search) {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const section of allWithin(present(search.parentElement), ':scope > details')) {
    const fields = allWithin(section, '.field');
    for (const element of fields) {
      const name = `${element.dataset.input} ${within(element, 'label').textContent}`.toLowerCase();
      element.hidden = !words.every(word => name.includes(word));
    }
    section.hidden = fields.every(element => element.hidden);
    section.toggleAttribute('open', words.length > 0);
  }
}
