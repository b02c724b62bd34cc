# Development length and anchorage: clauses 26.2.1, 26.2.2 and 26.2.3.3.

facts:
  epoxy:
    title: The bars are epoxy-coated
    formula: otherwise(coating == 'epoxy', false)

  # Amendment 6.
  coating_factor:
    title: Bond that is left to an epoxy-coated deformed bar
    symbol: k_{epoxy}
    clause: 26.2.1.1
    basis: secondary
    formula: 0.8

  tau_bd:
    title: Design bond stress in tension
    symbol: τ_{bd}
    unit: MPa
    clause: 26.2.1.1
    formula: >-
      !deformed ? bond_strength(fck) : epoxy ? coating_factor * 1.6 * bond_strength(fck) : 1.6 * bond_strength(fck)

  development:
    title: Development length of one bar in tension
    symbol: L_d
    unit: mm
    clause: 26.2.1
    of: [dia]
    formula: dia * design_stress(dia) / (4 * tau_bd)

  development_comp:
    title: Development length of one bar in compression
    symbol: L_{d,comp}
    unit: mm
    clause: 26.2.1.1
    of: [dia]
    formula: development(dia) / 1.25

  Ld:
    title: Development length of the largest bar on the tension face
    symbol: L_d
    unit: mm
    clause: 26.2.1
    formula: "bundle > 1 ? bundle_table(bundle) * development(bar_dia) : development(bar_dia)"

  Ld_comp:
    title: Its development length in compression
    symbol: L_{d,comp}
    unit: mm
    clause: 26.2.1
    formula: bundle_table(bundle) * development_comp(bar_dia)

  bend_value:
    title: Anchorage value of the bend or hook
    symbol: L_{bend}
    unit: mm
    clause: 26.2.2.1
    formula: min(4 * roundDown(otherwise(anchorage_bend, 0) / 45, 1), 16) * bar_dia

  Lo_given:
    title: Anchorage, bends included
    symbol: L_{anch}
    unit: mm
    formula: "given(anchorage_straight) ? anchorage_straight + bend_value : Lo_stated"

  # Whatever its anchorage is called, a cantilever's bars are at their greatest stress where they enter the support.
  fixed_end:
    title: The bars must develop their whole strength past the face of the support
    clause: 26.2.1
    formula: anchorage_at == 'fixed-support' || otherwise(cantilever, false) && otherwise(at_left, true)

  Lo:
    title: Anchorage that counts
    symbol: L_o
    unit: mm
    clause: 26.2.3.3(c)
    formula: "anchorage_at == 'inflection' && !fixed_end ? min(Lo_given, max(d, 12 * bar_dia)) : Lo_given"

  length_available:
    title: Length in which the bars can develop, for a resistance M, a shear V and an anchorage L
    symbol: L_{avail}
    unit: mm
    clause: 26.2.3.3(c)
    basis: secondary
    of: [M, V, L]
    formula: >-
      fixed_end ? L : V <= 0 ? 1 / 0 : confined && anchorage_at == 'simple-support' ? 1.3 * M / V + L : M / V + L

  Ld_available:
    title: Length in which the tension bars can develop
    symbol: L_{d,avail}
    unit: mm
    clause: 26.2.3.3(c)
    formula: length_available(Mu_cap, Vu_stated, Lo)

  sagging_bars_too:
    title: The top is in tension, but the clause is for the sagging bars, which the section also has
    formula: >-
      !is_bottom && otherwise(anchorage_at != 'fixed-support' && bottom(Ast) > 0, false) && !otherwise(cantilever,
      false)

  Ld_available_sagging:
    title: Length in which those sagging bars can develop
    symbol: L_{d,avail,sag}
    unit: mm
    clause: 26.2.3.3(c)
    formula: length_available(bottom(Mu_cap), Vu_stated, bottom(Lo))

  support_width:
    title: Width of the support at this section
    symbol: w
    unit: mm
    formula: >-
      otherwise(otherwise(at_left && !at_right, false) ? support_left : otherwise(at_right && !at_left, false) ?
      support_right : min(support_left, support_right), span_stated - span_clear)

  embedment:
    title: Length of the bars past the face of the support
    symbol: L_{emb}
    unit: mm
    formula: "fixed_end || !given(support_width) ? Lo_given : Lo_given + support_width / 2"

  width_may_help:
    title: The support's width would add to that, once we are told it
    formula: anchorage_at == 'simple-support' && !fixed_end && !given(support_width) && needs('span.supportWidths')

  at_support:
    title: The section is at a support
    formula: at_left || at_right

  bearing_stress:
    title: Bearing stress inside the bend
    symbol: σ_b
    unit: MPa
    clause: 26.2.2.5
    formula: fd * pi * bar_dia ** 2 / 4 / (bend_radius * bar_dia)

  bend_centres:
    title: Centres of the bars across the bend, or the cover and a bar next to a face
    symbol: a
    unit: mm
    formula: max(min(outer_centres, bar_cover + bar_dia), 1)

  bearing_limit:
    title: Bearing stress allowed inside a bend
    symbol: σ_{b,max}
    unit: MPa
    clause: 26.2.2.5
    formula: 1.5 * fck / (1 + 2 * bar_dia / bend_centres)

  hook_required:
    title: Tail that the hook needs
    symbol: L_{tail}
    unit: mm
    clause: 26.2.2.4(b)
    formula: hook_table(hook_angle) * stirrup_dia

rules:
  bond.anchorage:
    title: The bars can develop their strength at the support or the point of inflection
    finding: Bars cannot develop their strength
    clause: 26.2.3.3(c), 26.2.1
    basis: standard
    when: given(anchorage_at) || is_first && !some(beam, given(anchorage_at))
    require:
      all:
        - Ld <= Ld_available
        - "!sagging_bars_too || bottom(Ld) <= Ld_available_sagging"
    remedy: >-
      Use smaller bars, or anchor them further. They lack {{roundUp max(Ld - Ld_available, sagging_bars_too ?
      bottom(Ld) - Ld_available_sagging : 0) 5}} mm.

  bond.embedment:
    title: The sagging bars go a third of their development length into the support
    finding: Bars too short in the support
    clause: 26.2.3.3(a)
    basis: standard
    faces: both
    when: >-
      is_bottom && otherwise(anchorage_at != 'inflection', false) && !otherwise(cantilever, false) && otherwise(Ast >
      0, in_tension)
    require:
      any:
        - embedment >= Ld / 3
        - width_may_help
    remedy: Run the bars {{roundUp (Ld / 3) 5}} mm past the face of the support.

  bond.lateral-anchorage:
    title: In a lateral-load frame, the sagging bars develop their strength at the support's face
    finding: Sagging bars of a frame not fully anchored
    clause: 26.2.3.3(b)
    basis: standard
    faces: both
    when: otherwise(lateral, false) && is_bottom && !cantilever && at_support
    require:
      all:
        - any:
            - anchorage_at != 'inflection'
            - needs('anchorage')
        - any:
            - embedment >= Ld
            - width_may_help
    remedy: Run the bottom bars {{roundUp Ld 5}} mm past the face of the support.

  # The bars may be turned down at the tip, which a submission does not say, so this warns.
  bond.cantilever-length:
    title: A cantilever is long enough for its top bars to develop their stress
    finding: Cantilever shorter than the development length
    clause: 26.2.1
    basis: standard
    when: otherwise(cantilever && at_left, false) && !is_bottom && !is_segment
    require: min(ratio(M_face, Mu_cap), 1) * Ld <= clear_length - cover
    advisory: true
    remedy: >-
      Turn the top bars down at the tip, or use smaller ones: they need {{roundUp (min(ratio(M_face, Mu_cap), 1) * Ld)
      5}} mm from the face of the support.

  bond.bend-bearing:
    title: The concrete inside a bend does not crush
    finding: Bend too tight
    clause: 26.2.2.5
    basis: standard
    when: given(bend_radius) && Ast > 0
    require: bearing_stress <= bearing_limit
    remedy: Bend the bars to an inner radius of {{roundUp (bend_radius * bearing_stress / bearing_limit) 5}} mm or more.

  bond.plain-bar-hook:
    title: Plain bars end in hooks
    finding: Plain bars without hooks
    clause: 26.2.2.1
    basis: standard
    when: "!deformed && given(anchorage_straight) && anchorage_at != 'inflection'"
    require: otherwise(anchorage_bend, 0) >= 180
    advisory: true
    remedy: End plain bars in a 180° hook.

  bond.bent-up-anchorage:
    title: The bent-up bars are anchored past their slope
    finding: Bent-up bars too short
    clause: 26.2.2.4(a)
    basis: standard
    when: given(bent_anchorage)
    require: bent_anchorage >= development(bent_dia)
    remedy: Run the bent-up bars {{roundUp development(bent_dia) 5}} mm past their slope.

  bond.stirrup-anchorage:
    title: The stirrups are anchored by their hooks
    finding: Stirrups not anchored
    clause: 26.2.2.4(b)
    basis: standard
    when: has_hook && has_stirrups
    require:
      all:
        - hook_angle >= 90
        - hook_tail >= hook_required
    remedy: Bend the ends through 90° or more. At this angle give a tail of {{roundUp hook_required 1}} mm.

assumptions:
  other-ends:
    text: The anchorage of the main bars is checked only in the sections that describe it.
    when: some(beam, given(anchorage_at)) && !given(anchorage_at) && otherwise(at_support, true)
    about: Ld_available

  not-lateral:
    text: The beam is not declared part of the lateral-load system, so its bottom bars need not be fully anchored.
    when: "!given(lateral) && otherwise(span_type == 'continuous', false)"
    about: embedment

  hooks:
    text: The stirrups' hooks are not described (stirrupHook), so their anchorage is not checked.
    when: "!has_hook"
    about: Asv

  bent-up-anchorage:
    text: The anchorage of the bent-up bars is not given, so it is not checked.
    when: has_bent_up && !given(bent_anchorage)
    about: Vus_bent

  low-grade-bond:
    text: The bond stress below M20 is meant for plain concrete, and is used here only to assess existing work.
    when: fck < 20
    about: tau_bd

  epoxy:
    text: The bond of the epoxy-coated bars is taken as {{coating_factor}} of that of bare deformed bars.
    when: epoxy
    about: tau_bd
