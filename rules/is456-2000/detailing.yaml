# Placing the bars: clauses 23.1.1, 26.1.1, 26.3 and 26.5.1.

parameters:
  web_depth_below_flange:
    title: Take the depth of the web of a flanged beam as D less the flange
    value: true
    reading: Clause 26.5.1.3 says "depth of the web". Some take the overall depth.

facts:
  bar_groups:
    title: Bars or bundles side by side in the layer
    symbol: n_g
    formula: roundUp(layer_bars / bundle, 1)

  group_dia:
    title: Diameter of a bar, or of one with the area of a bundle
    symbol: φ_e
    unit: mm
    clause: 26.3.1
    formula: "bundle > 1 ? layer_dia * sqrt(bundle) : layer_dia"

  bar_gap:
    title: Clear gap between the bars of the layer
    symbol: g
    unit: mm
    formula: "(b - 2 * bar_cover - (bundle > 1 ? bar_groups * group_dia : layer_width)) / (bar_groups - 1)"

  bar_gap_min:
    title: Least clear gap in a layer
    symbol: g_{min}
    unit: mm
    clause: 26.3.2(a)
    formula: max(group_dia, aggregate + 5)

  layer_gap_min:
    title: Least clear gap between layers
    symbol: g_{v,min}
    unit: mm
    clause: 26.3.2(c)
    formula: max(15, 2 / 3 * aggregate, bar_dia * sqrt(bundle))

  outer_gap:
    title: Clear gap between the bars of the outer layer
    symbol: g_{outer}
    unit: mm
    formula: "greatest(face, is_outer_layer && bar_groups > 1 ? bar_gap : 0)"

  moment_moved:
    title: Redistribution to (+) or from (-) this face
    symbol: r
    unit: "%"
    formula: >-
      has_redistribution ? min(least(face, redistributed && abs(Mu_elastic) > 0 ? 100 * (Mu_stated / abs(Mu_elastic) -
      1) : 0), 30) : 0

  # For other grades, the expression that reproduces every cell of the table within 5 mm.
  bar_gap_max:
    title: Widest clear gap between tension bars
    symbol: g_{max}
    unit: mm
    clause: 26.3.3(a)
    formula: >-
      fy == 250 || fy == 415 || fy == 500 ? bar_gap_table(moment_moved, fy) : min(300, 750 * (100 + moment_moved) / fy)

  web_depth:
    title: Depth of the web
    symbol: D_w
    unit: mm
    clause: 26.5.1.3
    formula: "has_flange && web_depth_below_flange ? D - Df : D"

  needs_side_bars:
    title: The section needs bars on its side faces
    clause: 26.5.1.3, 26.5.1.7(b)
    formula: web_depth > 750 || max(D, b) > 450 && has_torsion

  side_area_min:
    title: Least side-face steel, both faces together
    symbol: A_{side,min}
    unit: mm²
    clause: 26.5.1.3
    formula: 0.001 * b * web_depth

  side_spacing:
    title: Spacing of the side bars, set evenly between the corner bars
    symbol: s_{side}
    unit: mm
    formula: d1 / (side_count + 1)

  comp_for_strength:
    title: The section needs its compression bars for strength or to yield
    formula: xu > d_comp && (xu_singly > xu_max || greatest(face, Me1) > Mu_singly)

  comp_for_stiffness:
    title: The span is within its ratio only with their help
    formula: otherwise(is_span_face && span_over_d > ratio_limit / kc && span_over_d <= ratio_limit, false)

  # Hanger bars need no restraint.
  comp_counted:
    title: The compression bars are relied on
    clause: 26.5.1.2
    formula: in_tension && doubly && !is_deep && (comp_for_strength || comp_for_stiffness)

  link_pitch:
    title: Widest pitch of the links round compression bars
    symbol: s_{link}
    unit: mm
    clause: 26.5.3.2(c)
    formula: min(b, D, 16 * opposite(smallest_bar), 300)

  link_size:
    title: Least size of those links
    symbol: φ_{link}
    unit: mm
    clause: 26.5.3.2(c)
    formula: max(opposite(bar_dia) / 4, 6)

  link_legs:
    title: Compression bars that must each be held
    symbol: n_{held}
    clause: 26.5.3.2(b)
    formula: "opposite(outer_gap) > 75 ? opposite(outer_bars) : roundDown(opposite(outer_bars) / 2, 1) + 1"

  transverse_min:
    title: Least slab steel across the beam
    symbol: a_{t,min}
    unit: mm²/m
    clause: 23.1.1(b)
    formula: 0.6 * slab_steel

rules:
  detailing.bar-gap:
    title: Concrete can pass between the bars of a layer
    finding: Bars do not fit in the width
    clause: 26.3.2(a)
    basis: standard
    when: (in_tension || given(Ast)) && bar_groups > 1
    require: bar_gap >= bar_gap_min
    remedy: >-
      Leave {{roundUp bar_gap_min 1}} mm between the bars: use fewer and larger ones, another layer, or a web
      {{roundUp (b + (bar_gap_min - bar_gap) * (bar_groups - 1)) 5}} mm wide.

  detailing.layer-gap:
    title: Concrete can pass between the layers
    finding: Layers too close
    clause: 26.3.2(c)
    basis: standard
    faces: both
    when: given(layer_gap) && layers > 1
    require: layer_gap >= layer_gap_min
    remedy: Leave {{roundUp layer_gap_min 1}} mm between the layers.

  detailing.max-bar-gap:
    title: The tension bars are close enough to keep cracks fine
    finding: Tension bars too far apart
    clause: 26.3.3(a), Table 15
    basis: standard
    when: in_tension && outer_bars > 1
    require:
      any:
        - outer_gap <= bar_gap_max
        - crack_shown
    remedy: >-
      Add bars to bring the clear gap to {{roundDown bar_gap_max 1}} mm or less, or give service moments to show the
      crack width by calculation.

  detailing.bundles:
    title: The bundles are of a kind that a beam may have
    finding: Bundle too large
    clause: 26.1.1
    basis: standard
    faces: both
    when: bundle > 1
    require:
      all:
        - bundle <= 4
        - bar_dia <= 32
    remedy: Bundle no more than 4 bars, of 32 mm or less.

  detailing.bundle-stirrups:
    title: Bundles are inside stirrups
    finding: Bundles without stirrups
    clause: 26.1.1
    basis: standard
    when: some(section, bundle > 1)
    require: has_stirrups
    remedy: Enclose the bundles in stirrups.

  detailing.side-face-area:
    title: A deep or twisted web has enough steel on its side faces
    finding: Too little side-face steel
    clause: 26.5.1.3, 26.5.1.7(b)
    basis: standard
    when: needs_side_bars
    require: 2 * side_area >= side_area_min
    remedy: Provide {{roundUp (side_area_min / 2) 1}} mm² or more on each side face.

  detailing.side-face-spacing:
    title: The side bars are close enough
    finding: Side bars too far apart
    clause: 26.5.1.3, 26.5.1.7(b)
    basis: standard
    when: needs_side_bars
    require: side_spacing <= min(300, b)
    remedy: >-
      Space the side bars at {{min(300, b)}} mm or closer, which takes {{roundUp (d1 / min(300, b) - 1) 1}} on each
      face.

  detailing.side-face-overall:
    title: A flanged beam over 750 mm deep has side-face steel, though its web is not so deep
    finding: No side-face steel in a beam over 750 mm overall
    clause: 26.5.1.3
    basis: standard
    when: has_flange && D > 750 && !needs_side_bars
    require: 2 * otherwise(side_area, 0) >= side_area_min
    advisory: true
    remedy: >-
      Consider {{roundUp (side_area_min / 2) 1}} mm² on each side face: some read the 750 mm as the overall depth.

  detailing.compression-links:
    title: Compression bars that are relied on are held against buckling
    finding: Compression bars not restrained
    clause: 26.5.1.2, 26.5.3.2(c)
    basis: standard
    when: comp_counted
    require:
      all:
        - sv <= link_pitch
        - stirrup_dia >= link_size
    remedy: Use stirrups of {{roundUp link_size 1}} mm or more, at {{roundDown link_pitch 5}} mm or closer.

  # A schedule seldom lists open ties, so this warns and does not fail.
  detailing.compression-legs:
    title: Every compression bar that needs it sits in the corner of a link
    finding: Inner compression bars may not be held
    clause: 26.5.1.2, 26.5.3.2(b)
    basis: standard
    when: comp_counted
    require: legs >= link_legs
    advisory: true
    remedy: Hold {{link_legs}} of the compression bars with legs or open ties.

  detailing.flange-transverse:
    title: A slab that spans along the beam has enough steel across it to act as a flange
    finding: Too little steel across the flange
    clause: 23.1.1(b), 26.5.1.8
    basis: standard
    when: given(slab_steel)
    require: transverse_steel >= transverse_min
    remedy: Provide {{roundUp transverse_min 1}} mm² per metre across the beam.

  detailing.flange-tension:
    title: Part of the top steel is spread into a flange in tension
    finding: No steel in a flange in tension
    clause: 26.5.1.8
    basis: standard
    when: given(flange_tension_steel) && !is_bottom && in_tension
    require: flange_tension_steel != 0
    remedy: >-
      Spread part of the top steel into the flange. Spread it over {{roundDown min(bf, span_effective / 10) 5}} mm.

assumptions:
  slab-steel:
    text: >-
      The slab is taken to be cast with the web, and to span onto it. Give flange.slabSteel if its main bars run along
      the beam.
    when: has_flange && !isolated && !given(slab_steel)
    about: bf

  flange-tension:
    text: The steel in the flange under hogging is not given (flange.tensionSteel), so it is not checked.
    when: has_flange && !is_bottom && in_tension && !given(flange_tension_steel)
    about: bc
