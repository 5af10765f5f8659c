import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calendarDayOf, daysInMonth, daysSinceEpoch, MAX_TIME } from "../../converts/calendar.js";
import { dateToString, stringToDate } from "../../converts/date.js";
import { dateToMilliseconds, dateToSeconds, millisecondsToDate, secondsToDate } from "../../converts/epoch.js";
import * as protobuf from "../../converts/protobuf.js";
import { between, forAll, refuses } from "./support.js";

const DAY = 86_400_000;
const timestampTimes = between(Date.parse("0001-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z"));
const times = fc.oneof(between(-MAX_TIME, MAX_TIME), timestampTimes);

describe("ISO 8601", () => {
  test.each([
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    [" 2024-03-04 05:06 ", "2024-03-04T05:06:00.000Z"],
    ["2024-03-04T05:06:07", "2024-03-04T05:06:07.000Z"],
    ["2024-03-04t05:06:07,5z", "2024-03-04T05:06:07.500Z"],
    ["2024-03-04T05:06:07.999999999Z", "2024-03-04T05:06:07.999Z"],
    ["1969-12-31T23:59:59.9999Z", "1969-12-31T23:59:59.999Z"],
    ["2024-03-04T01:00:00+02:00", "2024-03-03T23:00:00.000Z"],
    ["2024-03-04T01:00:00-0230", "2024-03-04T03:30:00.000Z"],
    ["2024-03-04 01:00:00+02", "2024-03-03T23:00:00.000Z"],
    ["0050-01-01", "0050-01-01T00:00:00.000Z"],
    ["0000-01-01", "0000-01-01T00:00:00.000Z"],
    ["-000001-12-31", "-000001-12-31T00:00:00.000Z"],
    ["+010000-01-01", "+010000-01-01T00:00:00.000Z"],
  ])("%j is %s", (text, expected) => {
    expect(stringToDate(text)).toEqual(new Date(expected));
    expect(dateToString(new Date(expected))).toBe(expected);
  });

  test("refuses other forms, and days and times that do not exist", () => {
    refuses(stringToDate, TypeError, [
      "",
      "03/04/2024",
      "March 4, 2024",
      "2024",
      "2024-3-4",
      "1709528767",
      "-000000-01-01",
    ]);
    refuses(stringToDate, TypeError, [
      "2024-02-30",
      "2023-02-29",
      "1900-02-29",
      "2024-04-31",
      "2024-13-01",
      "2024-01-00",
    ]);
    const clocks = [
      "",
      "05",
      "24:00",
      "05:60",
      "05:06:60",
      "05:06:07.",
      "05:06.5",
      "05:06ZZ",
      "05:06+2",
      "05:06+24:00",
      "05:06+02:60",
    ];
    refuses(
      stringToDate,
      TypeError,
      clocks.map((clock) => `2024-03-04T${clock}`),
    );
    refuses(stringToDate, RangeError, ["+275760-09-13T00:00:00.001Z", "-271821-04-19T23:59:59.999Z", "-999999-01-01"]);
    refuses(dateToString, RangeError, [new Date(NaN)]);
    refuses(dateToString, TypeError, ["2024-03-04", 0, { getTime: () => 0 }]);
  });

  test("checks every character", () => {
    for (const text of ["2024-03-04T05:06:07.089+02:00", "+012024-03-04T05:06-0200"]) {
      refuses(
        stringToDate,
        TypeError,
        [...text].map((_, at) => `${text.slice(0, at)}/${text.slice(at + 1)}`),
      );
    }
  });

  test("writes as toISOString does and reads it back, for any Date", () => {
    forAll(
      times,
      (time) => {
        const text = new Date(time).toISOString();
        expect(dateToString(new Date(time))).toBe(text);
        expect(stringToDate(text).getTime()).toBe(time);
      },
      2000,
    );
  });

  test("applies an offset as new Date does", () => {
    forAll(fc.tuple(timestampTimes, fc.constantFrom("+", "-"), between(0, DAY - 1)), ([time, sign, offset]) => {
      const text = new Date(time).toISOString().replace("Z", sign + new Date(offset).toISOString().slice(11, 16));
      expect(stringToDate(text).getTime()).toBe(new Date(text).getTime());
    });
  });

  test("the calendar agrees with Date on each day of its 400-year cycle", () => {
    const wrong = [];
    for (let days = -73_000; days < 73_100; days++) {
      const date = new Date(days * DAY);
      const { year, month, day } = calendarDayOf(days);
      const endsMonth = new Date((days + 1) * DAY).getUTCDate() === 1;
      if (year !== date.getUTCFullYear() || month !== date.getUTCMonth() + 1 || day !== date.getUTCDate())
        wrong.push(days);
      if (daysSinceEpoch(year, month, day) !== days || (day === daysInMonth(year, month)) !== endsMonth)
        wrong.push(days);
    }
    expect(wrong).toEqual([]);
  });

  test("takes a Date of another realm", () => {
    expect(dateToString(runInNewContext("new Date(1)"))).toBe("1970-01-01T00:00:00.001Z");
  });
});

describe("epoch", () => {
  test("floors, before 1970 too", () => {
    expect([1999, -1].map((time) => dateToSeconds(new Date(time)))).toEqual([1, -1]);
    expect([1.001, 1.0019, -0.0001].map(secondsToDate).map(Number)).toEqual([1001, 1001, -1]);
    expect([1.9, -0.1].map(millisecondsToDate).map(Number)).toEqual([1, -1]);
  });

  test("refuses what is no point in time", () => {
    refuses(secondsToDate, RangeError, [MAX_TIME / 1000 + 1, -Number.MAX_VALUE]);
    refuses(millisecondsToDate, RangeError, [MAX_TIME + 1, -MAX_TIME - 1]);
    for (const convert of [secondsToDate, millisecondsToDate]) refuses(convert, TypeError, [NaN, Infinity, "1"]);
    refuses(dateToSeconds, RangeError, [new Date(NaN)]);
  });

  test("loses no millisecond of any Date", () => {
    forAll(times, (time) => {
      expect(dateToMilliseconds(millisecondsToDate(time))).toBe(time);
      expect(secondsToDate(time / 1000).getTime()).toBe(time);
      expect(dateToSeconds(new Date(time)) * 1000).toBe(new Date(time).setUTCMilliseconds(0));
    });
  });
});

describe("protobuf", () => {
  test("a Timestamp's nanos count forward, and its seconds are any form of int64", () => {
    const expected = { $typeName: "google.protobuf.Timestamp", seconds: -1n, nanos: 999_000_000 };
    expect(protobuf.dateToTimestamp(new Date(-1))).toEqual(expected);
    for (const seconds of [-1n, -1, "-1"]) {
      expect(protobuf.timestampToDate({ seconds, nanos: 999_999_999 })).toEqual(new Date(-1));
    }
  });

  test("a Timestamp is written with 3, 6 or 9 fraction digits", () => {
    const texts = [0, 1000, 1].map((nanos) => protobuf.timestampToString({ seconds: 0n, nanos }).slice(17));
    expect(texts).toEqual(["00.000Z", "00.000001Z", "00.000000001Z"]);
    expect(protobuf.stringToTimestamp("1970-01-01 02:00:01.1234567899+02")).toMatchObject({
      seconds: 1n,
      nanos: 123_456_789,
    });
  });

  test("a Timestamp survives a Date to the millisecond, and text to the nanosecond", () => {
    forAll(fc.tuple(timestampTimes, between(0, 999_999_999)), ([time, nanos]) => {
      const timestamp = protobuf.dateToTimestamp(new Date(time));
      expect(protobuf.timestampToDate(timestamp).getTime()).toBe(time);
      expect(protobuf.stringToTimestamp(protobuf.timestampToString({ ...timestamp, nanos }))).toEqual({
        ...timestamp,
        nanos,
      });
    });
  });

  test("a Duration's fields share a sign", () => {
    const $typeName = "google.protobuf.Duration";
    expect([-1500.25, -1000, 999.9999999].map(protobuf.millisecondsToDuration)).toEqual([
      { $typeName, seconds: -1n, nanos: -500_250_000 },
      { $typeName, seconds: -1n, nanos: 0 },
      { $typeName, seconds: 1n, nanos: 0 },
    ]);
  });

  test("milliseconds survive a Duration", () => {
    const fractions = between(-1e15, 1e15).map((nanos) => nanos / 1e6);
    forAll(fc.oneof(between(-315_576e9, 315_576e9), fractions), (milliseconds) => {
      expect(protobuf.durationToMilliseconds(protobuf.millisecondsToDuration(milliseconds))).toBe(milliseconds);
    });
  });

  test("refuses what protobuf does not allow", () => {
    const messages = (...pairs) => pairs.map(([seconds, nanos]) => ({ seconds, nanos }));
    refuses(protobuf.stringToTimestamp, RangeError, ["0000-12-31T23:59:59.999Z", "+010000-01-01"]);
    refuses(
      protobuf.timestampToDate,
      RangeError,
      messages([253_402_300_800n, 0], [0, -1], [0, 1e9], [0.5, 0], ["", 0], [null, 0]),
    );
    refuses(protobuf.durationToMilliseconds, RangeError, messages([1, -1], [-1, 1], [315_576_000_001n, 0]));
    refuses(protobuf.millisecondsToDuration, RangeError, [315_576_000_001_000, -1e300]);
  });
});
