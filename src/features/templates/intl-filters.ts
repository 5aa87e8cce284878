import { remember } from '../../support/values.js';

// Dates and numbers as text. Each function gives nothing for a value that isn't of its kind.

const MAX_LANGUAGES = 100;

/** As in JSON, or as in an HTTP header. Browsers would make a date of almost any other text with a digit in it. */
const DATE_TEXT = /^(\d{4}-\d\d|\w{3}, \d)/;
const DAY_ONLY = /^\d{4}-\d\d(-\d\d)?$/;
const NUMBER_TEXT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const DAY_MS = 86_400_000;

/** Making a formatter takes many times as long as using one, so each is kept, by its language and its one option. */
function cached<Format>(
  make: (option: string, locale?: string) => Format,
): (option: string, language: string) => Format {
  const byLanguage = new Map<string, Map<string, Format>>();
  return (option, language) => {
    const formats =
      byLanguage.get(language) ?? remember(byLanguage, language, new Map<string, Format>(), MAX_LANGUAGES);
    try {
      if (!formats.has(option)) formats.set(option, make(option, language));
    } catch {
      // An empty or malformed `lang` leaves the choice to the browser.
      formats.set(option, make(option));
    }
    return formats.get(option)!;
  };
}

const dateFormats = (part: 'dateStyle' | 'timeStyle', timeZone?: string) =>
  cached((style, locale) => new Intl.DateTimeFormat(locale, { [part]: style, timeZone }));
const [dates, days, times] = [
  dateFormats('dateStyle'),
  dateFormats('dateStyle', 'UTC'),
  dateFormats('timeStyle'),
];
const numbers = cached(
  (currency, locale) => new Intl.NumberFormat(locale, currency ? { style: 'currency', currency } : {}),
);

/** Where `value` is a day without a time, the second item says so. */
function readDate(value: unknown): [time: number, isDayText: boolean] {
  if (typeof value !== 'string')
    return [typeof value === 'number' || value instanceof Date ? +new Date(value) : NaN, false];
  const time = DATE_TEXT.test(value) ? Date.parse(value) : NaN;
  const isDayText = DAY_ONLY.test(value);
  // Browsers would turn 30 February into a day in March.
  return [isDayText && !new Date(time).toJSON()?.startsWith(value) ? NaN : time, isDayText];
}

export function formatDate(value: unknown, style: string, language: string): string | undefined {
  const [time, isDayText] = readDate(value);
  // The `date` validator gives a day as midnight UTC.
  const isDay = isDayText || (value instanceof Date && time % DAY_MS === 0);
  return isNaN(time) ? undefined : (isDay ? days : dates)(style, language).format(time);
}

export function formatTime(value: unknown, style: string, language: string): string | undefined {
  const [time, isDayText] = readDate(value);
  return isNaN(time) || isDayText ? undefined : times(style, language).format(time);
}

export function formatNumber(value: unknown, currency: string, language: string): string | undefined {
  // Text is passed as it is, so that a long integer keeps its digits.
  const isNumber = Number.isFinite(value) || (typeof value !== 'object' && NUMBER_TEXT.test(value as string));
  return isNumber ? numbers(currency, language).format(value as number) : undefined;
}
