name: moderate-breast
title: Breast cancer from the moderate genes PALB2, CHEK2 and ATM
source: >
  Carrier shares among controls, and odds ratios with their intervals, from Hu et al. (2021),
  https://pmc.ncbi.nlm.nih.gov/articles/PMC8127622/table/T2. Non-carriers' breast cancer is that registered in England and
  Wales, probably for 1993-97, read second-hand.
assumptions:
  - >
    Each odds ratio is taken as a hazard ratio at every age.
  - >
    Controls' carrier shares stand for shares of births, within a factor of 1.4.
  - >
    Breast cancer adds 0.02 a year (0.01 to 0.035) to mortality. No recent survival figure was to hand.
  - >
    A history is onset before 50 in two of the mother and sisters, with the family sizes of Gui et al.
applies_to: female
valid_ages: [20, 80]
define:
  carrier_multiplier: 1
  palb2_ratio: 3.83
  chek2_ratio: 2.47
  atm_ratio: 1.82
  shared_breast_mortality: 0.02
  registrations: >
    if(age < 20, 0, age < 25, 1.19, age < 30, 8.00, age < 35, 26.29, age < 40, 57.95, age < 45, 106.29, age < 50, 173.90,
       age < 55, 244.47, age < 60, 245.37, age < 65, 269.90, age < 70, 233.08, age < 75, 278.91, 292.83) / 100000
diseases:
  breast:
    onset: registrations
    mortality_after_onset: mortality + shared_breast_mortality
genes:
  PALB2:
    carriers: 0.12% * carrier_multiplier
    onset:
      breast: {hazard_ratio: palb2_ratio}
  CHEK2:
    carriers: 0.42% * carrier_multiplier
    onset:
      breast: {hazard_ratio: chek2_ratio}
  ATM:
    carriers: 0.41% * carrier_multiplier
    onset:
      breast: {hazard_ratio: atm_ratio}
family_history:
  relatives: 2
  before_age: 50
  mother_older_by: 30
  sisters: [0.54759802, 0.33055298, 0.09749316, 0.02111590, 0.00285702, 0.00035658, 0.00002634]
uncertain:
  carrier_multiplier: {lognormal: {median: 1, ci95: [0.71, 1.4]}}
  palb2_ratio: {lognormal: {median: 3.83, ci95: [2.68, 5.63]}}
  chek2_ratio: {lognormal: {median: 2.47, ci95: [2.02, 3.05]}}
  atm_ratio: {lognormal: {median: 1.82, ci95: [1.46, 2.27]}}
  shared_breast_mortality: {triangular: {min: 0.01, mode: 0.02, max: 0.035}}
