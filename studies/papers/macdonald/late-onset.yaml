name: late-onset
title: Any late-onset disorder that kills a given share of carriers between 30 and 60
source: >
  Macdonald (2003), "Moratoria on the use of genetic tests and family history for mortgage-related life insurance".
  Equation 3 and section 3.8, with penetrance by age 60. The study defines penetrance and constant_force.
valid_ages: [20, 60]
genes:
  mutation:
    carriers: 0.02
    extra_mortality: if(age < 30, 0, constant_force, -ln(1 - penetrance) / 30, penetrance / (30 - penetrance * (age - 30)))
family_history: affected-parent
