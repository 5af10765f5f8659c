plugins: [./units.ts]
options:
  - { from: Plan, to: PlanDto, destination: plan.gen.ts, inverse: true }
