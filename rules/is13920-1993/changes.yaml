# What differs from the 2016 edition.

facts:
  axial_limit:
    formula: 0.1 * fck

  ductile_grade:
    formula: "storeys > 3 ? 20 : 15"

  through_dia:
    formula: 0

  ductile_lap:
    title: Development length of the lapped bar
    formula: development(lap_dia)

  link_dia_min:
    formula: "span_clear > 5000 ? 8 : 6"

  link_tail:
    formula: max(10 * stirrup_dia, 75)

  # Here the 100 mm relaxes the limit. It is no least spacing: closer links do not fail.
  sv_hinge:
    formula: max(100, min(d_least / 4, 8 * smallest_main))

  # The factors 1.4 and 1.2 are taken to be those of the later edition.
  V_hinge:
    basis: unconfirmed

  V_links:
    title: Shear that the vertical links carry. Bent-up bars count for nothing

  # The concrete counts, at the strength that the lighter face gives it, since either face may be in tension.
  V_ductile:
    formula: V_links + least(section, tau_c_plain * b * d)

rules:
  ductile.concrete-grade:
    require:
      any:
        - fck >= ductile_grade
        - fck >= 20
    remedy: Use M{{otherwise(ductile_grade, 20)}} or higher.

  ductile.steel-grade:
    require: max(fy, fy_stirrup) <= 550
    remedy: Use Fe 415 or lower, or treated Fe 500 or Fe 550.

  ductile.steel-tests:
    when: ductile && given(elongation) && fy > 415
    require: elongation > 14.5
    remedy: Use bars with an elongation of over 14.5 %.

  ductile.depth:
    advisory: true
    remedy: A depth of {{roundDown (span_clear / 4) 5}} mm or less is preferred.

  ductile.link-size:
    require:
      all:
        - stirrup_dia >= 6
        - any:
            - stirrup_dia >= link_dia_min
            - stirrup_dia >= 8
    remedy: Use links of {{otherwise(link_dia_min, 8)}} mm or more.
