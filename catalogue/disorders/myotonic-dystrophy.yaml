name: myotonic-dystrophy
title: Myotonic dystrophy type 1, of adult onset
source: >
  Clinical prevalence is 5 to 20 per 100,000 (https://pmc.ncbi.nlm.nih.gov/articles/PMC8055332). Survival from 15 to ages 25, 45
  and 65 is 99%, 88% and 18%, against 99%, 95% and 78% expected (https://pubmed.ncbi.nlm.nih.gov/9712016/).
assumptions:
  - >
    The range of prevalence is taken as a 95% interval for the share of births.
  - >
    Onset starts at 15, and reaches half of carriers by 30 and 95% by 50. Its rate is known within a factor of 2.
  - >
    Excess mortality after onset is set so that carriers have the published survival relative to that expected. It is known
    within a factor of 1.5.
  - >
    Every carrier family has a known history.
valid_ages: [20, 65]
define:
  carriers: 1e-4
  onset_multiplier: 1
  mortality_multiplier: 1
diseases:
  myotonic dystrophy:
    mortality_after_onset: mortality + mortality_multiplier * if(age < 25, 0, age < 45, 0.00568, 0.0741)
genes:
  DMPK:
    carriers: carriers
    onset:
      myotonic dystrophy: {penetrance: {30: 50%, 50: 95%}, from: 15, times: onset_multiplier}
family_history: affected-parent
uncertain:
  carriers: {lognormal: {median: 1e-4, ci95: [5e-5, 2e-4]}}
  onset_multiplier: {lognormal: {median: 1, ci95: [0.5, 2]}}
  mortality_multiplier: {lognormal: {median: 1, ci95: [0.67, 1.5]}}
