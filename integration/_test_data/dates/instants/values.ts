import { fails, ok, same } from "#check";
import dayjs from "dayjs";
import { DateTime } from "luxon";
import moment from "moment";
import * as out from "./out.js";

ok(new Date(0).getTimezoneOffset() !== 0, "the run has a time zone");
const ISO = "2024-03-10T02:30:00.123Z";
const row = { created: ISO, starts: new Date(-1), reminders: [0, 1_700_000_000] };
const booking = out.convertBookingRowToBooking(row);
ok(dayjs.isDayjs(booking.created) && DateTime.isDateTime(booking.starts) && booking.reminders.every(moment.isMoment));
same(out.convertBookingToBookingRow(booking), row);
same(out.convertBookingToBookingRow(out.convertRotatedToBooking(out.convertBookingToRotated(booking))), row);

// Each library would read these in the local zone, or make up a day.
const created = (text: string) => out.convertBookingRowToBooking({ ...row, created: text }).created.toISOString();
same(created("2024-03-10 02:30:00.123"), ISO);
same(created("2024-03-10"), "2024-03-10T00:00:00.000Z");
for (const text of ["2023-02-29", "03/04/2024", "", undefined as never]) fails(() => created(text), ["created"]);

fails(() => out.convertBookingRowToBooking({ ...row, starts: new Date(NaN) }), ["starts"]);
fails(() => out.convertBookingToBookingRow({ ...booking, created: dayjs("never") }), ["created"]);
fails(() => out.convertBookingToBookingRow({ ...booking, starts: DateTime.invalid("no") as never }), ["starts"]);
fails(() => out.convertBookingToBookingRow({ ...booking, reminders: [moment.invalid()] }), ["reminders", 0]);
fails(() => out.convertBookingToBookingRow({ ...booking, created: {} as never }), ["created"]);

const zoned = DateTime.fromISO(ISO, { zone: "Asia/Kolkata" });
const byName = new Map(Object.entries({ a: moment(ISO).utcOffset(120), b: null }));
for (const any of [dayjs(ISO), moment(ISO), zoned, new Date(ISO), ISO]) {
  same(out.convertMixedToMixedDto({ any, byName, either: ISO, plain: zoned }), {
    any: ISO,
    byName: { a: ISO, b: null },
    either: new Date(ISO),
    plain: { year: 2024 },
  });
}

const first = moment(ISO).utcOffset(120);
const copy = out.convertDiaryToDiaryCopy({ first, nested: { all: [first, "text"] } });
first.add(1, "day");
same([copy.first.toISOString(), copy.first.utcOffset()], [ISO, 120]);
same(JSON.stringify(copy.nested.all), JSON.stringify([ISO, "text"]));

const target = { ...booking };
out.updateBookingFromBookingPatch(target, { starts: dayjs(5) });
same([target.created, target.starts.toMillis()], [booking.created, 5]);

const read = out.convertUnknownToBooking({
  created: dayjs(ISO),
  starts: zoned,
  reminders: [ISO, 5, new Date(6), first],
});
same([read.created.toISOString(), read.starts.zoneName], [ISO, "Asia/Kolkata"]);
same(read.reminders.map(Number), [Date.parse(ISO), 5, 6, Number(first)]);
ok(read.reminders[3] !== first);
for (const key of ["created", "starts"]) {
  for (const bad of [dayjs("never"), DateTime.invalid("no"), new Date(NaN), true, {}, "soon"])
    fails(() => out.convertUnknownToBooking({ ...row, [key]: bad }), [key]);
}
