title: The Netherlands, at the limit of 2016
source: >
  Below EUR 268,125, indexed since, neither tests nor hereditary family history may be asked.
  http://erfelijkheid.nl/special/veelgestelde-vragen/verzekeren. Read from a stored page, so possibly out of date: an input to a
  model, not legal advice.
assumptions:
  - >
    The limit is the same for both kinds of cover.
  - >
    Normal sums assured have a mean of EUR 150,000 for life cover and 75,000 for critical illness, and a standard deviation
    equal to the mean.
as_of: "2016"
rule: no-genetic-information
currency: EUR
limit: 268125
sums_assured:
  life: {mean: 150000, cv: 1}
  critical-illness: {mean: 75000, cv: 1}
