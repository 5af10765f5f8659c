warnings: error
defaults: { destination: out.ts }
options:
  - { from: Shelf, to: ShelfRow, inverse: true }
  - { from: Applicant, to: Staff, construct: hireClerk }
  - { from: Hiring, to: Team }
  - { from: Applicant, to: Badge, construct: printBadge, cf: functions.ts }
  - { from: LoanPatch, to: Loan, update: true }
