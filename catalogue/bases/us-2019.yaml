title: The United States in 2019
source: >
  Social Security Administration, period life table for 2019. Critical illness rates are those of the basis england-wales-1991.
assumptions:
  - >
    No recent critical illness table was to hand, so the rates for England and Wales around 1991 stand in, with their share of
    deaths that follow a claim.
  - >
    Insured lives have the population's mortality, with no improvement.
valid_ages: [20, 80]
tables:
  males: us-ssa2019-male
  females: us-ssa2019-female
define:
  all_causes: if(male, males, females)
  cancer_male: >
    blend(age, 51, 60, exp(-11.25 + 0.105 * age),
          0.2591585 - 0.01247354 * age + 0.0001916916 * age^2 - 8.952933e-7 * age^3)
  cancer_female: if(age < 53, exp(-10.78 + 0.123 * age - 0.00033 * age^2), -0.01545632 + 0.0003805097 * age)
  heart_male: blend(age, 44, 49, exp(-13.2238 + 0.152568 * age), -0.01245109 + 0.000315605 * age)
  heart_female: 0.598694 * gamma_pdf(age, 15.6412, 0.15317)
  heart_fatal_male: >
    if(age < 40, 0.15, age < 43, 0.16, age < 47, 0.17, age < 53, 0.18, age < 57, 0.19, age < 58, 0.20,
       age < 60, 0.21, age < 62, 0.22, age < 65, 0.23, age < 75, 0.24, age < 80, 0.25, 0.26)
  stroke_male: exp(-16.9524 + 0.294973 * age - 0.001904 * age^2 + 0.00000159449 * age^3)
  stroke_female: exp(-11.1477 + 0.081076 * age)
  stroke_survival: (0.9 - 0.002 * age) / 0.9
  share_after_illness: >
    if(age < 35,
       -0.02612913 + 0.1046405 * age - 0.01181445 * age^2 + 0.0004671351 * age^3 - 0.000005790098 * age^4,
       -1.345136 + 0.08972161 * age - 0.001199781 * age^2 + 0.000004867845 * age^3)
mortality: all_causes
mortality_includes_diseases: true
critical_illness: >
  1.15 * if(male, cancer_male + (1 - heart_fatal_male) * heart_male + stroke_survival * stroke_male,
                  cancer_female + 0.79 * heart_female + stroke_survival * stroke_female)
mortality_before_claim: all_causes * (1 - share_after_illness)
