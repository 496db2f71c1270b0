antiselect: 1
title: Single premiums for cover to age 60 (Table 2)
analysis: rating
source: >
  Macdonald (2003), "Moratoria on the use of genetic tests and family history for mortgage-related life insurance".
interest: {force: 0.05}
define: {penetrance: 0.5, constant_force: 0}
basis:
  mortality: 0.6 * 0.000094116 * exp(0.084554 * age)
disorders: [late-onset.yaml]
product: {cover: life}
entry_ages: [20, 30, 40]
terms: [20, 30, 40]
expire_by: 60
vary:
  penetrance: [0.25, 0.5, 0.75]
  product.sum_assured: [level, {mortgage: {cohort_years: 5}}]
