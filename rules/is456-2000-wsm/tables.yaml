tables:
  bending_stress:
    title: Permissible stress of concrete in bending, by grade
    clause: Table 21
    unit: MPa
    byRow: below
    # M55 and M60 were revised by Amendment 4 and their values are not confirmed, so they take that of M50.
    rows: [[10, 3], [15, 5], [20, 7], [25, 8.5], [30, 10], [35, 11.5], [40, 13], [45, 14.5], [50, 16]]

  bond_strength:
    title: Permissible bond stress of plain bars in tension, by grade
    clause: Table 21
    basis: standard
    rows: [[15, 0.6], [20, 0.8], [25, 0.9], [30, 1.0], [35, 1.1], [40, 1.2], [45, 1.3], [50, 1.4]]

  shear_strength:
    title: Permissible shear stress of concrete, by per cent of tension steel and grade
    basis: unconfirmed # the last cell for M35
    rows:
      - [0.15, 0.18, 0.18, 0.19, 0.20, 0.20, 0.20]
      - [0.25, 0.22, 0.22, 0.23, 0.23, 0.23, 0.23]
      - [0.50, 0.29, 0.30, 0.31, 0.31, 0.31, 0.32]
      - [0.75, 0.34, 0.35, 0.36, 0.37, 0.37, 0.38]
      - [1.00, 0.37, 0.39, 0.40, 0.41, 0.42, 0.42]
      - [1.25, 0.40, 0.42, 0.44, 0.45, 0.45, 0.46]
      - [1.50, 0.42, 0.45, 0.46, 0.48, 0.49, 0.49]
      - [1.75, 0.44, 0.47, 0.49, 0.50, 0.52, 0.52]
      - [2.00, 0.44, 0.49, 0.51, 0.53, 0.54, 0.55]
      - [2.25, 0.44, 0.51, 0.53, 0.55, 0.56, 0.57]
      - [2.50, 0.44, 0.51, 0.55, 0.57, 0.58, 0.60]
      - [2.75, 0.44, 0.51, 0.56, 0.58, 0.60, 0.62]
      - [3.00, 0.44, 0.51, 0.57, 0.60, 0.62, 0.63]

  shear_ceiling:
    rows: [[15, 1.6], [20, 1.8], [25, 1.9], [30, 2.2], [35, 2.3], [40, 2.5]]
