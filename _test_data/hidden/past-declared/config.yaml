defaults: { destination: out.ts, ignore-fields: [pinCode], cf: hooks.ts }
presets:
  public: { ignore-fields: [phone] }
options:
  - { from: Member, to: { name: MemberDto, fields: { seen: "-" } }, after: markSeen }
  - { from: Club, to: ClubDto, use: [public] }
  - { from: Club, to: ClubDto, name: forStaff }
  - { from: { name: Card, fields: { holder.phone: func-to=lastDigits } }, to: CardDto }
  - { from: CardPatch, to: CardDto, update: true, ignore-fields: [phone] }
  - { from: { name: Member, fields: { pin_code: pin_code } }, to: Member, name: lifted }
  - { from: Card, to: Card, ignore-fields: [], name: cleared }
