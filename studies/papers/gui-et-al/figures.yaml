title: "Breast and ovarian cancer"
source: >
  Gui, Lu, Macdonald, Waters & Wekwete, "The genetics of breast and ovarian cancer III".
figures:
  - table: Equation 2
    study: refit-brca1-breast.yaml
    status: differs
    gap: [-4%, 8%]
    reason: Unweighted least squares on Table 4 does not give this equation, though it gives the other three. Unexplained.
    where: {column: estimate}
    across:
      - {parameter: scale}
      - {parameter: shape}
      - {parameter: rate}
    down:
      - [{}, 1.39, 12.2, 0.21]

  - table: Equation 3
    study: refit-brca2-breast.yaml
    within: {absolute: 0.01}
    reason: Least squares at each whole age from 20 to 69, to one unit in the last printed digit.
    where: {column: estimate}
    across:
      - {parameter: scale}
      - {parameter: shape}
      - {parameter: rate}
    down:
      - [{}, 1.58, 8.37, 0.10]

  - table: Equation 4
    study: refit-brca1-ovarian.yaml
    within: {absolute: 0.01}
    reason: Least squares at each whole age from 20 to 69, to one unit in the last printed digit.
    where: {column: estimate}
    across:
      - {parameter: scale}
      - {parameter: shape}
      - {parameter: rate}
    down:
      - [{}, 11.19, 5.48, 0.03]
    except:
      - where: {parameter: scale}
        status: differs
        gap: [0.1%, 0.2%]
        reason: 11.21 against a printed 11.19. The curve peaks far beyond the data, which hardly fix its scale.

  - table: Equation 5
    study: refit-brca2-ovarian.yaml
    within: {absolute: 0.01}
    reason: Least squares at each whole age from 20 to 69, to one unit in the last printed digit.
    where: {column: estimate}
    across:
      - {parameter: scale}
      - {parameter: shape}
      - {parameter: rate}
    down:
      - [{}, 0.13, 57.95, 1.00]

  - table: Table 7
    study: allele-frequencies.yaml
    within: {absolute: 1e-9}
    reason: One unit in the last printed digit.
    where: {from: subpopulations, column: share}
    down:
      - [{family: none, applicant: non-carrier}, 0.994972360]
      - [{family: BRCA1, applicant: non-carrier}, 0.001164102]
      - [{family: BRCA1, applicant: carrier}, 0.001164102]
      - [{family: BRCA2, applicant: non-carrier}, 0.001349718]
      - [{family: BRCA2, applicant: carrier}, 0.001349718]

  - table: Table 9
    study: ratings.yaml
    unit: 1%
    status: differs
    gap: [6.5%, 23%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. The factor is nearly the same in every row.
    where: {product.cover: life, column: rating}
    across:
      - {entry_age: 20, term: 10}
      - {entry_age: 20, term: 20}
      - {entry_age: 20, term: 30}
      - {entry_age: 20, term: 40}
      - {entry_age: 30, term: 10}
      - {entry_age: 30, term: 20}
      - {entry_age: 30, term: 30}
      - {entry_age: 40, term: 10}
      - {entry_age: 40, term: 20}
      - {entry_age: 50, term: 10}
    down:
      - [{applicant: BRCA1, onset_scale: 1}, 395, 600, 587, 461, 645, 604, 462, 464, 386, 297]
      - [{applicant: BRCA1, onset_scale: 0.5}, 245, 351, 351, 291, 372, 357, 289, 278, 244, 192]
      - [{applicant: BRCA2, onset_scale: 1}, 211, 258, 256, 233, 247, 250, 228, 204, 206, 185]
      - [{applicant: BRCA2, onset_scale: 0.5}, 153, 173, 169, 156, 167, 164, 153, 139, 140, 130]
    except:
      - where: {entry_age: 20, term: [10, 20]}
        within: {relative: 0.5%}
        reason: Printed to a whole percent. Cover that ends by age 40 hardly depends on the reconstructed rates.
      - where: {entry_age: 30, term: 10}
        within: {relative: 0.5%}
        reason: Printed to a whole percent. Cover that ends by age 40 hardly depends on the reconstructed rates.

  - table: Table 10
    study: ratings.yaml
    unit: 1%
    status: differs
    gap: [-7%, 16%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. The chance of a history depends on those rates too.
    where: {product.cover: life, applicant: family-history, column: rating}
    across:
      - {entry_age: 20, term: 10}
      - {entry_age: 20, term: 20}
      - {entry_age: 20, term: 30}
      - {entry_age: 20, term: 40}
      - {entry_age: 30, term: 10}
      - {entry_age: 30, term: 20}
      - {entry_age: 30, term: 30}
      - {entry_age: 40, term: 10}
      - {entry_age: 40, term: 20}
      - {entry_age: 50, term: 10}
    down:
      - [{onset_scale: 1}, 162, 202, 199, 173, 206, 196, 168, 158, 145, 121]
      - [{onset_scale: 0.5}, 130, 152, 151, 139, 153, 150, 136, 128, 123, 110]

  - table: Table 11
    study: test-results.yaml
    unit: 1%
    status: differs
    gap: [12%, 25%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. Costs are spread over lower premiums.
    where: {product.cover: life, column: adverse_selection_cost}
    across:
      - {regime: no-test-results}
      - {regime: no-adverse-results}
    down:
      - [{severe: 1, normal: 0.05, rated_share: 1}, 0.000219, 0.000216]
      - [{severe: 1, normal: 0.05, rated_share: 0.5}, 0.000331, 0.000325]
      - [{severe: 1, normal: 0.05, rated_share: 0}, 0.000510, 0.000500]
      - [{severe: 1, normal: 0.01, rated_share: 0}, 0.002614, 0.002575]
      - [{severe: 0, normal: 0.05, rated_share: 1}, 0.000093, 0.000092]
      - [{severe: 0, normal: 0.05, rated_share: 0.5}, 0.000186, 0.000183]
      - [{severe: 0, normal: 0.05, rated_share: 0}, 0.000339, 0.000332]
      - [{severe: 0, normal: 0.01, rated_share: 0}, 0.000497, 0.000490]

  - table: Table 12
    study: more-testing.yaml
    unit: 1%
    status: differs
    gap: [12%, 25%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. Costs are spread over lower premiums.
    where: {column: adverse_selection_cost}
    across:
      - {regime: no-test-results}
      - {regime: no-adverse-results}
    down:
      - [{normal: 0.05, rated_share: 1}, 0.000393, 0.000391]
      - [{normal: 0.05, rated_share: 0.5}, 0.000590, 0.000583]
      - [{normal: 0.05, rated_share: 0}, 0.000898, 0.000879]
      - [{normal: 0.01, rated_share: 0}, 0.004655, 0.004598]

  - table: Table 13
    study: family-history.yaml
    unit: 1%
    status: differs
    gap: [12%, 25%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. Costs are spread over lower premiums.
    where: {product.cover: life}
    across:
      - {column: carrier_burden, severe: 1}
      - {column: adverse_selection_cost, severe: 1}
      - {column: adverse_selection_cost, severe: 0}
    down:
      - [{normal: 0.05}, 0.477091, "?", "?"]
      - [{normal: 0.01}, 0.431220, 0.013602, 0.001486]
    except:
      - where: {normal: 0.05, column: adverse_selection_cost}
        status: no-input
        reason: The figure is lost from the copy of the paper that was read.
      - where: {normal: 0.01, column: adverse_selection_cost}
        status: differs
        gap: [43%, 47%]
        reason: Further above print than the lower standard cost explains. The table is garbled in the copy that was read.

  - table: Table 14
    study: ratings.yaml
    unit: 1%
    status: differs
    gap: [6.5%, 23%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. The factor is nearly the same in every row.
    where: {product.cover: critical-illness, column: rating}
    across:
      - {entry_age: 20, term: 10}
      - {entry_age: 20, term: 20}
      - {entry_age: 20, term: 30}
      - {entry_age: 20, term: 40}
      - {entry_age: 30, term: 10}
      - {entry_age: 30, term: 20}
      - {entry_age: 30, term: 30}
      - {entry_age: 40, term: 10}
      - {entry_age: 40, term: 20}
      - {entry_age: 50, term: 10}
    down:
      - [{applicant: BRCA1, onset_scale: 1}, 977, 1176, 905, 682, 1347, 967, 725, 842, 654, 532]
      - [{applicant: BRCA1, onset_scale: 0.5}, 532, 638, 510, 402, 713, 526, 410, 449, 360, 295]
      - [{applicant: BRCA2, onset_scale: 1}, 366, 416, 361, 317, 449, 369, 323, 338, 308, 296]
      - [{applicant: BRCA2, onset_scale: 0.5}, 225, 246, 215, 195, 259, 215, 195, 195, 184, 177]
    except:
      - where: {applicant: BRCA1, entry_age: 20, term: [10, 20]}
        status: inferred-input
        within: {relative: 0.5%}
        reason: The rate of equation 2 is rounded too far to use, and was chosen to match these cells.
      - where: {applicant: BRCA1, entry_age: 30, term: 10}
        status: inferred-input
        within: {relative: 0.5%}
        reason: The rate of equation 2 is rounded too far to use, and was chosen to match these cells.
      - where: {entry_age: 20, term: [10, 20]}
        within: {relative: 0.5%}
        reason: Printed to a whole percent. Cover that ends by age 40 hardly depends on the reconstructed rates.
      - where: {entry_age: 30, term: 10}
        within: {relative: 0.5%}
        reason: Printed to a whole percent. Cover that ends by age 40 hardly depends on the reconstructed rates.

  - table: Table 14
    status: no-input
    reason: Quoted from Macdonald, Waters & Wekwete (2003b), whose onset rates are not printed here.
    where: {column: rating in brackets}
    across:
      - {entry_age: 30, term: 10}
      - {entry_age: 30, term: 20}
      - {entry_age: 30, term: 30}
      - {entry_age: 40, term: 10}
      - {entry_age: 40, term: 20}
      - {entry_age: 50, term: 10}
    down:
      - [{applicant: BRCA1, onset_scale: 1}, 1843, 1554, 1121, 1610, 1123, 747]
      - [{applicant: BRCA1, onset_scale: 0.5}, 977, 865, 648, 861, 614, 423]
      - [{applicant: BRCA2, onset_scale: 1}, 211, 486, 584, 689, 776, 1067]
      - [{applicant: BRCA2, onset_scale: 0.5}, 155, 300, 384, 400, 476, 601]

  - table: Table 15
    study: ratings.yaml
    unit: 1%
    status: differs
    gap: [-7%, 16%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. The chance of a history depends on those rates too.
    where: {product.cover: critical-illness, applicant: family-history, column: rating}
    across:
      - {entry_age: 20, term: 10}
      - {entry_age: 20, term: 20}
      - {entry_age: 20, term: 30}
      - {entry_age: 20, term: 40}
      - {entry_age: 30, term: 10}
      - {entry_age: 30, term: 20}
      - {entry_age: 30, term: 30}
      - {entry_age: 40, term: 10}
      - {entry_age: 40, term: 20}
      - {entry_age: 50, term: 10}
    down:
      - [{onset_scale: 1}, 278, 312, 254, 209, 330, 251, 204, 208, 174, 142]
      - [{onset_scale: 0.5}, 189, 208, 181, 159, 217, 179, 156, 154, 139, 120]

  - table: Table 16
    study: test-results.yaml
    unit: 1%
    status: differs
    gap: [12%, 25%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. Costs are spread over lower premiums.
    where: {product.cover: critical-illness, column: adverse_selection_cost}
    across:
      - {regime: no-test-results}
      - {regime: no-adverse-results}
    down:
      - [{severe: 1, normal: 0.05, rated_share: 1}, 0.000358, 0.000353]
      - [{severe: 1, normal: 0.05, rated_share: 0.5}, 0.000549, 0.000541]
      - [{severe: 1, normal: 0.05, rated_share: 0}, 0.000861, 0.000847]
      - [{severe: 1, normal: 0.01, rated_share: 0}, 0.004503, 0.004444]
      - [{severe: 0, normal: 0.05, rated_share: 1}, 0.000156, 0.000154]
      - [{severe: 0, normal: 0.05, rated_share: 0.5}, 0.000314, 0.000310]
      - [{severe: 0, normal: 0.05, rated_share: 0}, 0.000582, 0.000572]
      - [{severe: 0, normal: 0.01, rated_share: 0}, 0.000883, 0.000872]

  - table: Table 17
    study: family-history.yaml
    unit: 1%
    status: differs
    gap: [12%, 25%]
    reason: Non-carriers' onset is not printed, and the reconstructed rates give a lower standard cost after age 40 than the paper's must have. Costs are spread over lower premiums.
    where: {product.cover: critical-illness}
    across:
      - {column: carrier_burden, severe: 1}
      - {column: adverse_selection_cost, severe: 1}
      - {column: adverse_selection_cost, severe: 0}
    down:
      - [{normal: 0.05}, 0.733737, 0.003149, 0.001434]
      - [{normal: 0.01}, 0.678819, 0.030161, 0.003408]
