import { fails, same } from "#check";
import { Color, Kind, Level, Status, type Ticket, type TicketDto, Wire } from "./models.js";
import * as out from "./out.js";

same(out.convertCallerToAccount({ kind: Wire.Admin }), { kind: Kind.Admin });
same(out.convertCallerToAccount({ kind: Wire.Guest }), { kind: Kind.System });
same(out.convertCallerToAccount({ kind: Wire.Crawler }), { kind: Kind.Other });
same(out.convertCallerToAccount({ kind: 99 as number }), { kind: Kind.Other });
same(out.convertAccountToCaller({ kind: Kind.System }), { kind: Wire.Guest });
same(out.convertAccountToCaller({ kind: Kind.Other }), { kind: Wire.Bot });

same(out.convertAlarmToAlarmRow({ level: Level.High }), { level: 2 });
same(out.convertAlarmRowToAlarm({ level: 1 }), { level: Level.Low });

const ticket: Ticket = {
  level: Level.Low,
  rank: Level.High,
  color: Color.Red,
  status: Status.STATUS_UNSPECIFIED,
  byUser: new Map([
    ["ann", Level.High],
    ["bob", null],
  ]),
  byLevel: { [Level.Low]: 3, [Level.High]: 4 },
};
const dto: TicketDto = {
  level: "Low",
  rank: 2,
  color: "r",
  status: null,
  byUser: { ann: "high", bob: null },
  byLevel: { low: "3", high: "4" },
};
same(out.convertTicketToTicketDto(ticket), dto);
same(out.convertTicketDtoToTicket(dto), ticket);
same(out.convertTicketToTicketDto({ ...ticket, status: Status.STATUS_OPEN }).status, "open");
same(out.convertTicketToTicketDto({ ...ticket, status: Status.UNRECOGNIZED }).status, null);
fails(() => out.convertTicketDtoToTicket({ ...dto, level: "1" }), ["level"]);
fails(() => out.convertTicketDtoToTicket({ ...dto, rank: 0 }), ["rank"]);
fails(() => out.convertTicketDtoToTicket({ ...dto, color: "Red" }), ["color"]);
fails(() => out.convertTicketDtoToTicket({ ...dto, byLevel: { low: "x", high: "4" } }), ["byLevel", "low"]);
