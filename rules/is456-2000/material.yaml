# Materials, durability and fire: clauses 5, 6, 8, 21 and 26.4.

facts:
  Es:
    title: Modulus of elasticity of steel
    symbol: E_s
    unit: MPa
    clause: 5.6.3
    formula: 200000

  Ec:
    title: Short-term modulus of elasticity of concrete
    symbol: E_c
    unit: MPa
    clause: 6.2.3.1
    basis: secondary
    formula: 5000 * sqrt(fck)

  deformed:
    title: The main bars are deformed; Fe 250 is plain
    formula: fy > 250

  # It takes the diameter because the working stress method needs it.
  design_stress:
    title: Design stress of a main bar in tension
    symbol: σ_s
    unit: MPa
    clause: 26.2.1
    of: [dia]
    formula: 0.87 * fy

  fd:
    title: Design stress of the tension bars
    symbol: f_d
    unit: MPa
    formula: design_stress(bar_dia)

  aggregate:
    title: Largest size of aggregate
    symbol: h_{agg}
    unit: mm
    formula: otherwise(aggregate_stated, 20)

  lowest_grade:
    title: Lowest grade for reinforced concrete
    symbol: f_{ck,min}
    unit: MPa
    clause: 6.1.2
    formula: 20

  corner_size:
    title: Diameter of the largest outer bar, or of one with the area of its bundle
    symbol: φ_e
    unit: mm
    clause: 26.3.1
    formula: "bundle > 1 ? corner_dia * sqrt(bundle) : corner_dia"

  small_bars:
    title: No main bar is over 12 mm
    formula: "greatest(section, in_tension || given(Ast) ? bar_dia : 0) <= 12"

  cover_relief:
    title: Cover that the notes to the table let go
    symbol: Δc
    unit: mm
    clause: Table 16
    formula: >-
      exposure == 'mild' && small_bars || (exposure == 'severe' || exposure == 'very-severe') && fck >= 35 ? 5 : 0

  # The table has no cantilever, so it takes the simply supported row.
  fire_cover:
    title: Nominal cover for fire
    symbol: c_{fire}
    unit: mm
    clause: 26.4.3
    formula: "span_type == 'continuous' ? fire_cover_continuous(fire) : fire_cover_simple(fire)"

rules:
  material.min-grade:
    title: The concrete is strong enough for its exposure
    finding: Concrete grade too low
    clause: 6.1.2, Table 5
    basis: standard
    require:
      all:
        - fck >= lowest_grade
        - fck >= exposure_grade(exposure)
    remedy: >-
      Use a higher grade; none below M{{lowest_grade}} may be reinforced. For {{exposure}} exposure use
      M{{exposure_grade(exposure)}} or higher.

  material.max-grade:
    title: The concrete is within the grades that the standard's design values cover
    finding: Concrete grade beyond the standard
    clause: Table 2
    basis: standard
    require: fck <= 60
    advisory: true
    remedy: Design as M60, or support the design values with tests or specialist literature.

  durability.cement:
    title: The mix has enough cement for its exposure
    finding: Too little cement
    clause: 8.2.4.1, Table 5
    basis: standard
    when: given(cement)
    require: cement >= exposure_cement(exposure)
    remedy: Use at least {{exposure_cement(exposure)}} kg/m³ of cement.

  durability.water-cement:
    title: The mix is dry enough for its exposure
    finding: Water-cement ratio too high
    clause: 8.2.4.1, Table 5
    basis: standard
    when: given(water_cement)
    require: water_cement <= exposure_water_cement(exposure)
    remedy: Keep the free water-cement ratio to {{exposure_water_cement(exposure)}} or less.

  durability.cover:
    title: The cover is enough for the exposure
    finding: Cover too small for the exposure
    clause: 26.4.2, Table 16
    basis: standard
    require:
      any:
        - cover >= exposure_cover(exposure)
        - cover >= exposure_cover(exposure) - cover_relief
    remedy: >-
      Give a nominal cover of {{exposure_cover(exposure) - otherwise(cover_relief, 0)}} mm or more, to the stirrups.

  # Read strictly, the nominal cover must reach the main bar's diameter. It fails only where the bar's own cover does
  # not.
  durability.bar-cover:
    title: The cover is no less than the diameter of the bars
    finding: Cover less than a bar diameter
    clause: 26.4.1
    basis: standard
    faces: both
    when: in_tension || given(Ast)
    require: cover >= corner_size
    advisory: bar_cover >= corner_size
    remedy: Give a nominal cover of {{roundUp corner_size 1}} mm, or use smaller bars.

  # The standard stops at 4 h, so a longer rating is left incomplete.
  fire.width:
    title: The beam is wide enough for its fire rating
    finding: Too narrow for the fire rating
    clause: 21.2, Fig 1
    basis: standard
    when: given(fire)
    require:
      all:
        - b >= fire_width(fire)
        - any:
            - fire <= 4
            - needs('fire')
    remedy: Make the web {{fire_width(fire)}} mm wide or more.

  fire.cover:
    title: The cover is enough for the fire rating
    finding: Cover too small for the fire rating
    clause: 26.4.3, Table 16A
    basis: standard
    when: given(fire)
    require:
      all:
        - any:
            - cover >= fire_cover
            - cover >= fire_cover_simple(fire)
        - any:
            - fire <= 4
            - needs('fire')
    remedy: Give a nominal cover of {{fire_cover}} mm or more.

  fire.spalling:
    title: The cover for fire is thin enough to stay on
    finding: Fire cover may spall
    clause: 21.3.1
    basis: standard
    when: given(fire) && fire > 2
    require: fire_cover <= 40
    advisory: true
    remedy: Guard the {{fire_cover}} mm cover against spalling; up to 40 mm needs nothing.

assumptions:
  aggregate:
    text: The aggregate is taken as 20 mm.
    when: "!given(aggregate_stated)"
    about: aggregate

  mix:
    text: The mix is not given, so its cement content and water-cement ratio are not checked.
    when: "!given(cement) && !given(water_cement)"
    about: exposure_grade
