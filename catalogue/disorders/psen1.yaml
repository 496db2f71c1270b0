name: psen1
title: Early-onset Alzheimer's disease from Presenilin-1 mutations
source: >
  Gui & Macdonald, "Early-onset Alzheimer's disease, critical illness insurance and life insurance", equations 1 and 2 and
  section 2.4. The families were chosen for their many cases, so these onset rates are probably too high.
assumptions:
  - In simulations, onset lies between the 25% and 100% of these rates that the paper tries, and the carrier share is known within a factor of 2.
valid_ages: [20, 60]
define:
  carriers: 0.00015
  onset_multiplier: 1
  early: max(0, -0.0112324 + 0.000553792 * age)
  middle: -0.205248 + 0.00735054 * age
  late: -0.602651 + 0.0177141 * age
diseases:
  alzheimers:
    mortality_after_onset: max(mortality, 0.012250264 * duration^1.37601 * exp(-0.00168128 * duration^2.37601))
genes:
  PSEN1:
    carriers: carriers
    onset:
      alzheimers: onset_multiplier * blend(age, 38, 39, blend(age, 28, 29, early, middle), late)
family_history: affected-parent
uncertain:
  carriers: {lognormal: {median: 0.00015, ci95: [7.5e-05, 0.0003]}}
  onset_multiplier: {triangular: {min: 0.25, mode: 1, max: 1}}
