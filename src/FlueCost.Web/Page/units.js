// One choice of units for the whole page: the switch's, or else the money's. The server says which that is.

import { quantity } from './format.js';
import { inputOf, setup } from './state.js';

/** @import { Box, Input, Line, Used, ValueUsed } from '../page-types.js' */

const GRAMS_PER_GJ_AT_ONE_LB_PER_MMBTU = 453.59237 / 1.05505585262;

/**
 * @param {string} money
 * @param {string | undefined} units
 */
export const systemOf = (money, units) => units || setup.systems[money];

/**
 * An estimate's line as people read it.
 * @template {Line} L
 * @param {L} line
 * @returns {L}
 */
export const asShown = line =>
  line.shown
    ? {
        ...line,
        unit: line.shown.unit,
        value: typeof line.value === 'number' ? line.value * line.shown.factor : line.value,
      }
    : line;

/**
 * The unit of an input's box. A price is in the result's money, whichever its method was written in.
 * @param {Input} input
 * @param {string} money
 * @param {string | undefined} units
 * @returns {Box}
 */
export function boxFor(input, money, units) {
  /** @param {string} unit */
  const signed = unit => unit.replace(/\p{Sc}/u, () => setup.signs[money] ?? money);
  const { unit, factor, offset } = setup.boxes[input.like ?? input.id]?.[systemOf(money, units)] ?? {
    unit: input.unit,
    factor: 1,
    offset: 0,
  };
  const [own, declared] = [signed(unit), signed(input.unit)];
  /** @type {(text: string, meant: string) => string} */
  const named = (text, meant) => (own !== declared && isBare(text) ? `${text.trim()} ${meant}` : text);
  return {
    unit: own,
    declared,
    fromDeclared: value => (factor === null ? null : value * factor + offset),

    // In a case a bare number is in the declared unit, and in a box it is in the label's. So it crosses with its unit.
    toCase: text => named(text, own),
    fromCase: text => named(text, declared),
  };
}

/**
 * The value that a result used for an input, in the unit of its box.
 * @param {ValueUsed} used
 * @param {Used} result
 * @param {string | undefined} units
 */
export function inputText({ id, value, unit = '' }, result, units) {
  if (id.endsWith('_year')) return String(value);
  const box = boxFor(inputOf(id), result.money, units);
  if (typeof value !== 'number' || unit === box.unit) return quantity(value, unit);

  /** @type {Record<string, number | null | undefined>} */
  const rates = {
    'lb/MMBtu': 1,
    'g/GJ HHV': GRAMS_PER_GJ_AT_ONE_LB_PER_MMBTU,
    'mg/Nm3': result.concentration,
    'lb/TBtu': 1e6,
    'g/TJ HHV': 1000 * GRAMS_PER_GJ_AT_ONE_LB_PER_MMBTU,
    'µg/Nm3': result.concentration && 1000 * result.concentration,
  };
  const [from, to] = [rates[unit], rates[box.unit]];
  const converted = from && to ? (value * to) / from : unit === box.declared ? box.fromDeclared(value) : null;
  return converted === null ? quantity(value, unit) : quantity(converted, box.unit);
}

/**
 * A number, or a distribution of numbers, that names no unit. A spread may be in percent of the mean.
 * @param {string} text
 */
const isBare = text =>
  /\d/.test(text) &&
  /^([-+−\d.,\s'_]*|\s*[a-z-]+\s*\([-+−\d.,;\s'_%]*\)\s*)$/i.test(text.replace(/(?<=[\d.])e(?=[-+]?\d)/gi, ''));
