name: cardiomyopathy
title: Hypertrophic cardiomyopathy
source: >
  Carriers are 1 in 407 in UK Biobank (https://pmc.ncbi.nlm.nih.gov/articles/PMC8434420). Of carriers found by family screening,
  46% (38 to 54) develop it within 15 years (https://pmc.ncbi.nlm.nih.gov/articles/PMC7397507). Patients' standardised mortality
  ratio is 2.0 (1.48 to 2.63), https://iris.unicampania.it/handle/11591/436023.
assumptions:
  - >
    Carriers in the population develop it at 0.3 (0.09 to 1) times the rate of those found by family screening, from age 15.
    Their share is known within a factor of 1.4.
  - >
    Carriers have no extra mortality before diagnosis. The name sudden_death sets one.
  - >
    Critical illness cover pays on diagnosis, which overstates claims, since policies ask for more.
  - >
    A history is onset before 60 in the mother or a sister, with the family sizes of Gui et al. Male relatives are not modelled.
valid_ages: [20, 70]
define:
  carriers: 1 / 407
  onset_in_15_years: 0.46
  population_multiplier: 0.3
  mortality_ratio: 2
  sudden_death: 0
diseases:
  cardiomyopathy:
    mortality_after_onset: mortality_ratio * mortality + sudden_death
genes:
  sarcomere:
    carriers: carriers
    onset:
      cardiomyopathy: if(age < 15, 0, -population_multiplier * ln(1 - onset_in_15_years) / 15)
    extra_mortality: if(age < 15, 0, sudden_death)
family_history:
  relatives: 1
  before_age: 60
  mother_older_by: 30
  sisters: [0.54759802, 0.33055298, 0.09749316, 0.02111590, 0.00285702, 0.00035658, 0.00002634]
uncertain:
  carriers: {lognormal: {median: 1 / 407, ci95: [1 / 570, 1 / 291]}}
  onset_in_15_years: {beta: {mean: 0.46, sd: 0.041}}
  population_multiplier: {lognormal: {median: 0.3, ci95: [0.09, 1]}}
  mortality_ratio: {lognormal: {median: 2, ci95: [1.48, 2.63]}}
