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

  Lo:
    title: Anchorage that counts
    symbol: L_o
    unit: mm
    clause: 26.2.3.3(c)
    formula: "anchorage_at == 'inflection' ? min(Lo_given, max(d, 12 * bar_dia)) : Lo_given"

  length_available:
    title: Length in which the bars can develop, for a resistance M, a shear V and an anchorage L
    symbol: L_{avail}
    unit: mm
    clause: 26.2.3.3(c)
    basis: secondary
    of: [M, V, L]
    formula: >-
      anchorage_at == 'fixed-support' ? L : V <= 0 ? 1 / 0 : confined && anchorage_at == 'simple-support' ? 1.3 * M /
      V + L : M / V + L

  Ld_available:
    title: Length in which the tension bars can develop
    symbol: L_{d,avail}
    unit: mm
    clause: 26.2.3.3(c)
    formula: "given(anchorage_at) ? length_available(Mu_cap, Vu_stated, Lo) : needs('anchorage')"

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

  fixed_end:
    title: The anchorage is measured from the face of the support
    formula: anchorage_at == 'fixed-support' || otherwise(cantilever, false)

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
    examples:
      - name: M1/V and Lo add
        section: { anchorage: { at: simple-support, Lo: 100 } }
        expect: pass
        demand: 644.7
        limit: 1638
      - name: the length itself is enough
        section: { anchorage: { at: fixed-support, Lo: 650 } }
        given: { Ld: 650 }
        expect: pass
        boundary: true
      - name: high shear needs more
        section: { anchorage: { at: simple-support, Lo: 100 }, actions: [{ Mu: 0.1, Vu: 200 }] }
        expect: fail
        limit: 561.3
      - name: a reaction and a bend give it
        section:
          anchorage: { at: simple-support, straight: 0, bend: 90, confined: true }
          actions: [{ Mu: 0.1, Vu: 200 }]
        expect: pass
        limit: 727.7
      - name: past an inflection only d counts
        section: { anchorage: { at: inflection, Lo: 2000 } }
        expect: pass
        limit: 1992
      - name: epoxy lengthens the bars
        beam: { coating: epoxy }
        section: { anchorage: { at: fixed-support, Lo: 700 } }
        expect: fail
        demand: 805.9
      - { name: no anchorage is guessed, expect: incomplete }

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
    examples:
      - name: half of the support counts
        beam: { span: { type: simple, clear: 5000, supportWidths: [300, 300] } }
        section: { anchorage: { at: simple-support, Lo: 100 } }
        expect: pass
        demand: 214.9
        limit: 250
      - name: a third is enough
        section: { anchorage: { at: fixed-support, Lo: 200 } }
        given: { Ld: 600 }
        expect: pass
        boundary: true
      - name: bars that stop at the centre are short
        beam: { span: { type: simple, clear: 5000, supportWidths: [300, 300] } }
        section: { anchorage: { at: simple-support, Lo: 0 } }
        expect: fail
        limit: 150
      - name: the support's width might mend them
        section: { anchorage: { at: simple-support, Lo: 0 } }
        expect: incomplete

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
    examples:
      - name: 700 mm develops a 16 mm bar
        beam: { lateral: true, span: { type: continuous, effective: 5000 } }
        section: { anchorage: { at: fixed-support, Lo: 700 } }
        expect: pass
        demand: 644.7
        limit: 700
      - name: Ld itself is enough
        beam: { lateral: true, span: { type: continuous, effective: 5000 } }
        section: { anchorage: { at: fixed-support, Lo: 650 } }
        given: { Ld: 650 }
        expect: pass
        boundary: true
      - name: a third of it is not
        beam: { lateral: true, span: { type: continuous, effective: 5000 } }
        section: { anchorage: { at: fixed-support, Lo: 250 } }
        expect: fail
      - name: an inflection point says nothing of the support
        beam: { lateral: true, span: { type: continuous, effective: 5000 } }
        section: { anchorage: { at: inflection, Lo: 700 } }
        expect: incomplete

  # Whatever its anchorage is called, a cantilever's bars are at their greatest stress where they enter the support.
  bond.cantilever-anchorage:
    title: The top bars of a cantilever develop their strength inside its support
    finding: Cantilever not anchored
    clause: 26.2.1
    basis: standard
    faces: both
    when: otherwise(cantilever, false) && at_left && !is_bottom && otherwise(anchorage_at != 'fixed-support', true)
    require: Ld <= Lo_given
    remedy: Run the top bars {{roundUp Ld 5}} mm past the face of the support.
    examples:
      - name: 500 mm develops a 12 mm bar
        beam: { span: { type: cantilever } }
        section: { anchorage: { at: simple-support, Lo: 500 } }
        expect: pass
        demand: 483.5
        limit: 500
      - name: Ld itself is enough
        beam: { span: { type: cantilever } }
        section: { anchorage: { at: simple-support, Lo: 480 } }
        given: { Ld: 480 }
        expect: pass
        boundary: true
      - name: a cantilever cannot borrow M1/V
        beam: { span: { type: cantilever } }
        section: { anchorage: { at: simple-support, Lo: 300 } }
        expect: fail
        limit: 300
      - { name: the anchorage at the root must be given, beam: { span: { type: cantilever } }, expect: incomplete }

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
    examples:
      - name: 2 m is long enough
        beam: { span: { type: cantilever, clear: 2000 } }
        section: { top: 3-T25, actions: [{ Mu: -150 }] }
        expect: pass
        demand: 711.4
        limit: 1970
      - name: the length itself is enough
        beam: { span: { type: cantilever, clear: 830 } }
        section: { top: 3-T25, actions: [{ Mu: -150 }] }
        given: { Ld: 800, Mu_cap: 150 }
        expect: pass
        boundary: true
      - name: 600 mm is not
        beam: { span: { type: cantilever, clear: 600 } }
        section: { top: 3-T25, actions: [{ Mu: -150 }] }
        expect: warn
        limit: 570

assumptions:
  other-ends:
    text: The anchorage of the main bars is checked only in the sections that describe it.
    when: some(beam, given(anchorage_at)) && !given(anchorage_at) && otherwise(at_support, true)
    about: Ld_available

  not-lateral:
    text: The beam is not declared part of the lateral-load system, so its bottom bars need not be fully anchored.
    when: "!given(lateral) && otherwise(span_type == 'continuous', false)"
    about: embedment

  low-grade-bond:
    text: The bond stress below M20 is meant for plain concrete, and is used here only to assess existing work.
    when: fck < 20
    about: tau_bd

  epoxy:
    text: The bond of the epoxy-coated bars is taken as {{coating_factor}} of that of bare deformed bars.
    when: epoxy
    about: tau_bd
