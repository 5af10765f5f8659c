options:
  - from: SignupDto
    to: Account
    destination: out.ts
    wrap-errors: false
