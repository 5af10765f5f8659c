defaults: { destination: out.ts, guesses: error }
options:
  - { from: Shelf, to: ShelfRow, inverse: true }
  - { from: Applicant, to: Staff }
  - { from: Reading, to: Survey }
  - { from: LoanPatch, to: Loan, update: true }
