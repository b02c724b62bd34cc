# Cracking: clauses 35.3.2 and 43.1, and Annex F.

facts:
  service_tension:
    title: The service moment puts this face in tension
    formula: otherwise(M_service != 0 && (M_service > 0) == is_bottom, false)

  aggressive:
    title: The exposure is too aggressive for the table of bar gaps
    clause: 26.3.3(a)
    basis: secondary
    formula: otherwise(exposure == 'very-severe' || exposure == 'extreme', false) && fy > 300

  service_stress:
    title: Service stress of the tension steel
    symbol: f_{s,ser}
    unit: MPa
    formula: Es / Ec * Ms * (d - x_short) / Ir_short

  mean_strain:
    title: Mean strain at the tension face
    symbol: ε_m
    clause: Annex F
    formula: >-
      max(Ms * (D - x_short) / (Ec * Ir_short) - b * (D - x_short) ** 2 / (3 * Es * max(Ast, 1) * (d - x_short)), 0)

  acr:
    title: "Distance to the nearest bar from the farthest point of the face: between two bars, or a corner"
    symbol: a_{cr}
    unit: mm
    clause: Annex F
    formula: >-
      sqrt(max(outer_bars > 1 ? outer_centres / 2 : b / 2, bar_cover + corner_dia / 2) ** 2 + (bar_cover + corner_dia
      / 2) ** 2) - corner_dia / 2

  crack_width:
    title: Width of a crack at the surface
    symbol: w_{cr}
    unit: mm
    clause: Annex F
    basis: secondary
    formula: 3 * acr * mean_strain / (1 + 2 * (acr - bar_cover) / (D - x_short))

  crack_shown:
    title: A calculation shows that cracks are fine enough
    formula: service_tension && service_stress <= 0.8 * fy && crack_width <= exposure_crack(exposure)

rules:
  # The limits are advice where the bar gaps are met and the table of gaps holds.
  cracking.width:
    title: The calculated cracks are fine enough for the exposure
    finding: Cracks too wide
    clause: 35.3.2, Annex F
    basis: standard
    faces: both
    when: service_tension
    require:
      all:
        - crack_width <= exposure_crack(exposure)
        - service_stress <= 0.8 * fy
    advisory: "!aggressive && outer_gap <= bar_gap_max"
    remedy: >-
      Use more and smaller bars, to bring the cracks to {{exposure_crack(exposure)}} mm and the service stress to
      {{0.8 * fy}} MPa.

  # The table of gaps does not hold there, unless the design counted on no more than 300 MPa.
  cracking.aggressive:
    title: In an aggressive exposure, the crack width is calculated or the steel is lightly stressed
    finding: Crack width not shown in an aggressive exposure
    clause: 26.3.3(a), 43.1
    basis: standard
    when: aggressive && in_tension
    require:
      any:
        - M_face <= 300 / fy * Mu_cap
        - service_tension
        - needs('service')
    remedy: Give the service moments.
