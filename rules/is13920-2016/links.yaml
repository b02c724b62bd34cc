# Links and the shear of plastic hinges: clause 6.3.

facts:
  link_dia_min:
    title: Least diameter of a link
    symbol: φ_{link}
    unit: mm
    clause: 6.3.2
    formula: 8

  link_tail:
    title: Least tail of a link's hook
    symbol: L_{tail}
    unit: mm
    clause: 6.3.1
    formula: max(8 * stirrup_dia, 75)

  smallest_main:
    title: Smallest longitudinal bar
    symbol: φ_{min}
    unit: mm
    formula: least(section, smallest_bar)

  in_hinge_zone:
    title: Part of the section lies within 2d of a joint, or of another section that may yield
    clause: 6.3.5, 6.3.5.2
    formula: >-
      section_from_face < 2 * d_most || given(yieldAt) && x_from < yieldAt + 2 * d_most && x_to > yieldAt - 2 * d_most

  sv_hinge:
    title: Widest spacing of links in a hinge zone
    symbol: s_{v,hinge}
    unit: mm
    clause: 6.3.5
    formula: min(d_least / 4, 6 * smallest_main, 100)

  V_sway_left:
    title: Shear from hinges that hog at the left end and sag at the right
    symbol: V_{sway,l}
    unit: kN
    clause: 6.3.3
    formula: 1.4 * (left(top(Mu_cap)) + right(bottom(Mu_cap))) / span_clear

  V_sway_right:
    title: Shear from hinges that sag at the left end and hog at the right
    symbol: V_{sway,r}
    unit: kN
    clause: 6.3.3
    formula: 1.4 * (left(bottom(Mu_cap)) + right(top(Mu_cap))) / span_clear

  # A load that is given already factored is taken to hold 1.5, so 0.8 of it is used. A stated gravityShear says
  # nothing of how the shear falls along the span, so it is used throughout.
  V_hinge:
    title: Greatest shear in the section when both ends hinge, under 1.2 (DL + LL)
    symbol: V_{hinge}
    unit: kN
    clause: 6.3.3
    formula: >-
      !has_loads && given(gravityShear) ? gravityShear + max(V_sway_left, V_sway_right) : max(simpleShearAtStart(1.2,
      1.2, 0.8) + V_sway_left, V_sway_right - simpleShearAtEnd(1.2, 1.2, 0.8))

  V_analysis:
    title: Greatest shear in the section from the analysis
    symbol: V_{u,max}
    unit: kN
    clause: 6.3.3
    formula: "greatest(section, framed ? otherwise(V_net, 0) : V_net)"

  V_links:
    title: Shear that the vertical links carry. The concrete and bent-up bars count for nothing
    symbol: V_{links}
    unit: kN
    clause: 6.3.4
    formula: "stirrup_angle == 90 ? fd_stirrup * Asv * d_least / sv : 0"

  V_ductile:
    title: Shear resistance of a ductile beam
    symbol: V_{R,ductile}
    unit: kN
    clause: 6.3.4
    formula: V_links

rules:
  ductile.link-shape:
    title: The links are vertical and closed
    finding: Links not vertical and closed
    clause: 6.3.1
    basis: standard
    when: ductile
    require:
      all:
        - legs >= 2
        - stirrup_angle == 90
    remedy: Use closed links at 90° to the axis.

  ductile.link-hooks:
    title: The links end in long 135° hooks
    finding: Hooks of the links too open or too short
    clause: 6.3.1
    basis: standard
    when: ductile && has_stirrups
    require:
      all:
        - hook_angle >= 135
        - hook_tail >= link_tail
    remedy: End the links in 135° hooks, with a tail of {{roundUp link_tail 1}} mm or more.

  ductile.link-size:
    title: The links are thick enough
    finding: Links too thin
    clause: 6.3.2
    basis: standard
    when: ductile
    require: stirrup_dia >= link_dia_min
    remedy: Use links of {{link_dia_min}} mm or more.

  # Where the analysis gives no shear, the rule shear.capacity is incomplete for it.
  ductile.hinge-shear:
    title: The section resists the shear of the hinges, and that of the analysis
    finding: Links too weak for the hinge shear
    clause: 6.3.3, 6.3.4
    basis: standard
    when: ductile
    require:
      all:
        - "!framed || V_hinge <= V_ductile"
        - V_analysis <= V_ductile
    remedy: >-
      Raise the resistance to {{roundUp max(V_analysis, framed ? otherwise(V_hinge, 0) : 0) 0.1}} kN, with closer or
      stronger links.

  ductile.hinge-stress:
    title: The web does not crush under the shear of the hinges
    finding: Hinge shear above the ceiling
    clause: 6.3.3, 5.1
    basis: standard
    when: framed
    require: V_hinge / (b * d_least) <= tau_c_max
    remedy: >-
      Enlarge the section so that b d is {{roundUp (V_hinge / tau_c_max) 100}} mm² or more, or use less steel at the
      joints.

  # Where the reach of the end sections is only assumed, it cannot fail the middle one.
  ductile.link-spacing:
    title: The links are close, and closer still where the beam may yield
    finding: Links too far apart for a ductile beam
    clause: 6.3.5, 6.3.5.2
    basis: standard
    when: ductile
    require:
      all:
        - sv <= d_least / 2
        - "!in_hinge_zone || sv <= sv_hinge || zones_assumed && !at_support && needs('from', 'to')"
    remedy: >-
      Space the links at {{roundDown (d_least / 2) 5}} mm or closer. Over {{roundUp (2 * d_most) 10}} mm from each
      joint, space them at {{roundDown sv_hinge 1}} mm or closer.

  ductile.first-link:
    title: The first link is close to the joint
    finding: First link too far from the joint
    clause: 6.3.5.1
    basis: standard
    when: ductile
    require: firstLink <= 50
    remedy: Set the first link within 50 mm of the face of the joint.

assumptions:
  hinges:
    text: >-
      Hinges are taken to form only at the two ends; give yieldAt for another. Slab bars are not counted in their
      strength.
    when: framed && !given(yieldAt)
    about: in_hinge_zone
