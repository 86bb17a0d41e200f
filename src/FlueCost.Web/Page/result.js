// Keeps the result in step with the case. From the first keystroke until its own answer comes, an old result is dimmed
// and dead to the touch.

import { askReport, download, messageOf, Problem } from './api.js';
import { drawReport, warningCount } from './blocks.js';
import { allWithin, byId, fill, groupBy, h, within } from './dom.js';
import { present } from './expect.js';
import { clearMessages, showMessages } from './fields.js';
import { showValuesUsed } from './form.js';

/** @import { Child, Report, Requests, View } from '../page-types.js' */

const PAUSE_IN_TYPING = 200;
const DOWNLOADS = { docx: 'Word', xlsx: 'Workbook', html: 'Report', csv: 'CSV', json: 'JSON' };

const [panel, status, downloads] = ['result', 'status', 'downloads'].map(byId);
/** @type {AbortController | null} */
let pending = null;

/**
 * Asks the view's question again, once `ready` has drawn the form. A newer call cancels it, and with it the server's
 * work.
 * @param {View} view
 * @param {Promise<unknown> | null} ready
 */
export async function refresh(view, ready, { atOnce = false } = {}) {
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  setStatus('busy', 'Updating…');
  offer(view, null);
  try {
    await Promise.all([ready, new Promise(resolve => setTimeout(resolve, atOnce ? 0 : PAUSE_IN_TYPING))]);
    signal.throwIfAborted();
    const request = view.request();
    const result = request && (await askReport(view.route, request, signal));
    signal.throwIfAborted();
    clearMessages();
    showValuesUsed(result?.used, view.defaults);
    fill(panel, h('div.content', {}, request && result ? drawReport(result, request) : view.invitation?.()));
    if (request && result) succeed(view, request, result);
    else setStatus('empty', 'No result yet');
  } catch (failure) {
    if (!signal.aborted) fail(failure);
  }
}

export function clearResult() {
  if (panel.contains(document.activeElement)) panel.focus({ preventScroll: true });
  fill(panel);
}

/**
 * Tells of a failure that is not the result's own, such as a file that cannot be opened.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  const notice = byId('notice');
  notice.hidden = true;
  try {
    await action();
  } catch (failure) {
    notice.hidden = false;
    within(notice, 'p').textContent = messageOf(failure);
    if (!(failure instanceof Problem)) throw failure;
  }
}

/** @param {...(string | undefined)} words */
export const fileName = (...words) =>
  words
    .filter(Boolean)
    .join(' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '') || 'case';

/**
 * @param {View} view
 * @param {Requests[View['route']]} request
 * @param {Report} result
 */
function succeed(view, request, result) {
  const count = warningCount(result);
  for (const [id, same] of groupBy(result.warnings, warning => warning.input)) {
    if (id !== null)
      showMessages(
        id,
        same.map(warning => warning.message),
        'warning',
      );
  }
  setStatus(
    'current',
    result.outcome ? `Up to date: ${result.outcome}` : 'Up to date',
    count > 0 && [' ', h('a', { href: '#warnings' }, `${count} ${count === 1 ? 'warning' : 'warnings'}`)],
  );
  offer(view, format =>
    download(
      view.route,
      { ...request, format },
      `${fileName(request.case.name, view.route, view.subject(request))}.${format}`,
    ),
  );
}

/** @param {unknown} failure */
function fail(failure) {
  clearMessages();
  showValuesUsed();
  const [, table, text] = present(messageOf(failure).match(/^(?:(vary): )?(.*)$/s));
  const problem = failure instanceof Problem ? failure : null;
  const box = problem?.input && showMessages(table ? `${table}.${problem.input}` : problem.input, [text], 'error');
  const isPassing = problem?.code === 'busy' || problem?.code === 'offline';
  fill(
    panel,
    h(
      'section.problem',
      {},
      h('h2', {}, 'No result'),
      h('p', {}, text),
      box && h('button', { type: 'button', click: () => box.focus() }, 'Go to the field'),
      isPassing && h('button', { type: 'button', click: () => panel.dispatchEvent(new Event('retry')) }, 'Try again'),
    ),
  );
  setStatus(
    'failed',
    box ? `No result: check ${within(present(box.closest('.field')), 'label').firstChild?.textContent}` : 'No result',
  );
  if (!problem) throw failure;
}

/**
 * @param {'busy' | 'current' | 'empty' | 'failed'} kind
 * @param {...Child} text
 */
function setStatus(kind, ...text) {
  status.dataset.state = kind;
  fill(status, text);
  panel.setAttribute('aria-busy', String(kind === 'busy'));
  for (const part of allWithin(panel, ':scope > *')) part.inert = kind === 'busy';
}

/**
 * @param {View} view
 * @param {((format: string) => Promise<void>) | null} save
 */
function offer(view, save) {
  fill(
    downloads,
    Object.entries(DOWNLOADS).map(
      ([format, name]) =>
        (format !== 'docx' || view.isAnalysis) &&
        h(
          'button',
          {
            type: 'button',
            disabled: !save,
            title: `Download as .${format}`,
            click: () => attempt(() => save?.(format)),
          },
          name,
        ),
    ),
  );
}
