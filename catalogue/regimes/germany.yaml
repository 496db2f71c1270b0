title: Germany
source: >
  Results may be used only above EUR 300,000.
  https://mittelstand-nachrichten.de/verschiedenes/gentests-duerfen-bei-manchen-versicherungen-verlangt-werden. Read from a
  stored page, so possibly out of date: an input to a model, not legal advice.
assumptions:
  - >
    Below the limit, favourable results are not used either. Family history may be used.
  - >
    The limit is the same for both kinds of cover.
  - >
    Normal sums assured have a mean of EUR 150,000 for life cover and 75,000 for critical illness, and a standard deviation
    equal to the mean.
as_of: "undated source, recorded 2026-12"
rule: no-test-results
currency: EUR
limit: 300000
sums_assured:
  life: {mean: 150000, cv: 1}
  critical-illness: {mean: 75000, cv: 1}
