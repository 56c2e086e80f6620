title: A little of everything
crews: 1
times: [10, 100]
alpha: [0, 0.5, 1]
parameters:
  λ: {fuzzy: [0.001, 0.002, 0.004]}
subsystems:
  - {name: Pumps, units: 2, need: 1, standby: cold, fail: λ, mttr: 10 h}
  - name: Evaporator
    states: {clean: full, fouled: 0.7, blocked: down}
    transitions:
      - {from: clean, to: fouled, mtbf: 1000 h}
      - {from: fouled, to: blocked, mtbf: 300 h}
      - {from: blocked, to: fouled, mttr: 16 h}
tables:
  - id: pumps
    rows: {λ: [0.002, 0.004]}
    columns: {Pumps.standby: [hot, cold]}
scenarios:
  - {name: Third pump, set: {Pumps.units: 3}, cost: 4000}
targets:
  availability: {min: 0.95}
maintenance:
  tasks:
    - {every: weekly, subsystem: Pumps, task: Check the seals, duration: 15 min, trade: Mechanical}
shutdown: {every: 2000 h, duration: 1 d, cost: 8000}
economics: {currency: EUR, revenue: 900/h, service_cost: 40/h}
replacements:
  - {name: Felt, weibull: {shape: 2.5, scale: 1000 h}, planned_cost: 1, failure_cost: 5}
