warnings: error
defaults: { destination: out.ts, on-null: throw }
options:
  - { from: Search, to: SearchWire }
  - { from: Key, to: KeyWire }
  - { from: Payment, to: PaymentDto }
  - { from: ResultRow, to: Result }
  - { from: Claim, to: ClaimRow }
