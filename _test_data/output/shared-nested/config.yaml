options:
  - { from: Bill, to: BillDto, destination: out.ts, recursive: true, inverse: true }
  - { from: Refund, to: RefundDto, destination: out.ts, recursive: true, match: exact }
  - { from: BillDto, to: Bill, destination: out.ts, recursive: true }
  - { from: Refund, to: RefundDto, destination: pointers.ts, recursive: true, with-pointers: true }
