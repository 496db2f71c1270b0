title: Australia, the moratorium from July 2019
source: >
  A moratorium up to AUD 500,000 for death and 200,000 for trauma cover.
  https://adviser.tal.com.au/latest-news/new-standards-released-by-fsc. Read from a stored page, so possibly out of date: an
  input to a model, not legal advice.
assumptions:
  - >
    Favourable results are volunteered. Family history may be used.
  - >
    Normal sums assured have a mean of AUD 500,000 for life cover and 200,000 for critical illness, and a standard deviation
    equal to the mean.
as_of: "2019-07"
rule: no-adverse-results
currency: AUD
limit: {life: 500000, critical-illness: 200000}
sums_assured:
  life: {mean: 500000, cv: 1}
  critical-illness: {mean: 200000, cv: 1}
