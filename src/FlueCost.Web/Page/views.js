// What each view of one plant asks, and the form that it needs. The server describes the result.

import { h } from './dom.js';
import { present } from './expect.js';
import { control, field, methodControl, modelControl, pollutantControl, unitsControl } from './fields.js';
import { boxOf, group, isDistribution, PLANT } from './form.js';
import { amount, count, number } from './format.js';
import { common, describe, inputOf, methods, setInput, setup, sharedInputs, state, upgradeCosts } from './state.js';
import { systemOf } from './units.js';

/** @import { Choice, Input, Layout, View } from '../page-types.js' */

const INSTALLED = sharedInputs.map(input => input.id).filter(id => /^installed\.(?!.*_om$)/.test(id));
const FINANCE = ['finance.interest', 'finance.life', 'plant.retirement_year'];

/** @type {Record<string, string>} */
const RULES = {
  'ied-existing': 'EU IED, existing plants',
  'ied-new': 'EU IED, new plants',
  'bat-existing': 'EU BAT conclusions, existing plants',
  'bat-new': 'EU BAT conclusions, new plants',
  mats: 'US MATS',
  'nsps-da': 'US NSPS Da, new units',
  'nsps-da-modified': 'US NSPS Da, modified units',
};

/** @type {(rule: string) => Choice} */
const ruleChoice = rule => [rule, RULES[rule] ?? rule];

/** @type {View<'compare'>} */
export const compare = {
  route: 'compare',
  name: 'Compare',
  controls: () => [
    pollutantControl('form'),
    control('threshold', 'Threshold', { unit: perTon(), placeholder: 'none' }),
    methodControl(),
    unitsControl(),
  ],
  form: () => studyForm(['inlet', 'baseline', 'removal'].map(part => `${state.pollutant}.${part}`)),
  request: () => ({ pollutant: state.pollutant, threshold: amount(state.threshold), methods: methods(), ...common() }),
  isAnalysis: true,
  subject: request => request.pollutant,
};

/** @type {View<'estimate'>} */
export const estimate = {
  route: 'estimate',
  name: 'Estimate',
  controls: () => [modelControl(), unitsControl()],
  form: modelForm,
  request: () => ({ model: state.model, ...common() }),
  subject: request => request.model,
};

/** @type {View<'comply'>} */
export const comply = {
  route: 'comply',
  name: 'Comply',
  controls: () => [
    control('rule', 'Rule', { options: [...setup.rules.map(ruleChoice), ['', "Only the case's limits"]] }),
    methodControl(),
    unitsControl(),
  ],
  form: () =>
    studyForm(Object.keys(setup.pollutants).flatMap(pollutant => [`${pollutant}.inlet`, `${pollutant}.limit`])),
  request: () => ({ rule: state.rule || undefined, methods: methods(), ...common() }),
  isAnalysis: true,
  subject: request => request.rule ?? 'limits',
};

/** @type {View<'uncertainty'>} */
export const uncertainty = {
  route: 'uncertainty',
  name: 'Uncertainty',
  controls: () => [
    modelControl(),
    control('samples', 'Samples', { placeholder: number(setup.samples) }),
    control('seed', 'Seed', { placeholder: number(setup.seed) }),
    control('lines', 'Chart', {
      options: [
        ['', 'Default'],
        ['capital', 'Capital'],
        ['fixed_om', 'Fixed O&M'],
        ['variable_om', 'Variable O&M'],
        ['annual', 'Annual cost'],
        ['cost_per_tonne', 'Cost of removal'],
      ],
    }),
    unitsControl(),
  ],

  async form() {
    const form = await modelForm();
    return { ...form, lead: distributions(form.inputs, form.money) };
  },

  request: () => ({
    model: state.model,
    samples: count(state.samples),
    seed: count(state.seed),
    lines: state.lines ? [state.lines] : undefined,
    ...common(),
  }),
  subject: request => request.model,
};

/** The unit of a threshold. */
function perTon() {
  const money = state.case.money ?? setup.moneys[0];
  const [us, si] = inputOf(`${state.pollutant}.inlet`).unit === 'lb/TBtu' ? ['lb', 'kg'] : ['ton', 't'];
  return `${setup.signs[money] ?? money}/${systemOf(money, state.units) === 'si' ? si : us}`;
}

/**
 * The form of a study of every control.
 * @param {string[]} emissions The ids to keep in view.
 * @returns {Layout}
 */
function studyForm(emissions) {
  const inputs = [...sharedInputs, ...upgradeCosts];
  /** @param {RegExp} form */
  const like = form => inputs.map(input => input.id).filter(id => form.test(id));
  return {
    inputs,
    short: [...PLANT, ...emissions, ...INSTALLED, ...FINANCE],
    folds: {
      Prices: like(/^prices\./),
      'Upgrades and replacements': like(/^upgrade\.|\.(uncontrolled|best_rate)$|^installed\..*_om$/),
      'Outlets to reach': like(/^outlet\./),
      'Rule an option out': like(/^ruled_out\./),
    },
    hasQuotes: true,
  };
}

/**
 * The form for one model's own inputs.
 * @returns {Promise<Layout & { money: string }>}
 */
async function modelForm() {
  if (state.model.startsWith('quote.')) return { ...studyForm([]), money: setup.moneys[0] };
  const model = await describe(state.model);
  return {
    inputs: model.inputs,
    money: model.money,
    short: [
      ...PLANT,
      ...model.pollutants.flatMap(pollutant => [
        `${pollutant}.inlet`,
        pollutant === 'pm' ? 'pm.limit' : `${pollutant}.removal`,
      ]),
    ],
  };
}

/**
 * @param {Input[]} inputs
 * @param {string} money
 */
function distributions(inputs, money) {
  const given = Object.keys(state.case)
    .filter(isDistribution)
    .map(id => {
      const input = id.startsWith('vary.')
        ? inputOf(id.slice('vary.'.length))
        : { id, label: `Rank correlation of ${id.slice('correlate.'.length)}`, unit: '' };
      const box = boxOf(input, money);
      return field({
        id,
        label: input.label,
        unit: box.unit,
        value: box.fromCase(state.case[id] ?? ''),
        placeholder: 'Its default range',
        hint: `Write ${setup.distributions}.`,
        onChange: text => setInput(id, box.toCase(text)),
        onRemove: () => setInput(id, undefined, 'form'),
      });
    });
  const open = inputs.filter(input => !input.options && !(`vary.${input.id}` in state.case));
  /** @type {Choice[]} */
  const choices = open.map(input => [input.id, input.label]);
  const choice = field({
    id: 'vary',
    label: 'Input to vary',
    options: [['', 'Choose an input'], ...choices],
    onChange: () => {},
  });
  const list = present(choice.querySelector('select'));
  list.after(
    h(
      'button',
      { type: 'button', click: () => (list.value ? setInput(`vary.${list.value}`, '', 'form') : list.focus()) },
      'Add',
    ),
  );
  return h(
    'div.wide',
    {},
    group('Uncertain inputs', [
      given,
      choice,
      h(
        'p.legend',
        {},
        given.length > 0
          ? 'Only these are varied.'
          : 'Until you add one, prices and design inputs take their default ranges.',
      ),
    ]),
  );
}
