options:
  - {
      from: Caller,
      to: Account,
      enum-map: { Wire.Guest: Kind.System },
      enum-fallback: [Kind.Other, Bot],
      inverse: true,
      destination: out.ts,
    }
  - { from: Alarm, to: AlarmRow, enum-match: value, inverse: true, destination: out.ts }
  - { from: Ticket, to: TicketDto, inverse: true, destination: out.ts }
