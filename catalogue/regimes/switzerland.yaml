title: Switzerland
source: >
  Existing results may be used only above CHF 400,000 of life cover.
  http://www.gen-test.info/gentest-was-nun/daten/versicherungen/. Read from a stored page, so possibly out of date: an input to
  a model, not legal advice.
assumptions:
  - >
    Below the limit, favourable results are not used either. Family history may be used.
  - >
    The same limit is applied to critical illness cover.
  - >
    Normal sums assured have a mean of CHF 200,000 for life cover and 100,000 for critical illness, and a standard deviation
    equal to the mean.
as_of: "undated source, recorded 2026-12"
rule: no-test-results
currency: CHF
limit: 400000
sums_assured:
  life: {mean: 200000, cv: 1}
  critical-illness: {mean: 100000, cv: 1}
