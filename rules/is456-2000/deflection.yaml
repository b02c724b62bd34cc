# Deflection and lateral stability: clauses 23.2 and 23.3, and Annex C.

parameters:
  loading_age:
    title: Age of the concrete when it is first loaded
    symbol: t_0
    clause: 6.2.5.1
    value: 28
    unit: days
    min: 7
    max: 3650

facts:
  is_span_face:
    title: This is the face whose steel governs deflection
    formula: governs_span && is_bottom != cantilever

  pt_span:
    title: Tension steel, per cent of the compression face times d
    symbol: p_{t,f}
    unit: "%"
    clause: 23.2.1(e)
    formula: 100 * Ast / (bc * d)

  pc_span:
    title: Compression steel, on the same area
    symbol: p_{c,f}
    unit: "%"
    clause: 23.2.1(e)
    formula: 100 * Asc / (bc * d)

  # With no moment on this face, all of its steel is taken to be needed.
  fs:
    title: Service stress of the tension steel, held within the curves
    symbol: f_s
    unit: MPa
    clause: Fig 4
    formula: >-
      M_face == 0 || Ast == 0 ? 0.58 * fy : max(0.58 * fy * (M_face <= Mu_lim ? tension_for(M_face) :
      otherwise(tension_for(M_face), Ast)) / Ast, 120)

  # The three factors are published fits to the curves, and not part of the standard.
  kt:
    title: Factor for the tension steel
    symbol: k_t
    clause: Fig 4
    basis: secondary
    formula: 1 / max(0.225 + 0.00322 * fs / MPa + 0.625 * log10(pt_span), 0.5)

  kc:
    title: Factor for the compression steel
    symbol: k_c
    clause: Fig 5
    basis: secondary
    formula: min(1 + pc_span / (3 + pc_span), 1.5)

  kf:
    title: Factor for the flange
    symbol: k_f
    clause: Fig 6
    basis: secondary
    formula: "flanged ? 0.8 + 0.2 * max(b / bf - 0.3, 0) / 0.7 : 1"

  basic_ratio:
    title: Basic ratio. A cantilever over 10 m has none
    symbol: r_0
    clause: 23.2.1(a), 23.2.1(b)
    formula: >-
      span_whole <= 10000 ? span_ratio_table(span_type) : cantilever ? 0 : span_ratio_table(span_type) * 10000 /
      span_whole

  ratio_limit:
    title: Greatest span over d for this face
    symbol: (l/d)_{max}
    clause: 23.2.1
    formula: basic_ratio * kt * kc * kf

  span_over_d:
    title: Span over effective depth
    symbol: l/d
    clause: 23.2.1
    formula: span_whole / d_span

  span_over_d_max:
    title: Greatest span over effective depth
    symbol: (l/d)_{max}
    clause: 23.2.1
    formula: "inSpan(cantilever ? top(ratio_limit) : bottom(ratio_limit))"

  ratio_met:
    title: The span is known to be within the ratio
    formula: otherwise(span_over_d <= span_over_d_max, false)

  has_service:
    title: The service moment in the span is given
    formula: given(inSpan(M_service))

  Ms:
    title: Size of the service moment
    symbol: M
    unit: kN·m
    formula: abs(M_service)

  flange_depth:
    title: Depth of the flange in compression
    symbol: D_{f,c}
    unit: mm
    formula: "flanged ? Df : 0"

  y_gross:
    title: Depth of the centroid of the gross section
    symbol: y_g
    unit: mm
    formula: (b * D ** 2 + (bc - b) * flange_depth ** 2) / (2 * (b * D + (bc - b) * flange_depth))

  I_gross:
    title: Second moment of the gross section
    symbol: I_{gr}
    unit: mm⁴
    clause: C-2
    formula: (b * D ** 3 + (bc - b) * flange_depth ** 3) / 3 - (b * D + (bc - b) * flange_depth) * y_gross ** 2

  M_cracking:
    title: Cracking moment
    symbol: M_r
    unit: kN·m
    clause: C-2, 6.2.2
    formula: 0.7 * sqrt(fck) * I_gross / (D - y_gross)

  cracked_axis:
    title: Neutral axis of the cracked section, for a modular ratio m
    symbol: x_{cr}
    unit: mm
    of: [m]
    formula: >-
      solve(x, bc * x ** 2 / 2 - (bc - b) * max(x - flange_depth, 0) ** 2 / 2 + (doubly ? (m - 1) * Asc * (x - d_comp)
      : 0) - m * Ast * (d - x), 0, 2 * D)

  cracked_inertia:
    title: Second moment of the cracked section
    symbol: I_{cr}
    unit: mm⁴
    of: [m, x]
    formula: >-
      bc * x ** 3 / 3 - (bc - b) * max(x - flange_depth, 0) ** 3 / 3 + (doubly ? (m - 1) * Asc * (x - d_comp) ** 2 :
      0) + m * Ast * (d - x) ** 2

  Ece:
    title: Long-term modulus of the concrete
    symbol: E_{ce}
    unit: MPa
    clause: C-4
    formula: Ec / (1 + creep_table(loading_age))

  x_short:
    title: Cracked neutral axis in the short term
    symbol: x
    unit: mm
    formula: cracked_axis(Es / Ec)

  x_long:
    title: Cracked neutral axis in the long term
    symbol: x_∞
    unit: mm
    formula: cracked_axis(Es / Ece)

  Ir_short:
    title: Cracked second moment in the short term
    symbol: I_r
    unit: mm⁴
    formula: max(cracked_inertia(Es / Ec, x_short), 1)

  Ir_long:
    title: Cracked second moment in the long term
    symbol: I_{r,∞}
    unit: mm⁴
    formula: max(cracked_inertia(Es / Ece, x_long), 1)

  Ms_left:
    title: Hogging service moment at the left support
    symbol: M_1
    unit: kN·m
    formula: "span_type == 'continuous' ? max(-left(M_service), 0) : 0"

  Ms_right:
    title: Hogging service moment at the right support
    symbol: M_2
    unit: kN·m
    formula: "span_type == 'continuous' ? max(-right(M_service), 0) : 0"

  k1:
    title: Weight of the support sections; the fixed-end moments are those of a uniform load
    symbol: k_1
    clause: C-2, Table 25
    formula: >-
      Ms_left + Ms_right > 0 ? support_weight_table((Ms_left + Ms_right) / (4 / 3 * (Ms + (Ms_left + Ms_right) / 2)))
      : 0

  blend:
    title: A property of the span, from its values at mid-span and at the supports
    symbol: X_e
    clause: C-2
    of: [middle, first, second]
    formula: "k1 > 0 ? k1 * (first + second) / 2 + (1 - k1) * middle : middle"

  I_gross_span:
    title: Gross second moment of the span
    symbol: I_{gr,e}
    unit: mm⁴
    formula: blend(I_gross, left(top(I_gross)), right(top(I_gross)))

  M_cracking_span:
    title: Cracking moment of the span
    symbol: M_{r,e}
    unit: kN·m
    formula: blend(M_cracking, left(top(M_cracking)), right(top(M_cracking)))

  effective_inertia:
    title: Effective second moment, for a cracked one I and an axis x
    symbol: I_{eff}
    unit: mm⁴
    clause: C-2
    basis: secondary
    of: [I, x]
    formula: >-
      min(I_gross_span, max(I, I / max(1.2 - M_cracking_span / Ms * (d - x / 3) / d * (1 - x / d) * b / bc,
      0.000001)))

  Ieff_short:
    title: Effective second moment in the short term
    symbol: I_{eff}
    unit: mm⁴
    formula: effective_inertia(blend(Ir_short, left(top(Ir_short)), right(top(Ir_short))), x_short)

  Ieff_long:
    title: Effective second moment in the long term
    symbol: I_{eff,∞}
    unit: mm⁴
    formula: effective_inertia(blend(Ir_long, left(top(Ir_long)), right(top(Ir_long))), x_long)

  # A uniform load, except on a cantilever whose load is not known to be uniform, which takes the worse case of a tip
  # load.
  shape:
    title: Deflection times EI, over M times the span squared
    symbol: K
    formula: >-
      cantilever ? (has_loads && dead_points + live_points + factored_points == 0 ? 1 / 4 : 1 / 3) : 5 / 48 * max(1 -
      0.1 * ratio(Ms_left + Ms_right, Ms), 0)

  a_short:
    title: Short-term deflection
    symbol: a_i
    unit: mm
    clause: C-2
    formula: shape * Ms * span_whole ** 2 / (Ec * Ieff_short)

  a_permanent:
    title: Short-term deflection under the permanent load
    symbol: a_{i,perm}
    unit: mm
    clause: C-2
    formula: shape * abs(M_permanent) * span_whole ** 2 / (Ec * Ieff_short)

  a_creep:
    title: Deflection from creep
    symbol: a_{cc}
    unit: mm
    clause: C-4
    formula: max(shape * abs(M_permanent) * span_whole ** 2 / (Ece * Ieff_long) - a_permanent, 0)

  k3:
    title: Factor for the supports
    symbol: k_3
    clause: C-3
    formula: "cantilever ? 0.5 : Ms_left > 0 && Ms_right > 0 ? 0.063 : Ms_left + Ms_right > 0 ? 0.086 : 0.125"

  steel_excess:
    title: Tension less compression steel. The clause stops at 0.25, so less counts as that
    symbol: Δp
    unit: "%"
    clause: C-3
    formula: max(pt - 100 * Asc / (b * d), 0.25)

  k4:
    title: Factor for the steel
    symbol: k_4
    clause: C-3
    formula: "min((steel_excess < 1 ? 0.72 : 0.65) * steel_excess / sqrt(pt), 1)"

  a_shrinkage:
    title: Deflection from shrinkage
    symbol: a_{cs}
    unit: mm
    clause: C-3, 6.2.4.1
    formula: k3 * k4 * 0.0003 * span_whole ** 2 / D

  a_face:
    title: Final deflection, for this face in tension
    symbol: a
    unit: mm
    clause: C-1
    formula: a_short + a_shrinkage + a_creep

  a_total:
    title: Final deflection
    symbol: a_{total}
    unit: mm
    clause: C-1
    formula: "inSpan(cantilever ? top(a_face) : bottom(a_face))"

  a_later:
    title: Deflection after partitions and finishes
    symbol: a_{later}
    unit: mm
    clause: 23.2(b)
    formula: "a_total - inSpan(cantilever ? top(a_permanent) : bottom(a_permanent))"

  a_total_max:
    title: Greatest final deflection
    symbol: a_{max}
    unit: mm
    clause: 23.2(a)
    formula: span_whole / 250

  a_later_max:
    title: Greatest deflection after partitions and finishes
    symbol: a_{later,max}
    unit: mm
    clause: 23.2(b)
    formula: min(span_whole / 350, 20)

  restraints:
    title: Clear distance between lateral restraints
    symbol: l_r
    unit: mm
    formula: "given(restraint_spacing) ? restraint_spacing : !is_segment || needs('span') ? clear_length : 0"

  b_stable:
    title: Width of the compression face
    symbol: b_c
    unit: mm
    formula: "inSpan(cantilever ? b : otherwise(bf, b))"

  restraints_max:
    title: Greatest distance between lateral restraints
    symbol: l_{r,max}
    unit: mm
    clause: "23.3"
    formula: >-
      cantilever ? min(25 * b_stable, 100 * b_stable ** 2 / d_span) : min(60 * b_stable, 250 * b_stable ** 2 / d_span)

rules:
  deflection.span-depth:
    title: The beam is deep enough for its span, or its deflection is shown by calculation
    finding: Too shallow for the span
    clause: 23.2.1, 42.1
    basis: standard
    require:
      any:
        - span_over_d <= span_over_d_max
        - all:
            - has_service
            - a_total <= a_total_max
            - a_later <= a_later_max
    remedy: >-
      Deepen the beam, add steel, or give service moments to show the deflection by calculation. At these steel ratios
      d must be {{roundUp (span_whole / span_over_d_max) 5}} mm or more.

  deflection.near-limit:
    title: The span is clear of the limit by more than the error of the curve fits
    finding: Span over depth within 5 % of a fitted limit
    clause: 23.2.1
    basis: secondary
    when: ratio_met
    require: span_over_d <= 0.95 * span_over_d_max
    advisory: true
    remedy: Read the factors from the printed curves, or keep the ratio to {{roundDown (0.95 * span_over_d_max) 0.1}}.

  deflection.end-span:
    title: An end span also meets the stricter ratio that some use for it
    finding: End span relies on the ratio for a continuous one
    clause: 23.2.1
    basis: secondary
    when: ratio_met && span_type == 'continuous' && otherwise(end_span, false)
    require: span_over_d <= 23 / 26 * span_over_d_max
    advisory: true
    remedy: >-
      The code does not define an end span. On a basic ratio of 23 the limit is {{roundDown (23 / 26 *
      span_over_d_max) 0.1}}.

  # The code accepts either the ratio or the calculation, so these two only warn where the ratio is met.
  deflection.total:
    title: The calculated final deflection is within its limit
    finding: Final deflection too large
    clause: 23.2(a), Annex C
    basis: standard
    when: has_service
    require: a_total <= a_total_max
    advisory: ratio_met
    remedy: Stiffen the beam to bring the final deflection to {{roundDown a_total_max 0.1}} mm.

  deflection.after-finishes:
    title: The calculated deflection after partitions and finishes is within its limit
    finding: Deflection after finishes too large
    clause: 23.2(b), Annex C
    basis: standard
    when: has_service
    require: a_later <= a_later_max
    advisory: ratio_met
    remedy: Stiffen the beam to bring this part of the deflection to {{roundDown a_later_max 0.1}} mm.

  stability.slenderness:
    title: The beam is restrained often enough not to buckle sideways
    finding: Too slender between restraints
    clause: "23.3"
    basis: standard
    require: restraints <= restraints_max
    remedy: Widen the beam, or restrain it every {{roundDown restraints_max 10}} mm.

assumptions:
  restraints:
    text: The beam is taken to be restrained sideways at its supports alone.
    when: given(span_type) && !given(restraint_spacing)
    about: restraints

  deflected-shape:
    text: Calculated deflections take the load as uniform; on a cantilever not known to be so loaded, as a tip load.
    when: has_service
    about: a_total
