// Numbers as the command line writes them, whatever the browser's language.

/** @import { Line } from '../page-types.js' */

const NOT_DEFINED = 'not defined';

/** @param {string} unit */
export const isMoney = unit => /^\p{Sc}/u.test(unit);

/**
 * Every whole digit, and decimals up to so many significant digits.
 * @param {number | null} value
 */
export function number(value, digits = 5) {
  if (value === null) return NOT_DEFINED;
  if (value === 0) return '0';
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  return magnitude < -4 || magnitude > 14
    ? Number(value.toPrecision(digits)).toExponential()
    : value.toLocaleString('en-US', { maximumFractionDigits: Math.max(0, digits - 1 - magnitude) });
}

/** @param {Line['value']} value */
export function quantity(value, unit = '', digits = 5) {
  if (value === null || typeof value === 'string') return value ?? NOT_DEFINED;
  if (isMoney(unit)) return `${value < 0 ? '-' : ''}${unit[0]}${number(Math.abs(value), digits)}${unit.slice(1)}`;
  return number(value, digits) + (unit === '' || unit === '%' ? unit : ` ${unit}`);
}

/** An amount as typed, which may have a point. A comma could mean either of two things, so the server refuses it. */
export const amount = (text = '') =>
  text.trim() === '' ? undefined : /^\d+(\.\d{1,2})?$/.test(text.trim()) ? Number(text) : text;

/** A whole number as typed. Anything but plain digits goes as it is, for the server to refuse beside the field. */
export const count = (text = '') =>
  text.trim() === ''
    ? undefined
    : /^-?(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim())
      ? Number(text.replaceAll(',', ''))
      : text;
