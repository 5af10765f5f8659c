import { calendarDayOf, daysInMonth, daysSinceEpoch, MAX_TIME, type CalendarDay } from "./calendar.js";
import { dateToMilliseconds } from "./epoch.js";
import { isNotError, outOfRangeError, requireString } from "./scalar.js";

const SECOND: number = 1000;
const MINUTE: number = 60_000;
const HOUR: number = 3_600_000;
const DAY: number = 86_400_000;

const SPACE: number = 0x20;
const PLUS: number = 0x2b;
const COMMA: number = 0x2c;
const MINUS: number = 0x2d;
const DOT: number = 0x2e;
const ZERO: number = 0x30;
const COLON: number = 0x3a;
const UPPER_T: number = 0x54;
const UPPER_Z: number = 0x5a;
const LOWER_T: number = 0x74;
const LOWER_Z: number = 0x7a;

const USUAL: RegExp = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
const BASIC: RegExp = /^(\d{4})(\d\d)(\d\d)[Tt](\d\d)(\d\d)(\d\d)?(?!\d|:)/;

/** Parses an ISO 8601 date, with or without a time; no offset means UTC. */
export function stringToDate(text: string): Date {
  requireString(text);
  const usual: number = readUsual(text);
  return Number.isNaN(usual) ? parseAnyDate(text) : new Date(usual);
}

function parseAnyDate(text: string): Date {
  const time: number = readInstant(inExtendedForm(text.trim()));
  if (Number.isNaN(time)) throw isNotError(text, "a valid ISO 8601 date");
  if (Math.abs(time) > MAX_TIME) throw outOfRangeError(text, "a date");
  return new Date(time);
}

/** Puts the separators into the basic form. Eight digits without a time are left, as they may be any number. */
function inExtendedForm(text: string): string {
  const parts: RegExpExecArray | null = codeAt(text, 4) === MINUS ? null : BASIC.exec(text);
  if (parts === null) return text;
  const [whole, year, month, day, hour, minute, second] = parts;
  return `${year}-${month}-${day}T${hour}:${minute}${second === undefined ? "" : `:${second}`}${text.slice(whole.length)}`;
}

/** Writes what `toISOString` writes, several times faster. */
export function dateToString(date: Date): string {
  const time: number = dateToMilliseconds(date);
  const days: number = Math.floor(time / DAY);
  const { year, month, day }: CalendarDay = calendarDayOf(days);
  if (year < 0 || year > 9999) return new Date(time).toISOString();
  const clock: number = (time - days * DAY) | 0;
  const hour: number = (clock / HOUR) | 0;
  const minute: number = ((clock / MINUTE) | 0) % 60;
  const second: number = ((clock / SECOND) | 0) % 60;
  const millisecond: number = clock % SECOND;
  // prettier-ignore
  return String.fromCharCode(
    digit(year / 1000), digit(year / 100), digit(year / 10), digit(year), MINUS,
    digit(month / 10), digit(month), MINUS,
    digit(day / 10), digit(day), UPPER_T,
    digit(hour / 10), digit(hour), COLON,
    digit(minute / 10), digit(minute), COLON,
    digit(second / 10), digit(second), DOT,
    digit(millisecond / 100), digit(millisecond / 10), digit(millisecond), UPPER_Z,
  );
}

/** The character code of the last digit before the point. */
function digit(value: number): number {
  return ZERO + ((value | 0) % 10);
}

// Each reader below returns milliseconds, or NaN for malformed text, which carries through sums.

/** Reads only `YYYY-MM-DDTHH:mm:ss.fffZ`, as JSON has it, where each part has a fixed place. */
function readUsual(text: string): number {
  if (text.length !== 24 || !USUAL.test(text)) return NaN;
  const year: number = digitsAt(text, 0) * 100 + digitsAt(text, 2);
  const month: number = digitsAt(text, 5);
  const day: number = digitsAt(text, 8);
  if (day > 28 && day > daysInMonth(year, month)) return NaN;
  const clock: number = digitsAt(text, 11) * HOUR + digitsAt(text, 14) * MINUTE + digitsAt(text, 17) * SECOND;
  return daysSinceEpoch(year, month, day) * DAY + clock + digitsAt(text, 20) * 10 + (text.charCodeAt(22) - ZERO);
}

/** The value of two characters that are known to be digits. */
function digitsAt(text: string, at: number): number {
  return text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - ZERO * 11;
}

/** Reads `YYYY-MM-DD` or `±YYYYYY-MM-DD`, and the time if one follows. */
function readInstant(text: string): number {
  const sign: number = codeAt(text, 0);
  const expanded: boolean = sign === PLUS || sign === MINUS;
  const at: number = expanded ? 7 : 4;
  const century: number = expanded ? pairAt(text, 1) * 100 + pairAt(text, 3) : pairAt(text, 0);
  const yearOfCentury: number = pairAt(text, at - 2);
  const month: number = pairAt(text, at + 1);
  const day: number = pairAt(text, at + 4);
  if (codeAt(text, at) !== MINUS || codeAt(text, at + 3) !== MINUS) return NaN;
  if (century < 0 || yearOfCentury < 0 || month < 1 || month > 12) return NaN;
  const years: number = century * 100 + yearOfCentury;
  if (sign === MINUS && years === 0) return NaN;
  const year: number = sign === MINUS ? -years : years;
  if (day < 1 || day > daysInMonth(year, month)) return NaN;
  const midnight: number = daysSinceEpoch(year, month, day) * DAY;
  if (text.length === at + 6) return midnight;
  const separator: number = codeAt(text, at + 6);
  if (separator !== UPPER_T && separator !== SPACE && separator !== LOWER_T) return NaN;
  return midnight + readTime(text, at + 7);
}

/** Reads `HH:mm`, `HH:mm:ss` or `HH:mm:ss.fff`, and the offset, as time since midnight UTC. */
function readTime(text: string, start: number): number {
  const hour: number = pairAt(text, start);
  const minute: number = pairAt(text, start + 3);
  if (hour < 0 || hour > 23 || codeAt(text, start + 2) !== COLON || minute < 0 || minute > 59) return NaN;
  let time: number = hour * HOUR + minute * MINUTE;
  let at: number = start + 5;
  if (codeAt(text, at) === COLON) {
    const second: number = pairAt(text, at + 1);
    if (second < 0 || second > 59) return NaN;
    time += second * SECOND;
    at += 3;
    const point: number = codeAt(text, at);
    if (point === DOT || point === COMMA) {
      at++;
      if (!isDigit(codeAt(text, at))) return NaN;
      // From the fourth digit on, the weight is 0.
      for (let weight: number = 100; isDigit(codeAt(text, at)); weight = (weight / 10) | 0) {
        time += (codeAt(text, at++) - ZERO) * weight;
      }
    }
  }
  return time - readOffset(text, codeAt(text, at) === SPACE ? at + 1 : at);
}

/** Reads the rest of the text: nothing, `Z`, `±HH`, `±HHmm` or `±HH:mm`. */
function readOffset(text: string, at: number): number {
  const length: number = text.length - at;
  const sign: number = codeAt(text, at);
  if (length === 0 || (length === 1 && (sign === UPPER_Z || sign === LOWER_Z))) return 0;
  if (sign !== PLUS && sign !== MINUS) return NaN;
  if (length !== 3 && length !== 5 && !(length === 6 && codeAt(text, at + 3) === COLON)) return NaN;
  const hours: number = pairAt(text, at + 1);
  const minutes: number = length === 3 ? 0 : pairAt(text, text.length - 2);
  if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return NaN;
  const offset: number = hours * HOUR + minutes * MINUTE;
  return sign === MINUS ? -offset : offset;
}

/** The value of two digits, or a number so far below zero that no other pair makes up for it. */
function pairAt(text: string, at: number): number {
  const tens: number = codeAt(text, at);
  const ones: number = codeAt(text, at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + (ones - ZERO) : -10_000;
}

/** Gives 0 past the end, where `charCodeAt` would give NaN and slow every later call. */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
