name: brca-modern
title: Breast and ovarian cancer from BRCA1 and BRCA2, on modern penetrance
source: >
  Penetrance from Kuchenbaecker et al. (2017), read second-hand except at age 80
  (https://jamanetwork.com/journals/jama/fullarticle/2632503). Carrier shares among controls from Hu et al. (2021),
  https://pmc.ncbi.nlm.nih.gov/articles/PMC8127622/table/T2. Non-carriers' breast cancer is that registered in England and
  Wales, probably for 1993-97, read second-hand.
assumptions:
  - >
    Penetrance starts from age 20. Its relative uncertainty is that of the odds ratios of Hu et al. Where it does not rise,
    carriers have non-carriers' onset.
  - >
    Controls' carrier shares stand for shares of births, within a factor of 1.4.
  - >
    Breast cancer adds 0.02 a year (0.01 to 0.035) to mortality. No recent survival figure was to hand.
  - >
    Ovarian cancer adds 0.15 a year to mortality for five years and 0.04 after that, within a factor of 1.5. Non-carriers'
    ovarian onset is the unchecked reconstruction of the disorder brca.
  - >
    A history is onset before 50 in two of the mother and sisters, with the family sizes of Gui et al.
  - >
    Nobody has preventive surgery, which overstates the risk of those who know that they are carriers.
applies_to: female
valid_ages: [20, 80]
define:
  carrier_multiplier: 1
  brca1_multiplier: 1
  brca2_multiplier: 1
  shared_breast_mortality: 0.02
  ovarian_mortality_multiplier: 1
  registrations: >
    if(age < 20, 0, age < 25, 1.19, age < 30, 8.00, age < 35, 26.29, age < 40, 57.95, age < 45, 106.29, age < 50, 173.90,
       age < 55, 244.47, age < 60, 245.37, age < 65, 269.90, age < 70, 233.08, age < 75, 278.91, 292.83) / 100000
  ovarian: blend(age, 45, 55, gamma_pdf(age, 6.92, 0.035), 0.0001554 + 0.000029 * (age - 45) - 0.00000048 * (age - 45)^2)
diseases:
  breast:
    onset: registrations
    mortality_after_onset: mortality + shared_breast_mortality
  ovarian:
    onset: ovarian
    mortality_after_onset: mortality + ovarian_mortality_multiplier * if(duration < 5, 0.15, 0.04)
genes:
  BRCA1:
    carriers: 0.11% * carrier_multiplier
    onset:
      breast: {penetrance: {30: 4%, 40: 24%, 50: 43%, 60: 56%, 70: 66%, 80: 72%}, from: 20, times: brca1_multiplier}
      ovarian: {penetrance: {30: 0%, 40: 1.6%, 50: 8.1%, 60: 20%, 70: 41%, 80: 43.6%}, from: 20, times: brca1_multiplier, where_zero: ovarian}
  BRCA2:
    carriers: 0.24% * carrier_multiplier
    onset:
      breast: {penetrance: {30: 4%, 40: 13%, 50: 35%, 60: 53%, 70: 61%, 80: 69%}, from: 20, times: brca2_multiplier}
      ovarian: {penetrance: {30: 0%, 40: 0%, 50: 0%, 60: 6.1%, 70: 15%, 80: 16.6%}, from: 20, times: brca2_multiplier, where_zero: ovarian}
family_history:
  relatives: 2
  before_age: 50
  mother_older_by: 30
  sisters: [0.54759802, 0.33055298, 0.09749316, 0.02111590, 0.00285702, 0.00035658, 0.00002634]
uncertain:
  carrier_multiplier: {lognormal: {median: 1, ci95: [0.71, 1.4]}}
  brca1_multiplier: {lognormal: {median: 1, ci95: [5.33 / 7.62, 11.27 / 7.62]}}
  brca2_multiplier: {lognormal: {median: 1, ci95: [4.09 / 5.23, 6.77 / 5.23]}}
  shared_breast_mortality: {triangular: {min: 0.01, mode: 0.02, max: 0.035}}
  ovarian_mortality_multiplier: {lognormal: {median: 1, ci95: [0.67, 1.5]}}
