title: Florida, the ban of 2020
source: >
  Life and long-term care insurers may not use results without a diagnosis. Family history is outside the definition.
  https://flsenate.gov/Session/Bill/2020/1564/BillText/Filed/HTML, the Senate's companion to HB 1189. Read from a stored page,
  so possibly out of date: an input to a model, not legal advice.
assumptions:
  - >
    The source does not name critical illness cover. The same rule is applied to it.
as_of: "2020"
rule: no-test-results
