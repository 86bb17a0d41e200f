// A table. Where it is wider than the screen it scrolls sideways, and on a phone each row of a wide one is stacked.

import { h } from './dom.js';

/** @import { Child, Column } from '../page-types.js' */

const MOST_COLUMNS_ON_A_PHONE = 3;

/** Only a table that scrolls is a stop for the Tab key. */
const overflow = new ResizeObserver(entries => {
  for (const { target } of entries) {
    if (!target.isConnected) overflow.unobserve(target);
    else if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
    else target.removeAttribute('tabindex');
  }
});

/**
 * @param {Column[]} columns
 * @param {Child[][]} rows
 * @param {{ name?: string | null, totals?: number[] }} [more] `totals` has the places of the rows that are totals.
 */
export function table(columns, rows, { name, totals = [] } = {}) {
  const headings = columns.map(({ label, style }) =>
    label ? h('th', { scope: 'col', class: style }, label) : h('td'),
  );
  const body = tableRows(columns, rows);
  for (const place of totals) body[place].className = 'total';
  const element = h(
    'div.scroll',
    { role: 'group', 'aria-label': name ?? 'Table' },
    h(
      'table',
      { class: columns.length > MOST_COLUMNS_ON_A_PHONE && 'stacks' },
      h('thead', {}, h('tr', {}, headings)),
      h('tbody', {}, body),
    ),
  );
  overflow.observe(element);
  return element;
}

/**
 * @param {Column[]} columns
 * @param {Child[][]} rows
 */
export const tableRows = (columns, rows) =>
  rows.map(row =>
    h(
      'tr',
      {},
      row.map((cell, i) => h('td', { class: columns[i].style, 'data-label': columns[i].label }, cell)),
    ),
  );
