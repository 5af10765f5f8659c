conversion-functions: [./models.ts]
defaults: { destination: out.ts }
options:
  - { from: unknown, to: Signup, schema: signupSchema }
  - { from: unknown, to: Invite, schema: inviteSchema, errors: result }
