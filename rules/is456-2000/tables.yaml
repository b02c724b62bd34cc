tables:
  exposure_grade:
    title: Lowest grade of reinforced concrete
    clause: Table 5
    unit: MPa
    rows: [[mild, 20], [moderate, 25], [severe, 30], [very-severe, 35], [extreme, 40]]

  exposure_cement:
    title: Least cement content
    clause: Table 5
    unit: kg/m³
    rows: [[mild, 300], [moderate, 300], [severe, 320], [very-severe, 340], [extreme, 360]]

  exposure_water_cement:
    title: Greatest free water-cement ratio
    clause: Table 5
    rows: [[mild, 0.55], [moderate, 0.50], [severe, 0.45], [very-severe, 0.45], [extreme, 0.40]]

  exposure_cover:
    title: Nominal cover for durability
    clause: Table 16
    unit: mm
    rows: [[mild, 20], [moderate, 30], [severe, 45], [very-severe, 50], [extreme, 75]]

  exposure_crack:
    title: Widest surface crack
    clause: 35.3.2
    basis: secondary
    unit: mm
    rows: [[mild, 0.3], [moderate, 0.2], [severe, 0.2], [very-severe, 0.1], [extreme, 0.1]]

  fire_width:
    title: Least width of a beam, by hours of fire
    clause: Fig 1
    unit: mm
    byRow: above
    rows: [[0.5, 200], [1, 200], [1.5, 200], [2, 200], [3, 240], [4, 280]]

  fire_cover_simple:
    title: Nominal cover of a simply supported beam, by hours of fire
    clause: Table 16A
    basis: unconfirmed # the 2 h cell
    unit: mm
    byRow: above
    rows: [[0.5, 20], [1, 20], [1.5, 20], [2, 40], [3, 60], [4, 70]]

  fire_cover_continuous:
    title: Nominal cover of a continuous beam, by hours of fire
    clause: Table 16A
    basis: unconfirmed # the 3 h cell
    unit: mm
    byRow: above
    rows: [[0.5, 20], [1, 20], [1.5, 20], [2, 30], [3, 40], [4, 50]]

  creep_table:
    title: Creep coefficient, by age at loading in days
    clause: 6.2.5.1
    byRow: below
    rows: [[7, 2.2], [28, 1.6], [365, 1.1]]

  axis_limit:
    title: Greatest depth of the neutral axis over d, by steel grade
    clause: "38.1"
    byRow: exact
    rows: [[250, 0.53], [415, 0.48], [500, 0.46]]

  cold_worked_curve:
    title: Inelastic strain of cold-worked bars, by share of the design strength
    clause: Fig 23A
    basis: secondary
    byRow: linear
    rows: [[0.80, 0], [0.85, 0.0001], [0.90, 0.0003], [0.95, 0.0007], [0.975, 0.0010], [1.0, 0.0020]]

  shear_strength:
    title: Design shear strength of concrete, by per cent of tension steel and grade
    clause: Table 19
    unit: MPa
    byRow: linear
    byColumn: below
    columns: [15, 20, 25, 30, 35, 40]
    rows:
      - [0.15, 0.28, 0.28, 0.29, 0.29, 0.29, 0.30]
      - [0.25, 0.35, 0.36, 0.36, 0.37, 0.37, 0.38]
      - [0.50, 0.46, 0.48, 0.49, 0.50, 0.50, 0.51]
      - [0.75, 0.54, 0.56, 0.57, 0.59, 0.59, 0.60]
      - [1.00, 0.60, 0.62, 0.64, 0.66, 0.67, 0.68]
      - [1.25, 0.64, 0.67, 0.70, 0.71, 0.73, 0.74]
      - [1.50, 0.68, 0.72, 0.74, 0.76, 0.78, 0.79]
      - [1.75, 0.71, 0.75, 0.78, 0.80, 0.82, 0.84]
      - [2.00, 0.71, 0.79, 0.82, 0.84, 0.86, 0.88]
      - [2.25, 0.71, 0.81, 0.85, 0.88, 0.90, 0.92]
      - [2.50, 0.71, 0.82, 0.88, 0.91, 0.93, 0.95]
      - [2.75, 0.71, 0.82, 0.90, 0.94, 0.96, 0.98]
      - [3.00, 0.71, 0.82, 0.92, 0.96, 0.99, 1.01]

  shear_ceiling:
    title: Greatest shear stress, by grade
    clause: Table 20
    unit: MPa
    byRow: below
    rows: [[15, 2.5], [20, 2.8], [25, 3.1], [30, 3.5], [35, 3.7], [40, 4.0]]

  bond_strength:
    title: Design bond stress of plain bars in tension, by grade
    clause: 26.2.1.1
    unit: MPa
    basis: secondary # the M15 cell
    byRow: below
    rows: [[15, 1.0], [20, 1.2], [25, 1.4], [30, 1.5], [35, 1.7], [40, 1.9]]

  bundle_table:
    title: Factor on the development length, by bars in a bundle
    clause: 26.2.1.2
    byRow: above
    rows: [[1, 1], [2, 1.10], [3, 1.20], [4, 1.33]]

  hook_table:
    title: Tail of a stirrup in diameters, by the angle of its hook
    clause: 26.2.2.4
    byRow: below
    rows: [[90, 8], [135, 6], [180, 4]]

  bar_gap_table:
    title: Widest clear gap between tension bars, by per cent of redistribution and steel grade
    clause: Table 15
    unit: mm
    basis: unconfirmed # the heading of its first row
    byRow: linear
    byColumn: above
    columns: [250, 415, 500]
    rows:
      - [-30, 215, 125, 105]
      - [-15, 260, 155, 130]
      - [0, 300, 180, 150]
      - [15, 300, 210, 175]
      - [30, 300, 235, 195]

  span_ratio_table:
    title: Basic span over effective depth
    clause: 23.2.1
    rows: [[cantilever, 7], [simple, 20], [continuous, 26]]

  moment_divisor_fixed:
    title: The load on a span times its length, over the moment; dead and fixed imposed load
    clause: Table 12
    rows: [[end span, 12], [interior span, 16], [first interior support, 10], [interior support, 12]]

  moment_divisor_moving:
    title: The same for imposed load that is not fixed
    clause: Table 12
    rows: [[end span, 10], [interior span, 12], [first interior support, 9], [interior support, 9]]

  shear_share_fixed:
    title: Shear over the load on a span; dead and fixed imposed load
    clause: Table 13
    rows: [[end support, 0.40], [outer side, 0.60], [inner side, 0.55], [interior support, 0.50]]

  shear_share_moving:
    title: The same for imposed load that is not fixed
    clause: Table 13
    rows: [[end support, 0.45], [outer side, 0.60], [inner side, 0.60], [interior support, 0.60]]

  support_weight_table:
    title: Weight of the support sections in the stiffness of a continuous span, by k2
    clause: Table 25
    byRow: linear
    rows:
      [
        [0.5, 0],
        [0.6, 0.03],
        [0.7, 0.08],
        [0.8, 0.16],
        [0.9, 0.30],
        [1.0, 0.50],
        [1.1, 0.73],
        [1.2, 0.91],
        [1.3, 0.97],
        [1.4, 1.0],
      ]
