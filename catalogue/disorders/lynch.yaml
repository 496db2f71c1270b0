name: lynch
title: Lynch syndrome
source: >
  Carrier shares from Win et al. (2017), https://stacks.cdc.gov/view/cdc/44525. The chance of any first cancer from age 25,
  background included and under surveillance, from Møller et al. (Gut, 2017, Table 5); each gene's interval is that of men at
  60. Ten-year crude survival after any cancer is 87% (https://gut.bmj.com/content/66/3/464). Non-carriers' cancer rates are
  those of the two bases for England and Wales in 1991.
assumptions:
  - >
    Non-carrier women's rate leaves out breast and ovarian cancer, which other disorders model, so carrier women's excess is a
    little high.
  - >
    PMS2 has no penetrance here. Its hazard ratio is taken as 1.5 (1 to 2.25).
  - >
    Where the penetrance does not rise, carriers have non-carriers' onset. The zeros for MSH6 reflect small samples.
  - >
    Carrier shares are known within a factor of 1.4, and excess mortality within a factor of 2.
  - >
    Mortality after onset is the population's plus a constant, set to give the ten-year survival from onset at 45, when other
    causes add a cumulative hazard of 0.03. Non-carriers' cancers are given the same.
  - >
    A history is cancer before 50 in two of the mother and sisters, with the family sizes of Gui et al. Male relatives are not
    modelled.
valid_ages: [20, 70]
define:
  carrier_multiplier: 1
  mlh1_multiplier: 1
  msh2_multiplier: 1
  msh6_multiplier: 1
  pms2_ratio: 1.5
  excess_mortality: (-ln(0.87) - 0.03) / 10
  cancer_male: >
    blend(age, 51, 60, exp(-11.25 + 0.105 * age),
          0.2591585 - 0.01247354 * age + 0.0001916916 * age^2 - 8.952933e-7 * age^3)
  cancer_female: >
    blend(age, 40, 64, exp(-10.3995 + 0.08235 * age),
          0.00808 - 0.00019 * age + 0.000016 * (age - 35)^2 - 0.000000144 * (age - 35)^3)
  background: if(male, cancer_male, cancer_female)
diseases:
  cancer:
    onset: background
    mortality_after_onset: mortality + excess_mortality
genes:
  MLH1:
    carriers: carrier_multiplier / 1946
    onset:
      cancer:
        male: {penetrance: {40: 19%, 50: 40%, 60: 55%, 70: 59%}, from: 25, times: mlh1_multiplier, where_zero: background}
        female: {penetrance: {40: 14%, 50: 41%, 60: 61%, 70: 80%}, from: 25, times: mlh1_multiplier, where_zero: background}
  MSH2:
    carriers: carrier_multiplier / 2841
    onset:
      cancer:
        male: {penetrance: {40: 8%, 50: 25%, 60: 47%, 70: 71%}, from: 25, times: msh2_multiplier, where_zero: background}
        female: {penetrance: {40: 20%, 50: 47%, 60: 67%, 70: 75%}, from: 25, times: msh2_multiplier, where_zero: background}
  MSH6:
    carriers: carrier_multiplier / 758
    onset:
      cancer:
        male: {penetrance: {40: 0%, 50: 15%, 60: 25%, 70: 31%}, from: 25, times: msh6_multiplier, where_zero: background}
        female: {penetrance: {40: 0%, 50: 20%, 60: 48%, 70: 71%}, from: 25, times: msh6_multiplier, where_zero: background}
  PMS2:
    carriers: carrier_multiplier / 714
    onset:
      cancer: {hazard_ratio: pms2_ratio}
family_history:
  relatives: 2
  before_age: 50
  mother_older_by: 30
  sisters: [0.54759802, 0.33055298, 0.09749316, 0.02111590, 0.00285702, 0.00035658, 0.00002634]
uncertain:
  carrier_multiplier: {lognormal: {median: 1, ci95: [0.71, 1.4]}}
  mlh1_multiplier: {lognormal: {median: 1, ci95: [0.79, 1.29]}}
  msh2_multiplier: {lognormal: {median: 1, ci95: [0.64, 1.48]}}
  msh6_multiplier: {lognormal: {median: 1, ci95: [0.22, 2.05]}}
  pms2_ratio: {lognormal: {median: 1.5, ci95: [1, 2.25]}}
  excess_mortality: {triangular: {min: 0.0055, mode: 0.0109, max: 0.02}}
