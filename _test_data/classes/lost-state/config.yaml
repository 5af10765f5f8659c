defaults: { destination: out.ts }
options:
  - { from: AccountRow, to: Account }
  - { from: VoucherRow, to: Voucher }
  - { from: AccountRow, to: Account, construct: craete, name: misspelt }
