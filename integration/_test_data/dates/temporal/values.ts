import { Temporal as Reference } from "@js-temporal/polyfill";
import { fails, ok, same } from "#check";
import { Temporal as Small } from "temporal-polyfill";
import * as out from "./out.js";

const dto = {
  at: "1969-12-31T23:59:59.123456789Z",
  day: "2024-02-29",
  opens: "09:30:00.000000001",
  local: "2024-03-10T02:30:00",
  zoned: "2024-11-03T01:30:00-08:00[America/Los_Angeles]",
  breaks: ["PT15M", "-P1Y2DT0.5S"],
};
const shift = out.convertShiftDtoToShift(dto);
ok(shift.at instanceof Reference.Instant && shift.day instanceof Reference.PlainDate);
same(out.convertShiftToShiftDto(shift), dto);
const small = out.convertShiftToSmallShift(shift);
ok(small.at instanceof Small.Instant && small.breaks[0] instanceof Small.Duration);
same(out.convertShiftToShiftDto(out.convertSmallShiftToShift(small)), dto);

const readBack = (data: unknown) =>
  out.convertShiftToShiftDto(out.convertSmallShiftToShift(out.convertUnknownToSmallShift(data)));
same(readBack(dto), dto);
same(readBack(small), dto);
same(readBack({ ...dto, at: "2024-03-10 02:30" }).at, "2024-03-10T02:30:00.000Z");
same(readBack({ ...dto, at: 1.5 }).at, "1970-01-01T00:00:00.001500Z");
same(readBack({ ...dto, at: new Date(1) }).at, "1970-01-01T00:00:00.001Z");
same(readBack({ ...dto, day: "2024-02-29[u-ca=gregory]" }).day, "2024-02-29[u-ca=gregory]");

// Temporal's own parser takes most of these, and drops or changes a part.
const refused = {
  at: ["2016-12-31T23:59:60Z", "soon"],
  day: ["2024-02-29T23:00", "2023-02-29"],
  opens: ["2024-02-29T09:30", "09:30+02:00", "23:59:60"],
  local: ["2024-03-10T02:30+02:00", "2024-03-10T02:30Z"],
  zoned: ["2024-03-10T02:30[America/Los_Angeles]", "2024-03-10T02:30+01:00[Asia/Tokyo]", "2024-03-10T02:30Z"],
};
for (const [key, texts] of Object.entries(refused)) {
  for (const text of texts) {
    fails(() => out.convertShiftDtoToShift({ ...dto, [key]: text }), [key]);
    fails(() => out.convertUnknownToSmallShift({ ...dto, [key]: text }), [key]);
  }
}
fails(() => out.convertShiftDtoToShift({ ...dto, breaks: ["15"] }), ["breaks", 0], /not a valid Temporal.Duration/);
fails(() => out.convertShiftToShiftDto({ ...shift, day: {} as never }), ["day"]);

same(out.convertLogToLogRow({ at: small.at, when: small.day }), { at: new Date(-877), when: dto.day });
same(out.convertLogToLogRow({ at: small.at, when: small.at }).when, dto.at);
