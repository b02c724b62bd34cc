# Deep beams: clause 29. Their rules take the place of ordinary flexure, shear and curtailment.

facts:
  deep_span:
    title: Effective span of a deep beam
    symbol: l_d
    unit: mm
    clause: "29.1"
    formula: >-
      given(span_clear) ? min(otherwise(span_centres, otherwise(span_stated, 1.15 * span_clear)), 1.15 * span_clear) :
      span_stated

  is_deep:
    title: The beam is a deep beam
    clause: "29.1"
    formula: "!is_segment && otherwise(!cantilever && deep_span < (span_type == 'simple' ? 2 : 2.5) * D, false)"

  lever_arm:
    title: Lever arm
    symbol: z
    unit: mm
    clause: "29.2"
    formula: >-
      span_type == 'simple' ? (deep_span < D ? 0.6 * deep_span : 0.2 * (deep_span + 2 * D)) : deep_span < D ? 0.5 *
      deep_span : 0.2 * (deep_span + 1.5 * D)

  band_steel:
    title: Side bars within 0.3D of mid-depth, both faces together
    symbol: A_{band}
    unit: mm²
    clause: 29.3.2
    formula: 2 * side_area * min(0.6 * D / d1, 1)

  top_share:
    title: Share of the hogging steel that lies within 0.2D of the top
    symbol: k_{top}
    clause: 29.3.2
    formula: min(max(0.5 * (otherwise(span_clear, deep_span) / D - 0.5), 0.25), 1)

  Mu_deep:
    title: Moment of resistance of a deep beam
    symbol: M_{deep}
    unit: kN·m
    clause: "29.2"
    formula: "is_bottom || top_share == 1 ? fd * Ast * lever_arm : fd * (Ast + band_steel) * lever_arm"

  deep_steel:
    title: Steel that the greatest moment needs
    symbol: A_{s,req}
    unit: mm²
    clause: "29.2"
    formula: M_face / (fd * lever_arm)

  steel_zone:
    title: Depth from the tension face that the main bars must lie within
    symbol: h_{zone}
    unit: mm
    clause: 29.3.1, 29.3.2
    formula: "is_bottom ? 0.25 * D - 0.05 * deep_span : 0.2 * D"

  steel_reach:
    title: Distance of the innermost layer from the tension face
    symbol: h_{bars}
    unit: mm
    formula: D - least(face, layer_depth)

  vertical_ratio:
    title: Least vertical steel in the web
    symbol: ρ_v
    clause: "32.5"
    formula: "fy_stirrup >= 415 && stirrup_dia <= 16 ? 0.0012 : 0.0015"

  horizontal_ratio:
    title: Least horizontal steel in the web
    symbol: ρ_h
    clause: "32.5"
    formula: "fy >= 415 && otherwise(side_dia <= 16, false) ? 0.0020 : 0.0025"

  web_spacing_max:
    title: Widest spacing of the web steel
    symbol: s_{web}
    unit: mm
    clause: "32.5"
    formula: min(3 * b, 450)

rules:
  deep.flexure:
    title: The tie of a deep beam resists the moment
    finding: Moment exceeds the resistance of a deep beam
    clause: "29.2"
    basis: standard
    when: is_deep
    require: Mu <= Mu_cap
    remedy: Provide {{roundUp (Mu / (fd * lever_arm)) 1}} mm² of tension steel or more.

  deep.steel-zone:
    title: The main bars lie close enough to the tension face
    finding: Main bars of a deep beam outside their zone
    clause: 29.3.1, 29.3.2
    basis: standard
    when: is_deep && in_tension && Ast > 0
    require: steel_reach <= steel_zone
    remedy: Keep the bars within {{roundDown steel_zone 5}} mm of the face.

  deep.hogging-spread:
    title: The hogging steel is spread down the depth
    finding: Hogging steel of a deep beam badly spread
    clause: 29.3.2
    basis: standard
    when: is_deep && in_tension && !is_bottom
    require:
      all:
        - Ast >= top_share * deep_steel
        - top_share == 1 || band_steel >= (1 - top_share) * deep_steel
    remedy: >-
      Put {{roundUp (top_share * deep_steel) 1}} mm² in the top fifth, and {{roundUp ((1 - top_share) * deep_steel)
      1}} mm² within 0.3D of mid-depth.

  deep.curtailment:
    title: No sagging bars stop, and no more than half of the hogging bars, well past the support
    finding: Bars of a deep beam stopped
    clause: 29.3.1, 29.3.2
    basis: standard
    when: is_deep
    require:
      all:
        - "!is_bottom"
        - Ast >= 0.5 * top_steel_support
        - cut_run >= 0.5 * D
    remedy: >-
      Run all the bottom bars and half of the top bars the whole span, and the other top bars {{0.5 * D}} mm past the
      face.

  deep.anchorage:
    title: The tie is anchored past the face of the support
    finding: Tie of a deep beam not anchored
    clause: 29.3.1
    basis: standard
    faces: both
    when: is_deep && is_bottom && at_support && otherwise(anchorage_at != 'inflection', true)
    require:
      any:
        - embedment >= 0.8 * Ld
        - width_may_help
    remedy: Run the bars {{roundUp (0.8 * Ld) 5}} mm past the face of the support.

  deep.vertical-steel:
    title: The web has enough vertical steel
    finding: Too little vertical steel in a deep beam
    clause: 29.3.4, 32.5
    basis: standard
    when: is_deep
    require:
      all:
        - Asv / sv >= vertical_ratio * b
        - sv <= web_spacing_max
        - b <= 200 || legs >= 2
    remedy: >-
      Provide vertical bars on both faces, {{roundUp (100 * vertical_ratio) 0.01}} % of the web, at
      {{web_spacing_max}} mm or closer.

  deep.horizontal-steel:
    title: The web has enough horizontal steel
    finding: Too little horizontal steel in a deep beam
    clause: 29.3.4, 32.5
    basis: standard
    when: is_deep
    require:
      all:
        - 2 * side_area >= horizontal_ratio * b * D
        - side_spacing <= web_spacing_max
    remedy: >-
      Provide {{roundUp (horizontal_ratio * b * D / 2) 1}} mm² on each side face, at {{web_spacing_max}} mm or closer.

  deep.suspension:
    title: Steel carries all of a hung load up into the beam
    finding: Too little suspension steel
    clause: 29.3.3
    basis: standard
    when: given(hung_load)
    require: hung_load <= fd_stirrup * hung_steel
    remedy: Provide {{roundUp (hung_load / fd_stirrup) 1}} mm² of suspension steel.

  deep.shear-stress:
    title: The shear stress of a deep beam is within the ceiling for an ordinary one
    finding: High shear stress in a deep beam
    clause: 29.1, Table 20
    basis: standard
    when: is_deep
    require: tau_v <= tau_c_max
    advisory: true
    remedy: "The code deems shear to be met, but check the struts and bearings: the stress is over {{tau_c_max}} MPa."

assumptions:
  not-deep:
    text: No span is given, so the beam is not taken to be a deep beam.
    when: "!given(span_type) || !given(deep_span)"
    about: is_deep
