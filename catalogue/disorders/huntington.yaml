name: huntington
title: Huntington's disease
source: >
  Onset is logistic, with the mean and variance for each number of CAG repeats of Langbehn et al. (2004), read second-hand.
  Patients' median is 44 repeats. 3 of 7,315 people had 40 or more repeats (https://pubmed.ncbi.nlm.nih.gov/27335115/); the
  interval is the Poisson one for that count. Median survival from diagnosis is 24 years (20.8 to 27.2), in a prevalent cohort,
  so probably high (https://pmc.ncbi.nlm.nih.gov/articles/PMC6174515).
assumptions:
  - >
    Carriers have 42, 44 or 46 repeats, in the ratio 3 to 4 to 3. Onset rates are known within a factor of 1.4.
  - >
    Excess mortality is half as high in the first ten years after onset as later. It is set to give the median survival from
    onset at 45, when other causes add a cumulative hazard of 0.14.
  - >
    Every carrier family has a known history.
valid_ages: [20, 70]
define:
  carriers: 3 / 7315
  onset_multiplier: 1
  median_survival: 24
  mean42: 21.54 + exp(9.556 - 0.1460 * 42)
  scale42: sqrt(3 * (35.55 + exp(17.72 - 0.3269 * 42))) / 3.141592653589793
  mean44: 21.54 + exp(9.556 - 0.1460 * 44)
  scale44: sqrt(3 * (35.55 + exp(17.72 - 0.3269 * 44))) / 3.141592653589793
  mean46: 21.54 + exp(9.556 - 0.1460 * 46)
  scale46: sqrt(3 * (35.55 + exp(17.72 - 0.3269 * 46))) / 3.141592653589793
diseases:
  huntington:
    mortality_after_onset: mortality + (ln(2) - 0.14) / (median_survival - 5) * if(duration < 10, 0.5, 1)
genes:
  CAG42:
    carriers: 0.3 * carriers
    onset:
      huntington: onset_multiplier / scale42 / (1 + exp((mean42 - age) / scale42))
  CAG44:
    carriers: 0.4 * carriers
    onset:
      huntington: onset_multiplier / scale44 / (1 + exp((mean44 - age) / scale44))
  CAG46:
    carriers: 0.3 * carriers
    onset:
      huntington: onset_multiplier / scale46 / (1 + exp((mean46 - age) / scale46))
family_history: affected-parent
uncertain:
  carriers: {lognormal: {median: 3 / 7315, ci95: [0.62 / 7315, 8.77 / 7315]}}
  onset_multiplier: {lognormal: {median: 1, ci95: [0.71, 1.4]}}
  median_survival: {lognormal: {median: 24, ci95: [20.8, 27.2]}}
