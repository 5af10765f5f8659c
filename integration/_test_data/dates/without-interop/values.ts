import { same } from "#check";
import * as out from "./out.js";

const dto = { from: "2024-03-10T02:30:00.000Z", until: "2024-03-11T02:30:00.000Z" };
same(out.convertVisitToVisitDto(out.convertVisitDtoToVisit(dto)), dto);
