title: "Adverse selection spirals"
source: >
  de Jong & Ferris, "Adverse selection spirals".
figures:
  - table: Section 5.1
    study: two-groups.yaml
    within: {absolute: 5e-05}
    reason: Equal when rounded as printed.
    where: {from: covariance}
    across:
      - {column: income}
      - {column: claims}
      - {column: covariance_loading}
    down:
      - [{}, 1.32, 1.40, 0.0606]

  - table: Section 6.1
    study: two-groups.yaml
    within: {absolute: 5e-05}
    reason: Equal when rounded as printed.
    where: {from: premium_parts, group: low}
    across:
      - {column: solidarity}
      - {column: adverse_selection}
      - {column: premium}
    down:
      - [{}, 0.10, 0.0667, 1.1667]

  - table: Table 1
    study: proxy.yaml
    within: {relative: 1e-12}
    reason: Exact.
    where: {from: covariance, column: mean_cost}
    down:
      - [{class: male}, 12]
      - [{class: female}, 14]

  - table: Table 1
    study: proxy.yaml
    within: {relative: 1e-12}
    reason: Exact.
    where: {from: proxies, column: mean_price}
    down:
      - [{rated_on: nothing}, 13]

  - table: Table 1
    study: proxy.yaml
    unit: 1 / 4
    within: {relative: 1e-12}
    reason: Exact, as totals for four lives.
    where: {from: proxies}
    across:
      - {column: income}
      - {column: claims}
      - {column: loss}
    down:
      - [{rated_on: nothing}, 130, 136, 6]
      - [{rated_on: class}, 128, 136, 8]

  - table: Table 2
    status: no-input
    reason: Quoted from Mitchell & McCarthy (2001), without the tables behind them.
    where: {column: life expectancy}
    across:
      - {sex: male}
      - {sex: female}
      - {sex: difference}
    down:
      - [{lives: population}, 16.2, 19.7, 3.5]
      - [{lives: compulsory annuitants}, 18.9, 20.9, 2.0]
      - [{lives: voluntary annuitants}, 20.0, 22.7, 2.7]

  - table: Section 11.2
    study: spiral.yaml
    within: {absolute: 0.0005}
    reason: Equal when rounded as printed.
    where: {column: premium}
    down:
      - [{sensitivity: 0.6, equilibrium: 1}, 0.128]
      - [{sensitivity: 1, equilibrium: 1}, 0.139]
      - [{sensitivity: 1.35, equilibrium: 1}, 0.166]
      - [{sensitivity: 1.35, equilibrium: 2}, 0.261]
      - [{sensitivity: 1.35, equilibrium: 3}, 0.356]
      - [{sensitivity: 2.8, equilibrium: 1}, 0.400]
    except:
      - where: {sensitivity: 1.35}
        status: inferred-input
        within: {absolute: 0.001}
        reason: Printed for a sensitivity of 1.4, which has one equilibrium only. These three are those of about 1.35.

  - table: Section 11.2
    study: spiral.yaml
    unit: 1%
    within: {absolute: 0.5}
    reason: Equal when rounded as printed.
    where: {column: loading}
    down:
      - [{sensitivity: 0.6}, 11]
      - [{sensitivity: 1}, 21]

  - table: Section 11.2
    study: spiral.yaml
    within: {relative: 1e-12}
    reason: Exact.
    where: {from: covariance, column: mean_cost}
    down:
      - [{sensitivity: 1}, 0.115]

  - table: Section 11.2
    study: spiral.yaml
    within: {absolute: 0.005}
    reason: Equal when rounded as printed.
    where: {from: tipping_points, column: tipping_sensitivity, sensitivity: 1}
    down:
      - [{premium_jumps: up}, 1.40]

  - table: Table 3
    study: unisex-annuities.yaml
    status: differs
    gap: [0.5%, 0.9%]
    reason: The English Life Tables stand in for the United Kingdom table, with the printed sensitivities.
    where: {from: groups, column: population_annuity, female_share: 0.5}
    across:
      - {group: female}
      - {group: male}
    down:
      - [{}, 13.75, 11.47]

  - table: Table 3
    status: no-input
    reason: These need the annuitant tables, which cannot be built in. The study says how to use your own copy.
    across:
      - {group: female}
      - {group: male}
    down:
      - [{column: annuitant_annuity}, 15.67, 13.55]
      - [{column: sensitivity}, 4.59, 4.29]

  - table: Table 3
    study: unisex-annuities.yaml
    status: differs
    gap: [0.45%, 0.75%]
    reason: The English Life Tables stand in for the United Kingdom table, with the printed sensitivities.
    across:
      - {group: female}
      - {group: male}
    down:
      - [{pricing: separate, female_share: 0.5, column: premium}, 16.98, 14.88]
      - [{pricing: separate, female_share: 0.5, column: demand}, 0.30, 0.25]
      - [{pricing: separate, female_share: 0.5, column: cost}, 15.43, 13.53]
      - [{pricing: pooled, female_share: 0.5, column: premium}, 16.54, "-"]
      - [{pricing: pooled, female_share: 0.5, column: demand}, 0.36, 0.10]
      - [{pricing: pooled, female_share: 0.5, column: cost}, 15.33, 14.04]
      - [{pricing: pooled, female_share: 0.6, column: premium}, 16.67, "-"]
      - [{pricing: pooled, female_share: 0.6, column: demand}, 0.34, 0.10]
      - [{pricing: pooled, female_share: 0.6, column: cost}, 15.36, 14.08]
    except:
      - where: {column: demand}
        status: differs
        within: {absolute: 0.006}
        reason: The English Life Tables stand in for the United Kingdom table, with the printed sensitivities. Demand hardly moves.

  - table: Table 3
    study: unisex-annuities.yaml
    unit: 1%
    status: differs
    within: {absolute: 0.6}
    reason: The English Life Tables stand in for the United Kingdom table, with the printed sensitivities.
    where: {column: demand_change}
    across:
      - {group: female}
      - {group: male}
    down:
      - [{pricing: pooled, female_share: 0.5}, 22, -59]
      - [{pricing: pooled, female_share: 0.6}, 15, -62]
