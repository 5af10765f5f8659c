import { fails, same } from "#check";
import * as out from "./out.js";

same(out.convertAccountRowToAccount({ id: "7", owner: " o ", points: 5 }).summary, "7 o 5");
same({ ...out.convertOrderRowToOrder({ id: 1, customer: { id: 2, name: "c" } }) }, { id: 1, customerName: "c" });

const dto = { start: "2024-03-09T08:15:42.123Z", end: "2025-01-01T00:00:00.000Z" };
same(out.convertVisitDtoToVisit(dto).start.year, 2024);
same(out.convertVisitToVisitDto(out.convertUnknownToVisit(dto)), dto);
fails(() => out.convertVisitDtoToVisit({ ...dto, start: "03/04/2024" }), ["start"]);
