conversion-functions: [./models.ts]
defaults: { destination: out.ts, recursive: true, export-nested: false, collect-errors: true }
options:
  - { from: Pet, to: PetDto, collect-errors: false }
  - { from: Form, to: Signup, with-slice: true, after: finish }
  - { from: unknown, to: Settings, errors: result }
  - { from: SettingsPatch, to: Settings, update: true }
  - { from: Link, to: LinkDto, cycles: preserve }
  - { from: Invite, to: InviteDto }
  - { from: unknown, to: Page, unmapped-source: error }
