name: breast-score
title: A polygenic score for breast cancer
source: >
  An odds ratio of 1.61 (1.57 to 1.65) for each standard deviation of a score of 313 variants
  (https://pubannotation.org/projects/American_Journal/docs/sourcedb/PMC/sourceid/6323553/spans/25371-25375). Non-carriers'
  breast cancer is that registered in England and Wales, probably for 1993-97, read second-hand.
assumptions:
  - >
    The odds ratio is taken as a hazard ratio at every age.
  - >
    Only people in the top 5% select. The others learn only that they are not in it. The score's mean multiplier is 1 at birth.
  - >
    Breast cancer adds 0.02 a year (0.01 to 0.035) to mortality. No recent survival figure was to hand.
applies_to: female
valid_ages: [20, 80]
define:
  hazard_ratio: 1.61
  shared_breast_mortality: 0.02
  registrations: >
    if(age < 20, 0, age < 25, 1.19, age < 30, 8.00, age < 35, 26.29, age < 40, 57.95, age < 45, 106.29, age < 50, 173.90,
       age < 55, 244.47, age < 60, 245.37, age < 65, 269.90, age < 70, 233.08, age < 75, 278.91, 292.83) / 100000
diseases:
  breast:
    onset: registrations
    mortality_after_onset: mortality + shared_breast_mortality
score: {disease: breast, hazard_ratio: hazard_ratio, select_above: 95%}
uncertain:
  hazard_ratio: {lognormal: {median: 1.61, ci95: [1.57, 1.65]}}
  shared_breast_mortality: {triangular: {min: 0.01, mode: 0.02, max: 0.035}}
