import "temporal-polyfill/global";
import { ok, same } from "#check";
import * as out from "./out.js";

const dto = { at: "2024-03-10T02:30:00.000Z", day: "2024-03-10" };
const visit = out.convertVisitDtoToVisit({ ...dto, at: "2024-03-10T02:30" });
ok(visit.at instanceof Temporal.Instant && visit.day instanceof Temporal.PlainDate);
same(out.convertVisitToVisitDto(visit), dto);
