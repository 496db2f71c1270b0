title: Canada, the federal ban of 2017
source: >
  Nobody may require a test or its result, and use needs written consent. There is no limit.
  https://canadaregulatoryreview.com/scc-upholds-federal-parliaments-jurisdiction-to-ban-forced-genetic-testing-and-compulsory-disclosure-of-results.
  Read from a stored page, so possibly out of date: an input to a model, not legal advice.
assumptions:
  - >
    People consent to the use of favourable results only. Family history may be used.
as_of: "2017"
rule: no-adverse-results
