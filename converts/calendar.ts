// Gregorian day arithmetic, after Howard Hinnant's date algorithms. Years are counted from
// 1 March, which puts the leap day last, in eras of 400 years, after which the calendar repeats.
// Every quotient is of non-negative 32-bit integers, so `| 0` floors it.

/** A day of the calendar; `month` and `day` count from 1. */
export interface CalendarDay {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** How far from 1970 a Date reaches, either way, in milliseconds. */
export const MAX_TIME: number = 8.64e15;

const DAYS_PER_ERA: number = 146_097;
/** Counting starts on 1 March of the year -1,000,000, before any six-digit year. */
const YEARS_BEFORE_ZERO: number = 1_000_000;
const DAYS_BEFORE_1970: number = 365_961_968;

/** The length of a month, from 1 to 12, of that year. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Counts the days from 1 January 1970. */
export function daysSinceEpoch(year: number, month: number, day: number): number {
  const years: number = year + YEARS_BEFORE_ZERO - (month > 2 ? 0 : 1);
  const months: number = month > 2 ? month - 3 : month + 9;
  return daysInYears(years) + daysInMonths(months) + day - 1 - DAYS_BEFORE_1970;
}

/** The inverse of {@link daysSinceEpoch}. */
export function calendarDayOf(daysSince1970: number): CalendarDay {
  const days: number = (daysSince1970 + DAYS_BEFORE_1970) | 0;
  const era: number = (days / DAYS_PER_ERA) | 0;
  const dayOfEra: number = days - era * DAYS_PER_ERA;
  const leapDays: number = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra: number = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear: number = dayOfEra - daysInYears(yearOfEra);
  const months: number = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: era * 400 + yearOfEra - YEARS_BEFORE_ZERO + (months < 10 ? 0 : 1),
    month: months < 10 ? months + 3 : months - 9,
    day: dayOfYear - daysInMonths(months) + 1,
  };
}

function daysInYears(years: number): number {
  return years * 365 + ((years / 4) | 0) - ((years / 100) | 0) + ((years / 400) | 0);
}

function daysInMonths(monthsSinceMarch: number): number {
  return ((153 * monthsSinceMarch + 2) / 5) | 0;
}
