// The view of a fleet: the tables that it takes, and the cut to plan for.

import { getFile, upload } from './api.js';
import { mapping, mappingForm, survey, unmapped } from './columns.js';
import { h, within } from './dom.js';
import { present } from './expect.js';
import { control, field, methodControl, pollutantControl, unitsControl } from './fields.js';
import { fold, group } from './form.js';
import { count } from './format.js';
import { attempt } from './result.js';
import { changed, common, methods, quoteOf, setup, sharedInputs, state, unitOf, upgradeCosts } from './state.js';

/** @import { Question, Upload, View } from '../page-types.js' */

/** @type {{ table?: Upload, emissions?: Upload }} */
const tables = {};

/**
 * Each unit's own figures come from its row, so of the case only these hold for a fleet.
 * @param {string} id
 */
const isShared = id =>
  /^(finance\.|prices\.|upgrade\.|money|plant\.location_factor$|as_published$|strict$)/.test(id) ||
  unitOf(quoteOf(id)) !== undefined;

/**
 * @param {keyof typeof tables} id
 * @param {File | Promise<File>} file
 */
export const takeTable = (id, file) =>
  attempt(async () => {
    const table = await upload(await file, setup.table_bytes);
    if (id === 'table') await survey({ table });
    tables[id] = table;
    state.view = 'fleet';

    // What was said of one table could make the next misread.
    if (id === 'table') Object.assign(state, { sheet: '', decimal: '', encoding: '' });
    changed('view');
  });

/** @type {View<'fleet'>} */
export const fleet = {
  route: 'fleet',
  name: 'Fleet',
  controls: () => [
    pollutantControl('result', setup.screened),
    control('cuts', 'Plan a cut of', { placeholder: 'such as 30%' }),
    methodControl(),
    unitsControl(),
  ],

  form: () => ({
    inputs: [...sharedInputs.filter(input => isShared(input.id)), ...upgradeCosts],
    short: ['finance.interest', 'finance.life'],
    folds: {
      Prices: sharedInputs.map(input => input.id).filter(id => id.startsWith('prices.')),
      Upgrades: upgradeCosts.map(input => input.id),
    },
    hasQuotes: true,
    isPlant: false,
    lead: [
      group('Tables', [
        tableField('table', 'Fleet'),
        tableField('emissions', 'Emissions (optional)'),
        tables.emissions && control('year', 'Year of the emissions', { placeholder: 'the latest' }),
        control('states', 'Only these states', { placeholder: 'such as KY, OH' }),
        fold(
          'If a table is misread',
          null,
          h(
            'div.fields',
            {},
            control('sheet', 'Worksheet', { placeholder: 'the one that fits' }),
            control('decimal', 'Decimal mark', {
              options: [
                ['', 'As the table shows'],
                ['point', 'point'],
                ['comma', 'comma'],
              ],
            }),
            control('encoding', 'Code page', { placeholder: 'such as windows-1251' }),
          ),
        ),
      ]),
      tables.table && mappingForm(),
    ],
  }),

  request() {
    /** @param {keyof Question} id */
    const typed = id => state[id]?.trim() || undefined;
    if (unmapped().length > 0) return undefined;
    return (
      tables.table && {
        ...mapping(),
        table: tables.table,
        emissions: tables.emissions,
        ...common(isShared),
        pollutants: [state.pollutant],
        methods: methods(),
        cuts: typed('cuts') ? [`${state.pollutant}=${typed('cuts')}`] : undefined,
        states: typed('states')
          ?.split(',')
          .map(name => name.trim())
          .filter(Boolean),
        year: tables.emissions && count(state.year),
        sheet: typed('sheet'),
        decimal: typed('decimal'),
        encoding: typed('encoding'),
      }
    );
  },

  subject: request => request.pollutants[0],
  defaults: sharedInputs
    .filter(input => input.default)
    .map(input => ({ id: input.id, value: present(input.default), origin: input.origin })),

  invitation: () =>
    tables.table
      ? h(
          'div.drop',
          {},
          h('h2', {}, 'Say which column is which'),
          h('p.muted', {}, `In the form, choose a column or give one value for: ${unmapped().join(', ')}.`),
        )
      : h(
          'div.drop',
          {},
          h('h2', {}, 'Drop a fleet file here'),
          h(
            'p.muted',
            {},
            `EPA's NEEDS workbook as it comes, or any list of units in CSV or Excel, of up to ${setup.table_bytes / 1e6} MB. It stays on this computer.`,
          ),
          h(
            'div.downloads',
            {},
            h('button', { type: 'button', click: () => within(document, '[name=table]').click() }, 'Choose a file'),
            setup.fleets
              .slice(0, 1)
              .map(path => [
                h('button', { type: 'button', click: () => takeTable('table', getFile(path)) }, 'Try the example'),
                h('a', { href: path, download: true }, 'See its columns'),
              ]),
          ),
        ),
};

/**
 * @param {keyof typeof tables} id
 * @param {string} label
 */
function tableField(id, label) {
  const element = field({ id, label, onChange: () => {} });
  const box = Object.assign(present(element.querySelector('input')), {
    type: 'file',
    accept: '.csv,.tsv,.txt,.json,.xlsx,.xls',
    hidden: true,
  });
  box.addEventListener('change', () => box.files?.[0] && takeTable(id, box.files[0]));
  box.after(
    h(
      'button.file',
      { type: 'button', 'aria-label': `${label}: ${tables[id]?.name ?? 'choose a file'}`, click: () => box.click() },
      tables[id]?.name ?? 'Choose a file',
    ),
  );
  if (tables[id])
    present(box.parentElement).append(
      h(
        'button.quiet',
        {
          type: 'button',
          'aria-label': `Remove ${tables[id].name}`,
          click: () => {
            delete tables[id];
            changed('form');
          },
        },
        '✕',
      ),
    );
  return element;
}
