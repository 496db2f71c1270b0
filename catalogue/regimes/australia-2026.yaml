title: Australia, the statutory ban from 8 October 2026
source: >
  A ban with no limit. Volunteered favourable results and clinical diagnoses may be used.
  https://consult.treasury.gov.au/c2026-773487. Read from a stored page, so possibly out of date: an input to a model, not legal
  advice.
assumptions:
  - >
    Everyone with a favourable result volunteers it. Family history may be used.
as_of: "2026-10-08"
rule: no-adverse-results
