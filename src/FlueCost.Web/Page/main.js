// Starts the page: the views, the examples, and case files in and out.

import { ask, download, upload } from './api.js';
import { allWithin, byId, fill, h, within } from './dom.js';
import { instance, present } from './expect.js';
import { drawForm } from './form.js';
import { attempt, clearResult, fileName, refresh } from './result.js';
import { changed, changes, setup, startingCase, state } from './state.js';
import { fleet, takeTable } from './view-fleet.js';
import { compare, comply, estimate, uncertainty } from './views.js';

/** @import { Case, Layout, Stale, View } from '../page-types.js' */

// A request may hold 1 MB, and base64 takes four bytes for three.
const CASE_FILE_BYTES = 700_000;

/** @type {View[]} */
const views = [compare, estimate, comply, uncertainty, fleet];
/** @type {Case[]} */
const cases = [...setup.examples, { money: setup.moneys[0] }];
const current = () => present(views.find(view => view.route === state.view));
const examples = instance(byId('examples'), HTMLSelectElement);
const caseFile = instance(byId('case-file'), HTMLInputElement);
/** @type {Promise<unknown> | null} */
let form = null;

/**
 * `what` is what has gone out of date: the "result", the "form" too, or the whole "view".
 * @param {Stale} what
 */
function update(what) {
  const view = current();
  if (what === 'view') {
    for (const tab of byId('views').querySelectorAll('button'))
      tab.setAttribute('aria-current', String(tab.value === view.route));
    clearResult();
  }
  if (what !== 'result') {
    drawControls(view);
    /** @type {Promise<unknown>} */
    const drawing = Promise.resolve(view.form()).then(layout => drawing === form && redraw(layout));
    form = drawing;
  }
  refresh(view, form, { atOnce: what !== 'result' });
}

/**
 * Their units and choices follow the case, so they are drawn again with the form.
 * @param {View} view
 */
function drawControls(view) {
  const focused = byId('controls').contains(document.activeElement) && document.activeElement?.getAttribute('name');
  fill(byId('controls'), view.controls());
  allWithin(byId('controls'), '[name]')
    .find(box => box.getAttribute('name') === focused)
    ?.focus();
}

/**
 * Whoever was in the form by keyboard goes on from a field that it has gained, or else from where they were, or its first.
 * @param {Layout} layout
 */
function redraw(layout) {
  const boxes = () => allWithin(byId('form'), '[name]:not([hidden])');
  const [hadFocus, before] = [
    byId('form').contains(document.activeElement),
    new Set(boxes().map(box => box.getAttribute('name'))),
  ];
  const focused = document.activeElement?.getAttribute('name');
  drawForm(layout);
  if (hadFocus)
    (
      boxes().find(box => !before.has(box.getAttribute('name'))) ??
      boxes().find(box => box.getAttribute('name') === focused) ??
      boxes()[0]
    ).focus();
}

/** @param {Case} plant */
function open(plant) {
  state.case = { ...plant };
  if (state.view === fleet.route) state.view = compare.route;
  changed('view');
}

/** @param {File} file */
const openFile = file =>
  attempt(async () => open((await ask('case', { file: await upload(file, CASE_FILE_BYTES) })).case));

/** @param {View} view */
function show(view) {
  state.view = view.route;
  changed('view');
}

/** @param {DragEvent} event */
function takeDrop(event) {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  if (/\.toml$/i.test(file.name)) openFile(file);
  else takeTable('table', file);
}

byId('version').textContent = setup.version;
fill(
  byId('views'),
  views.map(view => h('button', { type: 'button', value: view.route, click: () => show(view) }, view.name)),
);
fill(
  examples,
  cases.map((plant, i) =>
    h(
      'option',
      { value: i, selected: plant === startingCase },
      i < setup.examples.length ? `Example: ${plant.name ?? i + 1}` : 'An empty case',
    ),
  ),
);

byId('load-example').addEventListener('click', () => open(cases[Number(examples.value)]));
byId('open-case').addEventListener('click', () => caseFile.click());
byId('save-case').addEventListener('click', () =>
  attempt(() => download('case', { case: state.case, format: 'toml' }, `${fileName(state.case.name)}.toml`)),
);
caseFile.addEventListener(
  'change',
  () =>
    caseFile.files?.[0] &&
    openFile(caseFile.files[0]).then(() => {
      caseFile.value = '';
    }),
);
within(byId('notice'), 'button').addEventListener('click', () => {
  byId('notice').hidden = true;
});
byId('form').addEventListener('submit', event => event.preventDefault());
byId('result').addEventListener('retry', () => update('form'));
document.addEventListener('dragover', event => event.dataTransfer?.types.includes('Files') && event.preventDefault());
document.addEventListener('drop', takeDrop);
changes.addEventListener('change', event => update(/** @type {CustomEvent<Stale>} */ (event).detail));

update('view');
