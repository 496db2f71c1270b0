title: Women in England and Wales around 1991, with breast and ovarian cancer modelled apart from other cancers
source: >
  English Life Tables No. 15, and Appendix B of Gui, Lu, Macdonald, Waters & Wekwete. The breast and ovarian rates
  are the reconstructed ones of the disorder brca, which were not checked against a published text.
valid_ages: [20, 80]
tables:
  all_causes: elt15-female
define:
  other_cancers: >
    blend(age, 40, 64, exp(-10.3995 + 0.08235 * age),
          0.00808 - 0.00019 * age + 0.000016 * (age - 35)^2 - 0.000000144 * (age - 35)^3)
  stroke: (0.8718412 + 0.001566578 * age - 0.00003711161 * age^2) * exp(-11.45 + 0.085 * age)
  heart: (0.8983095 - 0.00235911 * age - 0.00001359781 * age^2) * 0.58 * gamma_pdf(age, 16.34, 0.16)
  breast: >
    if(age < 53, gamma_pdf(age, 8.7305, 0.0742),
       0.00012 + 0.00018 * (age - 35) - 0.000005 * (age - 35)^2 + 0.0000000529 * (age - 35)^3)
  ovarian: blend(age, 45, 55, gamma_pdf(age, 6.92, 0.035), 0.0001554 + 0.000029 * (age - 45) - 0.00000048 * (age - 45)^2)
  share_after_illness: >
    if(age < 35,
       -0.02612913 + 0.1046405 * age - 0.01181445 * age^2 + 0.0004671351 * age^3 - 0.000005790098 * age^4,
       -1.345136 + 0.08972161 * age - 0.001199781 * age^2 + 0.000004867845 * age^3)
mortality: all_causes
critical_illness: 1.15 * (other_cancers + stroke + heart + breast + ovarian)
mortality_before_claim: all_causes * (1 - share_after_illness)
