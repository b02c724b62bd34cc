# Scope, materials and proportions: clauses 5 and 6.1.

facts:
  ductile:
    title: The beam resists earthquake effects
    clause: "5.1"
    formula: otherwise(lateral, true)

  framed:
    title: It spans between two joints
    formula: ductile && !otherwise(cantilever, false)

  d_least:
    title: The smaller of the two effective depths
    symbol: d
    unit: mm
    formula: min(top(d), bottom(d))

  d_most:
    title: The larger of the two effective depths
    symbol: d_{max}
    unit: mm
    formula: max(top(d), bottom(d))

  axial_limit:
    title: Greatest axial stress in a beam
    symbol: σ_{max}
    unit: MPa
    clause: "6.1"
    formula: 0.08 * fck

  ductile_grade:
    title: Lowest grade of concrete
    symbol: f_{ck,min}
    unit: MPa
    clause: "5.2"
    formula: "seismicZone != 'II' && buildingHeight > 15000 ? 25 : 20"

  widest_beam:
    title: Widest beam that the column allows
    symbol: b_{max}
    unit: mm
    clause: 6.1.4
    formula: "columnWidth + 2 * min(columnWidth, 0.75 * (cantilever ? support_left : min(support_left, support_right)))"

rules:
  ductile.concrete-grade:
    title: The concrete is strong enough for a ductile frame
    finding: Concrete grade too low for a ductile frame
    clause: "5.2"
    basis: standard
    when: ductile
    require:
      all:
        - fck >= 20
        - any:
            - fck >= ductile_grade
            - fck >= 25
    remedy: Use M{{otherwise(ductile_grade, 25)}} or higher.

  ductile.steel-grade:
    title: The bars are of a grade that a ductile frame may use
    finding: Steel grade not allowed in a ductile frame
    clause: 5.3.1
    basis: standard
    when: ductile
    require:
      all:
        - fy == 415 || fy == 500 || fy == 550
        - fy_stirrup == 415 || fy_stirrup == 500 || fy_stirrup == 550
    remedy: Use Fe 415, Fe 500 or Fe 550, for the links too.

  ductile.steel-tests:
    title: The tested properties of the bars are ductile
    finding: Bars not ductile enough
    clause: 5.3.1, 5.3.2
    basis: standard
    when: ductile && (given(elongation) || given(ultimateRatio) || given(proofStress))
    require:
      all:
        - "!given(elongation) || elongation >= 14.5"
        - "!given(ultimateRatio) || ultimateRatio >= 1.15 && ultimateRatio <= 1.25"
        - "!given(proofStress) || proofStress <= 1.2 * fy"
    remedy: >-
      Use bars with an elongation of 14.5 % or more, an ultimate strength of 1.15 to 1.25 times their proof stress,
      and a proof stress of {{1.2 * fy}} MPa or less.

  ductile.axial-stress:
    title: The axial stress is low enough for the rules of a beam
    finding: Axial stress of a column
    clause: "6.1"
    basis: standard
    when: ductile && Pu > 0
    require: Pu / (b * D) <= axial_limit
    remedy: Detail the member as a column, or keep the axial force to {{roundDown (axial_limit * b * D) 1}} kN.

  ductile.aspect:
    title: The beam is wide for its depth, as the code prefers
    finding: Narrow for its depth
    clause: 6.1.1
    basis: standard
    when: ductile
    require: b > 0.3 * D
    advisory: true
    remedy: A width of over {{0.3 * D}} mm is preferred.

  ductile.width:
    title: The beam is wide enough
    finding: Too narrow for a ductile frame
    clause: 6.1.2
    basis: standard
    when: ductile
    require: b >= 200
    remedy: Make the web 200 mm wide or more.

  ductile.depth:
    title: The beam is slender enough to yield in flexure
    finding: Too deep for its clear span
    clause: 6.1.3
    basis: standard
    when: framed
    require: D <= span_clear / 4
    remedy: Keep the depth to {{roundDown (span_clear / 4) 5}} mm.

  ductile.max-width:
    title: The beam is not much wider than its column
    finding: Too wide for its column
    clause: 6.1.4
    basis: standard
    when: ductile && given(columnWidth)
    require: b <= widest_beam
    remedy: Keep the width to {{roundDown widest_beam 5}} mm.

  ductile.column-size:
    title: The column is large enough for the beam's bars
    finding: Bars too large for the column
    clause: 7.1.1
    basis: standard
    when: ductile && given(columnWidth)
    require: >-
      max(300, 20 * greatest(beam, bar_dia)) <= min(columnWidth, cantilever ? support_left : min(support_left,
      support_right))
    remedy: Make the column {{max(300, 20 * greatest(beam, bar_dia))}} mm or more each way, or use smaller bars.

assumptions:
  columns:
    text: No columnWidth is given, so the beam and its bars are not checked against the size of the columns.
    when: ductile && !given(columnWidth)
    about: ductile

  steel-tests:
    text: >-
      No test results are given, so the bars are taken to have the elongation and the strength that IS 13920 asks for.
    when: ductile && !given(elongation)
    about: ductile

  not-ductile:
    text: The beam is declared to be outside the lateral-load system, so IS 13920 is not applied to it.
    when: "!ductile"

notChecked:
  columns:
    clause: 7, 8, 9, 10
    title: Columns, joints, walls, and strong column against weak beam
    why: They are not rules of a beam.

  layout:
    clause: 5.4, 5.5
    title: Layout and modelling of the frames
    why: It needs the whole building.

  cross-ties:
    clause: 6.3.1
    title: Shape and alternation of cross-ties, and links in the part of a beam outside its column
    why: It needs the drawing.

  couplers:
    clause: 6.2.6.2, 6.2.6.3
    title: Strength and size of couplers, and links or inserts welded to the main bars
    why: They rest on tests and on the drawing.

  construction-joints:
    clause: 6.3.5.3
    title: Construction joints in a hinge zone
    why: They are not in a submission.
