const DAY = 86_400_000;
/** Excel's serial number of 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** Excel counts a 29 February 1900 that never was, so earlier days are off by one. */
const MARCH_1900 = 61;
const YEAR_10000 = 2_958_466;

/** Excel keeps fifteen digits; any beyond are the binary noise of a formula. */
export const asShown = (number: number) => Number(number.toPrecision(15));

/** The format's codes, without quoted or escaped text, colours and locales. */
export function formatCodes(format: string): string {
  return format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general|am\/pm/gi, '');
}

/** A day of the calendar, as against a time of day or a duration. */
export function showsDate(format: string): boolean {
  const codes = formatCodes(format);
  return /[yd]/i.test(codes) || (/m/i.test(codes) && !/[hs]/i.test(codes));
}

/** The serial number of an ISO 8601 date, time or both, read as local time whatever zone it names. */
export function serialFromIso(text: string): number | undefined {
  const [, date, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?/.exec(text) ?? [];
  const days = Date.parse(`${date ?? '1970-01-01'}T${time ?? '00:00'}Z`) / DAY;
  if (Number.isNaN(days) || !(date ?? time)) return undefined;
  if (!date) return days;
  return days + UNIX_EPOCH < MARCH_1900 ? days + UNIX_EPOCH - 1 : days + UNIX_EPOCH;
}

export function isoFromSerial(serial: number): string | undefined {
  if (!(serial >= 1 && serial < YEAR_10000)) return undefined;
  const days = (serial < MARCH_1900 ? serial + 1 : serial) - UNIX_EPOCH;
  const iso = new Date(Math.round((days * DAY) / 1000) * 1000).toISOString();
  return iso.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}
