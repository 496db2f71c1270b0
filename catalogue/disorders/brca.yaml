name: brca
title: Breast and ovarian cancer from BRCA1 and BRCA2 mutations
source: >
  Gui, Lu, Macdonald, Waters & Wekwete, "The genetics of breast and ovarian cancer III":
  Tables 7 and 8, Appendix A, and equations 2 to 5 with the digits that rounding
  removed. The non-carrier onset rates are a reconstruction of Macdonald, Waters & Wekwete (2003a) that was not checked
  against that paper. They are within 10% of breast cancer registrations for England and Wales at ages 30 to 59.
applies_to: female
valid_ages: [20, 70]
define:
  breast_early: >
    exp(-0.015001751 * age + 0.1111315e-3 * age^2)
    * (0.0474102 + 0.307835e-3 * age + exp(3.06993 - 0.284105 * age + 0.00266558 * age^2))
  breast_late: 0.02902753 + exp(-0.1624326 * age + 0.00164027 * age^2)
  ovarian_early: 0.3634146 * age - 0.005149204 * age^2 + 0.2471276e-4 * age^3
  ovarian_late: -0.008227498 * age^2 + 0.4354431e-4 * age^3
diseases:
  breast:
    onset: >
      if(age < 53, gamma_pdf(age, 8.7305, 0.0742),
         0.00012 + 0.00018 * (age - 35) - 0.000005 * (age - 35)^2 + 0.0000000529 * (age - 35)^3)
    mortality_after_onset: >
      if(duration < 1, 2.00266 - 0.1507811 * age + 0.004264272 * age^2 - 5.27552e-5 * age^3 + 2.456224e-7 * age^4,
         duration < 2, exp(0.6037712037) * breast_early,
         duration < 3, exp(0.4971436820) * breast_early,
         duration < 4, exp(0.3905161603) * breast_early,
         duration < 5, exp(0.352482834 - 0.003144911 * age) * breast_late,
         duration < 6, exp(0.082950962 - 0.000880887 * age) * breast_late,
         exp(-0.18658091 + 0.001383137 * age) * breast_late)
  ovarian:
    onset: blend(age, 45, 55, gamma_pdf(age, 6.92, 0.035), 0.0001554 + 0.000029 * (age - 45) - 0.00000048 * (age - 45)^2)
    mortality_after_onset: >
      exp(if(duration < 1, -2.71394 + 0.023657 * age + 0.1960156e-3 * age^2,
             duration < 2, -9.6097147 + ovarian_early,
             duration < 3, -10.1965014 + ovarian_early,
             duration < 4, -13.4719011 + 0.52647732 * age + ovarian_late,
             duration < 5, -14.1632748 + 0.52647732 * age + ovarian_late,
             duration < 6, -14.8546485 + 0.5384382 * age + ovarian_late,
             -15.5460222 + 0.54441864 * age + ovarian_late))
genes:
  BRCA1:
    carriers: 0.001164102
    onset:
      breast: 1.39 * gamma_pdf(age, 12.2, 0.2107)
      ovarian: 11.20867 * gamma_pdf(age, 5.48066, 0.03166)
  BRCA2:
    carriers: 0.001349718
    onset:
      breast: 1.58 * gamma_pdf(age, 8.37984, 0.10353)
      ovarian: 0.1272 * gamma_pdf(age, 57.94344, 0.99863)
family_history:
  relatives: 2
  before_age: 50
  mother_older_by: 30
  sisters: [0.54759802, 0.33055298, 0.09749316, 0.02111590, 0.00285702, 0.00035658, 0.00002634]
