import { fails, ok, same } from "#check";
import { Holder, Place, Seat, Start } from "./models.js";
import * as out from "./out.js";

const row = { id: "t", seat: "4", holder: "Ada", start: 60, spares: [5] };
const ticket = out.convertRowToTicket(row);
same(ticket.props, {
  seat: Seat.create(4).take(),
  holder: Holder.create({ name: "Ada" }).take(),
  start: new Start(new Date(60_000)),
  spares: [Seat.create(5).take()],
});
same(out.convertTicketToRow(ticket), row);
ok(fails(() => out.convertRowToTicket({ ...row, spares: [5, 0] }), ["spares", 1]).cause instanceof RangeError);

same(out.convertUnknownToTicket(row), ticket);
fails(() => out.convertUnknownToTicket({ ...row, seat: 0 }), ["seat"], /no such seat/);

same(out.convertTicketToSummary(ticket), { seat: new Place("4"), price: "5" });
fails(() => out.convertTicketToSummary(out.convertRowToTicket({ ...row, seat: "9" })), ["getPrice"], /not for sale/);
