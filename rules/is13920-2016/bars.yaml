# Longitudinal steel and its splices: clause 6.2.

parameters:
  least_steel_on_gross:
    title: Take the least steel of a ductile beam on b D, and not on b d
    value: true
    reading: >-
      The code defines the ratio on the gross section, while practice mostly uses b d. The greatest steel is always
      taken on b d, which is safe on both readings.

facts:
  ductile_ratio:
    title: Least ratio of steel on a face
    symbol: ρ_{min}
    clause: 6.2.1(b)
    basis: secondary
    formula: 0.24 * sqrt(fck * MPa) / fy

  ductile_least:
    title: Least steel on a face
    symbol: A_{s,min}
    unit: mm²
    clause: 6.2.1(b)
    formula: "ductile_ratio * b * (least_steel_on_gross ? D : d)"

  through_dia:
    title: Least size of the two bars that run along each face
    symbol: φ_{min}
    unit: mm
    clause: 6.2.1(a)
    formula: 12

  joint_steel:
    title: The larger of the top steel at the two joints
    symbol: A_{joint}
    unit: mm²
    formula: "framed ? max(left(top(Ast)), right(top(Ast))) : left(top(Ast))"

  at_exterior:
    title: The section is at an exterior joint
    formula: >-
      at_left && (exteriorJoint == 'left' || exteriorJoint == 'both') || at_right && (exteriorJoint == 'right' ||
      exteriorJoint == 'both')

  joint_anchorage:
    title: Anchorage needed past the inner face of the column, the value of the bend included
    symbol: L_{joint}
    unit: mm
    clause: 6.2.5
    formula: Ld + 10 * bar_dia

  ductile_lap:
    title: Development length of the largest bar of the lap's face
    symbol: L_{d,max}
    unit: mm
    clause: 6.2.6.1(b)
    formula: "max(lap_face == 'top' ? top(Ld) : bottom(Ld), development(lap_dia))"

  no_lap_zone:
    title: Distance from a joint within which no bars are lapped
    symbol: L_{zone}
    unit: mm
    clause: 6.2.6.1(c)
    formula: max(2 * d_most, span_clear / 4)

rules:
  ductile.through-bars:
    title: Two bars run along the top and the bottom
    finding: Too few bars along a face
    clause: 6.2.1(a)
    basis: standard
    faces: both
    when: ductile
    require: barsOfAtLeast(through_dia) >= 2
    remedy: >-
      Run 2 bars or more along the whole face. They must be of {{through_dia > 0 ? through_dia : 1 / 0}} mm or more.

  ductile.min-steel:
    title: Each face has the least steel of a ductile beam
    finding: Too little steel for a ductile beam
    clause: 6.2.1(b)
    basis: standard
    faces: both
    when: ductile
    require: Ast >= ductile_least
    remedy: Provide {{roundUp ductile_least 1}} mm² or more on this face.

  ductile.max-steel:
    title: No face has more steel than can yield
    finding: Too much steel for a ductile beam
    clause: 6.2.2
    basis: standard
    faces: both
    when: ductile
    require: Ast <= 0.025 * b * d
    remedy: Keep the steel on this face to {{roundDown (0.025 * b * d) 1}} mm².

  ductile.joint-bottom-steel:
    title: At a joint, the bottom has half the steel of the top
    finding: Too little bottom steel at a joint
    clause: 6.2.3
    basis: standard
    faces: both
    when: ductile && is_bottom && at_support
    require: Ast >= 0.5 * opposite(Ast)
    remedy: Provide {{roundUp (0.5 * opposite(Ast)) 1}} mm² or more at the bottom.

  ductile.span-steel:
    title: Along the span, each face has a quarter of the top steel at the joints
    finding: Too little steel along a ductile beam
    clause: 6.2.4
    basis: standard
    faces: both
    when: ductile
    require: Ast >= 0.25 * joint_steel
    remedy: Provide {{roundUp (0.25 * joint_steel) 1}} mm² or more on this face.

  ductile.joint-anchorage:
    title: Top and bottom bars are anchored in an exterior joint
    finding: Bars not anchored in an exterior joint
    clause: 6.2.5
    basis: standard
    faces: both
    when: ductile && at_exterior
    require:
      all:
        - any:
            - anchorage_at != 'inflection'
            - needs('anchorage')
        - any:
            - embedment >= joint_anchorage
            - width_may_help
    remedy: >-
      Run the bars {{roundUp joint_anchorage 5}} mm past the inner face of the column, counting the value of their
      bend.

  ductile.lap-links:
    title: Links are close along a lap
    finding: Links too far apart along a lap
    clause: 6.2.6.1(a)
    basis: standard
    when: ductile && lapped
    require: sv <= 150
    remedy: Space the links at 150 mm or closer along the lap.

  ductile.lap-length:
    title: The lap develops the largest bar in tension
    finding: Lap too short for a ductile beam
    clause: 6.2.6.1(b)
    basis: standard
    when: ductile && lapped
    require:
      any:
        - lap_length >= ductile_lap
        - lap_length >= max(top(Ld), bottom(Ld), development(lap_dia))
    remedy: Lap the bars by {{roundUp ductile_lap 5}} mm or more.

  ductile.lap-position:
    title: No lap lies where the beam may yield
    finding: Lap where the beam may yield
    clause: 6.2.6.1(c)
    basis: standard
    when: ductile && lapped
    require:
      all:
        - any:
            - lap_from_face >= no_lap_zone
            - "!given(lap_from_face) && section_from_face >= no_lap_zone"
        - "!given(yieldAt) || abs(lap_at - yieldAt) - lap_length / 2 >= span_clear / 4"
    remedy: >-
      Keep the lap {{roundUp no_lap_zone 10}} mm from the joints, and a quarter of the span from any other section
      that may yield.

  ductile.splice-share:
    title: No more than half of the steel of a face is spliced at a section
    finding: Too many bars spliced together
    clause: 6.2.6.1(d), 6.2.6.2, 6.2.6.3
    basis: standard
    when: ductile
    require: lap_share <= 50
    remedy: Splice no more than 50 % of the steel of a face at one section.

  ductile.weld-position:
    title: No weld lies where the beam may yield
    finding: Weld where the beam may yield
    clause: 6.2.6.3
    basis: standard
    when: ductile && !lapped && lap_method == 'weld'
    require:
      all:
        - any:
            - lap_from_face >= 2 * D
            - section_from_face >= 2 * D
        - "!given(yieldAt) || abs(lap_at - yieldAt) >= 2 * D"
    remedy: Keep welds {{2 * D}} mm from the joints, and from any other section that may yield.

  ductile.coupler-stagger:
    title: Couplers are staggered
    finding: Couplers not staggered
    clause: 6.2.6.2
    basis: standard
    when: ductile && !lapped && lap_method == 'coupler'
    require: lap_stagger >= 300
    remedy: Set the next couplers 300 mm or more away.
