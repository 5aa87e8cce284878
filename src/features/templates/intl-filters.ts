import { remember } from '../../support/values.js';

// Dates and numbers as text. Each function gives nothing for a value that isn't of its kind.

const MAX_FORMATS = 100;

/** As in JSON, or as in an HTTP header. Browsers would make a date of almost any other text with a digit in it. */
const DATE_TEXT = /^(\d{4}-\d\d|\w{3}, \d)/;
const DAY_ONLY = /^\d{4}-\d\d(-\d\d)?$/;
const NUMBER_TEXT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const DAY_MS = 86_400_000;

/** Making a formatter takes many times as long as using one. */
const formats = new Map<string, unknown>();

function formatFor<Format>(key: string, language: string, make: (locale?: string) => Format): Format {
  const known = formats.get(key + language) as Format | undefined;
  if (known) return known;
  let format;
  try {
    format = make(language);
  } catch {
    // An empty or malformed `lang` leaves the choice to the browser.
    format = make();
  }
  return remember(formats, key + language, format, MAX_FORMATS) as Format;
}

export function formatDate(
  value: unknown,
  part: 'dateStyle' | 'timeStyle',
  style: string,
  language: string,
): string | undefined {
  const isText = typeof value === 'string' && DATE_TEXT.test(value);
  const date = new Date(isText || typeof value === 'number' || value instanceof Date ? value : NaN);
  if (isNaN(+date)) return undefined;
  const isDayText = isText && DAY_ONLY.test(value);
  // A day has no time, and browsers would turn 30 February into a day in March.
  if (isDayText && (part === 'timeStyle' || !date.toJSON().startsWith(value))) return undefined;
  // The `date` validator gives a day as midnight UTC.
  const isDay = isDayText || (part === 'dateStyle' && value instanceof Date && +date % DAY_MS === 0);
  const timeZone = isDay ? 'UTC' : undefined;
  const make = (locale?: string): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { [part]: style, timeZone });
  return formatFor(part + style + timeZone, language, make).format(date);
}

export function formatNumber(value: unknown, language: string, currency?: string): string | undefined {
  // Text is passed as it is, so that a long integer keeps its digits.
  if (typeof value === 'object' || !NUMBER_TEXT.test(value as string)) return undefined;
  const make = (locale?: string): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, currency ? { style: 'currency', currency } : {});
  return formatFor(`${currency} `, language, make).format(value as number);
}
