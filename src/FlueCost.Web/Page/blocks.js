// Draws a report's blocks. They come worded and formatted, so nothing here knows one study from another.

import { bars, drawing } from './charts.js';
import { folding, h, within } from './dom.js';
import { figures } from './explain.js';
import { number } from './format.js';
import { table, tableRows } from './table.js';

/** @import { Block, CaseRequest, Child, DrawFigure, Report, TableBlock } from '../page-types.js' */

// A fleet's tables run to thousands of rows, which would bury what follows and slow every keystroke.
const MOST_ROWS_OPEN = 30;
const MOST_ROWS_FOLDED = 200;
const FIRST_ROWS = 10;
const FURTHER_ROWS = 500;

const LONGEST_HEADLINE = 26;

const fold = folding();
const openFold = folding(true);

/**
 * @param {Report} report
 * @param {CaseRequest} request
 */
export function drawReport(report, request) {
  const figure = figures(report, request);
  const isDocument = report.blocks.some(block => block.kind === 'section');
  const hint = report.estimates.length > 0 && h('p.note', {}, 'Click an underlined number for its formula and source.');
  return [
    h('header', {}, h('h2', {}, report.title), h('p.muted', {}, report.subtitle), hint),
    (isDocument ? asDocument : asCards)(report.blocks, figure),
  ];
}

/**
 * An analysis: its summary, and then each further section folded. One that holds a chart starts open.
 * @param {Block[]} blocks
 * @param {DrawFigure} figure
 */
function asDocument(blocks, figure) {
  /** @type {Block[][]} */
  const sections = [];
  for (const block of blocks) {
    if (block.starts || sections.length === 0) sections.push([]);
    sections.at(-1)?.push(block);
  }

  /** @type {(section: Block[]) => Child} */
  const parts = section =>
    section.map(block =>
      block.warning
        ? warnings(block, figure, 'h4')
        : [!block.starts && block.heading && h('h4', {}, block.heading), part(block, figure)],
    );
  const [summary, ...others] = sections;
  return [
    h('section.card', {}, h('h3', {}, summary[0].heading), parts(summary)),
    h(
      'div.folds',
      {},
      others.map(section => {
        const hasChart = section.some(block => block.kind === 'chart' || block.kind === 'bars');
        return (hasChart ? openFold : fold)(section[0].heading ?? '', null, parts(section));
      }),
    ),
  ];
}

/**
 * Any other report: a card for each heading, with its details folded.
 * @param {Block[]} blocks
 * @param {DrawFigure} figure
 */
function asCards(blocks, figure) {
  /** @type {HTMLElement[]} */
  const sections = [];
  for (const block of blocks) {
    const heading = block.heading && h('h3', {}, block.heading);
    const last = sections.at(-1);
    /** @param {string} name */
    const section = name => (last?.matches(name) ? last : sections[sections.push(h(name)) - 1]);

    if (block.warning) sections.push(warnings(block, figure, 'h3'));
    else if (block.folded) section('div.folds').append(fold(block.heading ?? '', sizeOf(block), part(block, figure)));
    else if (block.kind === 'bars') section('div.pair').append(h('section.card', {}, heading, part(block, figure)));
    else if (heading) sections.push(h('section.card', {}, heading, part(block, figure)));
    else section('section.card').append(part(block, figure));
  }
  return sections;
}

/** @type {(block: Block, figure: DrawFigure) => HTMLElement} */
const part = (block, figure) =>
  h(
    'div.block',
    { 'data-kind': block.kind },
    bodyOf(block, figure),
    block.notes.length > 0 && h('p.note', {}, block.notes.join(' ')),
  );

/** @type {(block: Block, figure: DrawFigure, level: 'h3' | 'h4') => HTMLElement} */
const warnings = (block, figure, level) =>
  h(
    block.kind === 'list' ? 'section.warnings' : 'section.problem',
    block.kind === 'list' ? { id: 'warnings', tabindex: '-1' } : {},
    block.heading && h(level, {}, block.heading),
    part(block, figure),
  );

/** @param {Report} report */
export const warningCount = report =>
  report.blocks.reduce((sum, block) => sum + (block.warning && block.kind === 'list' ? block.items.length : 0), 0);

/** @param {Block} block */
const sizeOf = block => ('rows' in block ? block.rows.length : 'items' in block ? block.items.length : null);

/**
 * @param {Block} block
 * @param {DrawFigure} figure
 * @returns {Child}
 */
function bodyOf(block, figure) {
  switch (block.kind) {
    case 'section':
      return null;
    case 'lead':
    case 'paragraph':
      return h('p', {}, block.text);
    case 'verbatim':
      return h('pre', {}, block.text);
    case 'list':
      return h(
        'ul',
        {},
        block.items.map(item => h('li', {}, item)),
      );
    case 'facts':
      return h(
        'dl.tiles',
        {},
        block.items.map(fact => {
          const text = typeof fact.figure === 'string' ? fact.figure : fact.figure.text;
          return h(
            'div',
            {},
            h('dt', {}, fact.label),
            h('dd', { class: text.length > LONGEST_HEADLINE && 'long' }, figure(fact.figure)),
          );
        }),
      );
    case 'table':
      return longTable(block, figure);
    case 'bars':
      return bars(block, figure);
    case 'chart':
      return [h('div.on-wide', {}, drawing(block.wide)), h('div.on-narrow', {}, drawing(block.narrow))];
  }
}

/**
 * @param {TableBlock & Block} block
 * @param {DrawFigure} figure
 */
function longTable({ columns, rows, totals, folded, heading }, figure) {
  /** @type {(from: number, count: number) => Child[][]} */
  const cells = (from, count) => rows.slice(from, from + count).map(row => row.map(figure));
  if (rows.length <= (folded ? MOST_ROWS_FOLDED : MOST_ROWS_OPEN))
    return table(columns, cells(0, rows.length), { name: heading, totals });

  let shown = FIRST_ROWS;
  const element = table(columns, cells(0, shown), { name: heading });
  const offer = () =>
    rows.length - shown > FURTHER_ROWS
      ? `Show ${FURTHER_ROWS} more of ${number(rows.length)} rows`
      : `Show all ${number(rows.length)} rows`;
  const more = h('button.more', { type: 'button' }, offer());
  more.addEventListener('click', () => {
    const added = tableRows(columns, cells(shown, FURTHER_ROWS));
    within(element, 'tbody').append(...added);
    shown += added.length;
    more.textContent = offer();
    more.hidden = shown === rows.length;
    added[0].tabIndex = -1;
    added[0].focus();
  });
  return [element, more];
}
