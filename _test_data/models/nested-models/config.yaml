options:
  - from: Route
    to: RouteDto
    destination: out.ts
    recursive: true
