name: coronary-score
title: A polygenic score for coronary disease
source: >
  A hazard ratio for each standard deviation of 1.71 (1.68 to 1.73), https://pmc.ncbi.nlm.nih.gov/articles/PMC6176870; but 1.28
  (1.18 to 1.38) in Framingham, https://pmc.ncbi.nlm.nih.gov/articles/PMC5146693. The rates of heart attack are those of the
  basis england-wales-1991.
assumptions:
  - >
    The hazard ratio's distribution spans both studies.
  - >
    Only people in the top 5% select. The others learn only that they are not in it. The score's mean multiplier is 1 at birth.
  - >
    Heart attacks are as common as around 1991. One adds 0.1 to the force of mortality for a year and 0.015 after that, within a
    factor of 1.7.
valid_ages: [20, 80]
define:
  hazard_ratio: 1.71
  mortality_multiplier: 1
  heart_male: blend(age, 44, 49, exp(-13.2238 + 0.152568 * age), -0.01245109 + 0.000315605 * age)
  heart_female: 0.598694 * gamma_pdf(age, 15.6412, 0.15317)
diseases:
  heart attack:
    onset: if(male, heart_male, heart_female)
    mortality_after_onset: mortality + mortality_multiplier * if(duration < 1, 0.1, 0.015)
score: {disease: heart attack, hazard_ratio: hazard_ratio, select_above: 95%}
uncertain:
  hazard_ratio: {triangular: {min: 1.18, mode: 1.71, max: 1.73}}
  mortality_multiplier: {lognormal: {median: 1, ci95: [0.59, 1.7]}}
