# Development length, anchorage and splices: clauses 26.2.1, 26.2.2, 26.2.3.3 and 26.2.5.

facts:
  epoxy:
    title: The bars are epoxy-coated
    formula: otherwise(coating == 'epoxy', false)

  # Amendment 6, which is known from a secondary source.
  coating_factor:
    title: Bond that is left to an epoxy-coated deformed bar
    symbol: k_{epoxy}
    clause: 26.2.1.1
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

  Lo:
    title: Anchorage that counts
    symbol: L_o
    unit: mm
    clause: 26.2.3.3(c)
    formula: "anchorage_at == 'inflection' ? min(Lo_given, max(d, 12 * bar_dia)) : Lo_given"

  available:
    title: Length in which the bars can develop, for a resistance M, a shear V and an anchorage L
    symbol: L_{avail}
    unit: mm
    clause: 26.2.3.3(c)
    of: [M, V, L]
    formula: >-
      anchorage_at == 'fixed-support' ? L : V <= 0 ? 1 / 0 : confined && anchorage_at == 'simple-support' ? 1.3 * M /
      V + L : M / V + L

  Ld_available:
    title: Length in which the tension bars can develop
    symbol: L_{d,avail}
    unit: mm
    clause: 26.2.3.3(c)
    formula: available(Mu_cap, Vu_stated, Lo)

  sagging_bars_too:
    title: The top is in tension, but the clause is for the sagging bars, which the section also has
    formula: >-
      !is_bottom && otherwise(anchorage_at != 'fixed-support' && bottom(Ast) > 0, false) && !otherwise(cantilever,
      false)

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
    formula: "anchorage_at == 'fixed-support' || !given(support_width) ? Lo_given : Lo_given + support_width / 2"

  width_may_help:
    title: The support's width would add to that, once we are told it
    formula: anchorage_at == 'simple-support' && !given(support_width) && needs('span.supportWidths')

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

  lapped:
    title: The bars are lapped, and not welded or coupled
    formula: otherwise(lap_method == 'lap', true)

  largest_lap:
    title: Largest bar that may be lapped
    symbol: φ_{max}
    unit: mm
    clause: 26.2.5.1(a)
    basis: secondary
    formula: 32

  lap_on_top:
    title: The lap is at the top as cast, under thin cover
    clause: 26.2.5.1(c)
    formula: lap_face == 'top' && bar_cover < 2 * lap_dia

  lap_crowded:
    title: The lap is at a corner under thin cover, or close to the next lap
    clause: 26.2.5.1(c)
    formula: lap_corner && bar_cover < 2 * lap_dia || lap_gap < max(75, 6 * lap_dia)

  lap_for:
    title: Lap needed when n of those two conditions hold
    symbol: L_{lap,req}
    unit: mm
    clause: 26.2.5.1(c), 26.2.5.1(d)
    of: [n]
    formula: >-
      lap_stress == 'compression' ? max(development_comp(lap_dia), 24 * lap_dia) : (n == 2 ? 2 : n == 1 ? 1.4 : 1) *
      max(lap_stress == 'direct-tension' ? 2 * development(lap_dia) : development(lap_dia), 30 * lap_dia)

  lap_least:
    title: Lap needed, counting only the conditions that are known to hold
    symbol: L_{lap,min}
    unit: mm
    formula: "lap_for((otherwise(lap_on_top, false) ? 1 : 0) + (otherwise(lap_crowded, false) ? 1 : 0))"

  lap_most:
    title: Lap needed, if every condition that we were not told holds
    symbol: L_{lap,max}
    unit: mm
    formula: "lap_for((otherwise(lap_on_top, true) ? 1 : 0) + (otherwise(lap_crowded, true) ? 1 : 0))"

  lap_required:
    title: Lap needed
    symbol: L_{lap,req}
    unit: mm
    formula: "lap_for((lap_on_top ? 1 : 0) + (lap_crowded ? 1 : 0))"

rules:
  # The terms are the standard's text; the expression that joins them was not legible in the copy that was read.
  bond.anchorage:
    title: The bars can develop their strength at the support or the point of inflection
    finding: Bars cannot develop their strength
    clause: 26.2.3.3(c), 26.2.1
    basis: unconfirmed
    when: given(anchorage_at) || is_first && !some(beam, given(anchorage_at))
    require:
      all:
        - Ld <= Ld_available
        - "!sagging_bars_too || bottom(Ld) <= available(bottom(Mu_cap), Vu_stated, bottom(Lo))"
    remedy: >-
      Use smaller bars, or anchor them further. They lack {{roundUp max(Ld - Ld_available, sagging_bars_too ?
      bottom(Ld) - available(bottom(Mu_cap), Vu_stated, bottom(Lo)) : 0) 5}} mm.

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

  bond.lap-length:
    title: The lap is long enough
    finding: Lap too short
    clause: 26.2.5.1(c), 26.2.5.1(d)
    basis: standard
    when: lapped
    require:
      all:
        - lap_length >= lap_least
        - any:
            - lap_length >= lap_required
            - lap_length >= lap_most
        - lap_stress == 'compression' || otherwise(lap_straight, lap_length) >= max(15 * lap_dia, 200)
    remedy: Lap the bars by {{roundUp lap_most 5}} mm, of which {{max(15 * lap_dia, 200)}} mm or more is straight.

  bond.lap-bar-size:
    title: The bars are small enough to lap
    finding: Bars too large to lap
    clause: 26.2.5.1(a)
    basis: standard
    when: lapped
    require: lap_dia <= largest_lap
    remedy: Weld or couple bars over {{largest_lap}} mm.

  bond.lap-position:
    title: Bars are spliced where the moment is low
    finding: Splice where the moment is high
    clause: 26.2.5
    basis: standard
    when: has_laps
    require: Mu <= 0.5 * Mu_cap
    advisory: true
    remedy: >-
      Move the splice to where the moment is {{roundDown (0.5 * Mu_cap) 0.1}} kN·m or less, or lengthen it and close
      the stirrups round it.

  bond.lap-stagger:
    title: The splices are staggered
    finding: Splices not staggered
    clause: 26.2.5, 26.2.5.1(b)
    basis: standard
    when: given(lap_share) || given(lap_stagger)
    require:
      all:
        - "!given(lap_share) || lap_share <= 50"
        - "!given(lap_stagger) || !lapped || lap_stagger >= 1.3 * lap_length"
    advisory: true
    remedy: >-
      Splice no more than half of the bars at a section, or lengthen the laps and close the stirrups round them. Set
      the centres of laps {{roundUp (1.3 * lap_length) 5}} mm apart.

  bond.lap-spiral:
    title: A lap in direct tension is inside a spiral
    finding: Spiral round a tension lap too light
    clause: 26.2.5.1(c)
    basis: standard
    when: lapped && lap_stress == 'direct-tension'
    require:
      all:
        - spiral_dia >= 6
        - spiral_pitch <= 100
    remedy: Enclose the lap in a spiral of 6 mm or more, at a pitch of 100 mm or less.

  bond.welded-splice:
    title: A weld in tension carries no more than 80 % of its bar's strength
    finding: Welded splice too highly stressed
    clause: 26.2.5.2
    basis: standard
    when: otherwise(lap_method == 'weld', false) && lap_stress != 'compression'
    require: greatest(section, ratio(Mu, Mu_cap)) <= 0.8
    advisory: otherwise(lap_share <= 20, false)
    remedy: >-
      Move the weld to where the moment is 80 % of the resistance or less. The full strength needs strict supervision,
      with 20 % of the bars welded at most.

assumptions:
  hooks:
    text: The stirrups' hooks are not described (stirrupHook), so their anchorage is not checked.
    when: "!has_hook"
    about: Asv

  bent-up-anchorage:
    text: The anchorage of the bent-up bars is not given, so it is not checked.
    when: has_bent_up && !given(bent_anchorage)
    about: Vus_bent

  stagger:
    text: The share of bars spliced and the stagger of the laps are not given, so they are not checked.
    when: "!given(lap_share) && !given(lap_stagger)"
    about: has_laps

  low-grade-bond:
    text: The bond stress below M20 is meant for plain concrete, and is used here only to assess existing work.
    when: fck < 20
    about: tau_bd

  epoxy:
    text: The bond of the epoxy-coated bars is taken as {{coating_factor}} of that of bare deformed bars.
    when: epoxy
    about: tau_bd
