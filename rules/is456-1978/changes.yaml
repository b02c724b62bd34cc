# What differs from the 2000 edition before its Amendment 3.

inputs:
  seaWater: { title: Whether the beam is in sea water or in its spray, choices: [none, immersed, spray] }

tables:
  moment_divisor_fixed:
    rows: [[end span, 12], [interior span, 24], [first interior support, 10], [interior support, 12]]

facts:
  lowest_grade:
    formula: 15

  Ec:
    formula: 5700 * sqrt(fck)

  sv_cap:
    formula: 450

  sv_min_steel:
    formula: fy_shear * Asv / (0.4 * b)

  Asv_least:
    formula: 0.4 * b / fy_shear

  shear_beta:
    title: Term of the formula behind the table of shear strength
    symbol: β
    of: [p]
    formula: max(1, 0.8 * min(fck, 40) / MPa / (6.89 * p))

  # The table starts at 0.25 % of steel. Below that, holding its first row would be unsafe, so the formula behind it
  # is used.
  concrete_shear:
    formula: >-
      p >= 0.25 ? shear_strength(p, fck) : p <= 0 ? 0 : min(0.85 * sqrt(0.8 * min(fck, 40) * MPa) * (sqrt(1 + 5 *
      shear_beta(p)) - 1) / (6 * shear_beta(p)), shear_strength(0.25, fck))

  # This edition has no enhanced strength near a support.
  V_cap:
    formula: tau_c * b * d + V_steel

  # One curve for each grade, whatever the steel provided.
  fs:
    title: Service stress of the tension steel
    formula: 0.58 * fy

  # There is no increase for top or corner bars.
  lap_least:
    title: Lap needed
    formula: lap_basic

  lap_most:
    title: Lap needed
    formula: lap_basic

  lap_required:
    formula: lap_basic

  shear_at_d:
    clause: 21.6.2.1

  crack_shown:
    formula: false

  sea_cover:
    title: Extra cover in sea water
    symbol: Δc
    unit: mm
    clause: "25.4"
    formula: "(otherwise(seaWater, 'none') == 'none' ? 0 : seaWater == 'immersed' ? 40 : 50) * (fck >= 25 ? 0.5 : 1)"

  main_cover:
    title: Cover that the main bars need
    symbol: c_{bar,min}
    unit: mm
    clause: "25.4"
    formula: "min(max(25, greatest(section, in_tension || given(Ast) ? corner_size : 0)) + sea_cover, 75)"

  stirrup_cover:
    title: Cover that the stirrups need
    symbol: c_{min}
    unit: mm
    clause: "25.4"
    formula: min(max(15, stirrup_dia) + sea_cover, 75)

rules:
  material.min-grade:
    title: The concrete is strong enough to be reinforced
    clause: "5.1"
    require: fck >= lowest_grade
    remedy: Use M{{lowest_grade}} or higher.

  material.max-grade:
    clause: 5.1, Table 2
    require: fck <= 40
    remedy: Assess as M40, the highest grade of this edition.

  # A harsh exposure may be the sea, so it asks for seaWater.
  durability.cover:
    title: The main bars and the stirrups have their cover
    finding: Cover too small
    clause: "25.4"
    require:
      all:
        - bar_cover >= main_cover
        - "!has_stirrups || cover >= stirrup_cover"
        - otherwise(exposure == 'mild' || exposure == 'moderate', true) || given(seaWater) || needs('seaWater')
    remedy: Give the main bars a cover of {{main_cover}} mm, and the stirrups {{stirrup_cover}} mm.

  detailing.max-bar-gap:
    remedy: Add bars to bring the clear gap to {{roundDown bar_gap_max 1}} mm or less.

assumptions:
  not-in-sea:
    text: The beam is taken to be out of sea water and spray.
    when: "!given(seaWater)"
    about: sea_cover

  cantilever-span:
    text: This edition gives no effective span for a cantilever, so that of the 2000 edition is used.
    when: cantilever && given(span_clear)
