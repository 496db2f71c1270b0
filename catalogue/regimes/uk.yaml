title: United Kingdom, Code on Genetic Testing and Insurance
source: >
  Predictive results are not used, except Huntington's for life cover above GBP 500,000. The limit for critical illness is
  300,000, but no test may be used above it. Favourable results may be volunteered, and family history is asked.
  https://www.gov.uk/government/publications/code-on-genetic-testing-and-insurance. Read from a stored page, so possibly out of
  date: an input to a model, not legal advice.
assumptions:
  - >
    Everyone with a favourable result volunteers it.
  - >
    Normal sums assured have a mean of GBP 150,000 for life cover and 75,000 for critical illness, and a standard deviation
    equal to the mean.
as_of: "undated source, recorded 2026-12"
rule: no-adverse-results
currency: GBP
limit: {life: 500000, critical-illness: 300000}
limit_applies_to: {life: [huntington], critical-illness: []}
sums_assured:
  life: {mean: 150000, cv: 1}
  critical-illness: {mean: 75000, cv: 1}
