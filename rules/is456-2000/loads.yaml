# Forces from loads, and the audit of the forces that the designer states: clauses 22.5, 36.4 and 37.1.1.

parameters:
  unit_weight:
    title: Unit weight of reinforced concrete
    symbol: γ_c
    clause: 19.2.1
    value: 25
    unit: kN/m³
    min: 10
    max: 40

  statics_tolerance:
    title: Share by which stated forces may fall short of statics, for rounding
    symbol: t
    value: 0.02
    min: 0
    max: 0.2

facts:
  dead_factor:
    title: Factor on dead load
    symbol: γ_{DL}
    clause: Table 18
    formula: 1.5

  live_factor:
    title: Factor on imposed load
    symbol: γ_{IL}
    clause: Table 18
    formula: 1.5

  lateral_factor:
    title: Factor on dead load and on wind or earthquake, without imposed load
    symbol: γ_{WL}
    clause: Table 18
    formula: 1.5

  together_factor:
    title: Factor on dead, imposed and wind or earthquake load together
    symbol: γ_{all}
    clause: Table 18
    formula: 1.2

  self_weight:
    title: Weight of the beam; a slab carries its own
    symbol: w_{self}
    unit: kN/m
    formula: >-
      unit_weight * greatest(beam, otherwise(isolated ? b * D + (otherwise(flange_width, bf_stated) - b) * Df : b * D,
      b * D))

  w_fixed:
    title: Factored dead load
    symbol: w_d
    unit: kN/m
    formula: "dead_factor * (dead_udl + (adds_self_weight ? self_weight : 0))"

  # A load that is given already factored takes the coefficients of imposed load, which are the larger.
  w_moving:
    title: Factored imposed load
    symbol: w_i
    unit: kN/m
    formula: live_factor * live_udl + factored_udl

  coefficients_allowed:
    title: The coefficients may be used
    clause: 22.5.1
    formula: >-
      span_count >= 3 && span_longest - span_shortest <= 0.15 * span_longest && dead_points + live_points +
      factored_points == 0 && !has_redistribution && greatest(beam, b * D) == least(beam, b * D) && !some(beam,
      has_taper)

  M_end_support:
    title: Hogging moment at an outer end
    symbol: M_{end}
    unit: kN·m
    clause: 22.5.2
    formula: "built_in ? (w_fixed + w_moving) * span_effective ** 2 / 24 : 0"

  # The next span is taken to carry the same load. The mean of the two spans' moments is used only where it is the
  # larger.
  M_inner_support:
    title: Hogging moment at an inner support, with `first` 1 if it is next to an end
    symbol: M_{support}
    unit: kN·m
    clause: Table 12
    of: [first, next]
    formula: >-
      (first == 1 ? w_fixed / moment_divisor_fixed('first interior support') + w_moving / moment_divisor_moving('first
      interior support') : w_fixed / moment_divisor_fixed('interior support') + w_moving /
      moment_divisor_moving('interior support')) * max(span_effective ** 2, (span_effective ** 2 + next ** 2) / 2)

  V_support:
    title: >-
      Shear at a support, `before` spans from its own end of the beam and `after` from the other, this span not
      counted
    symbol: V_{support}
    unit: kN
    clause: Table 13
    of: [before, after]
    formula: >-
      span_effective * (before == 0 ? w_fixed * shear_share_fixed('end support') + w_moving * shear_share_moving('end
      support') + (built_in ? 0.05 * (w_fixed + w_moving) : 0) : after == 0 ? w_fixed * shear_share_fixed('outer
      side') + w_moving * shear_share_moving('outer side') : before == 1 ? w_fixed * shear_share_fixed('inner side') +
      w_moving * shear_share_moving('inner side') : w_fixed * shear_share_fixed('interior support') + w_moving *
      shear_share_moving('interior support'))

  coefficient_sagging:
    title: Greatest sagging moment
    symbol: M_{span}
    unit: kN·m
    clause: Table 12
    formula: >-
      (end_span ? w_fixed / moment_divisor_fixed('end span') + w_moving / moment_divisor_moving('end span') : w_fixed
      / moment_divisor_fixed('interior span') + w_moving / moment_divisor_moving('interior span')) * span_effective **
      2

  coefficient_hogging_left:
    title: Hogging moment at the left support
    symbol: M_l
    unit: kN·m
    formula: >-
      span_index == 1 ? M_end_support : M_inner_support(span_index == 2 || span_index == span_count ? 1 : 0,
      span_before)

  coefficient_hogging_right:
    title: Hogging moment at the right support
    symbol: M_r
    unit: kN·m
    formula: >-
      span_index == span_count ? M_end_support : M_inner_support(span_index == 1 || span_index == span_count - 1 ? 1 :
      0, span_after)

  coefficient_shear_left:
    title: Shear at the left support
    symbol: V_l
    unit: kN
    formula: V_support(span_index - 1, span_count - span_index)

  coefficient_shear_right:
    title: Shear at the right support
    symbol: V_r
    unit: kN
    formula: V_support(span_count - span_index, span_index - 1)

  M_designer:
    title: Moment that the designer states, to set against the free moment
    symbol: M_{stated}
    unit: kN·m
    formula: "cantilever ? stated_hogging : span_type == 'simple' ? stated_sagging : stated_sagging + stated_hogging"

  # A continuous span may state its support moments at the faces, so its free moment is taken on the clear span.
  M_statics:
    title: Least moment that statics allows
    symbol: M_{statics}
    unit: kN·m
    formula: >-
      (1 - statics_tolerance) * (span_type == 'continuous' ? free_moment * (clear_length / span_effective) ** 2 :
      free_moment)

  V_statics:
    title: Least shear that statics allows, at d from the faces
    symbol: V_{statics}
    unit: kN
    formula: (1 - statics_tolerance) * freeShear(otherwise(d_span, 0))

  udl_of_face:
    title: Factored uniform load that brings the section to its strength
    symbol: w_u
    unit: kN/m
    formula: "min(Mu_cap / max(unit_moment, 1), (is_deep ? V_ceiling : min(V_plain, V_ceiling)) / max(unit_shear, 1))"

  safe_udl:
    title: Safe uniform load by flexure and shear, unfactored, self-weight included
    symbol: w_{safe}
    unit: kN/m
    headline: true
    formula: >-
      span_type != 'continuous' || needs('loads') ? least(beam, cantilever ? top(udl_of_face) : bottom(udl_of_face)) /
      max(dead_factor, live_factor) : 0

  load_multiple:
    title: Multiple of the given loads that flexure and shear allow
    symbol: λ
    headline: true
    formula: >-
      has_loads || needs('loads') ? 1 / greatest(beam, from_loads ? max(ratio(Mu, Mu_cap), V_face_net / V_ceiling,
      is_deep ? 0 : V_net / V_cap) : 0) : 0

  redistributed:
    title: The designer has moved moment to or from this station
    formula: has_redistribution && given(Mu_elastic)

  M_reduction:
    title: Moment taken off the elastic moment
    symbol: ΔM
    unit: kN·m
    formula: "redistributed ? max(0, abs(Mu_elastic) - ((Mu_elastic > 0) == is_bottom ? Mu_stated : 0)) : 0"

  M_elastic_peak:
    title: Greatest elastic moment in the member
    symbol: M_{e,max}
    unit: kN·m
    formula: "greatest(beam, redistributed ? abs(Mu_elastic) : otherwise(Mu_stated, 0))"

  reduction_limit:
    title: Greatest reduction
    symbol: δ_{max}
    unit: "%"
    clause: 37.1.1
    formula: "otherwise(lateral, false) && storeys > 4 ? 10 : 30"

  reduction:
    title: Reduction of the elastic moment
    symbol: δM
    unit: "%"
    formula: "M_reduction > 0 ? 100 * M_reduction / abs(Mu_elastic) : 0"

rules:
  loads.combinations:
    title: Design used the load combinations that the code asks for
    finding: Load combinations fall short of the code
    clause: 36.4.1, Table 18
    basis: standard
    when:
      any:
        - has_dead_load
        - needs('analyses.loadCases.kind')
    require:
      all:
        - "factor_with_dead >= (load_kind == 'dead' ? dead_factor : load_kind == 'live' ? live_factor : lateral_factor)"
        - any:
            - load_kind == 'dead' || load_kind == 'live'
            - factor_with_dead_and_live >= together_factor
        - any:
            - "!has_unknown_load"
            - needs('analyses.loadCases.kind')
    remedy: >-
      Design again with {{live_factor}}(DL+IL), {{lateral_factor}}(DL±WL) and {{together_factor}}(DL+IL±WL),
      earthquake standing for wind. The factors fall short on {{load_name}}. Whatever their titles say, design used:
      {{load_combinations}}.

  loads.reversal:
    title: Design used wind or earthquake against the least dead load
    finding: No combination for stress reversal
    clause: 36.4.1, Table 18
    basis: standard
    when: has_dead_load && (load_kind == 'wind' || load_kind == 'seismic')
    require: factorAgainstDead(0.9) >= lateral_factor
    advisory: true
    remedy: Add 0.9 DL ± {{lateral_factor}} × {{load_name}}, if overturning or stress reversal can govern.

  # The design is not at fault where they do not hold, so this is incomplete and never fails.
  loads.coefficients:
    title: >-
      The continuous span is one that the coefficients cover: three or more like spans of one section, under uniform
      load, with no redistribution
    finding: Continuous span needs its own analysis
    clause: 22.5.1
    basis: standard
    when: has_loads && !has_stated_forces && otherwise(span_type == 'continuous', false)
    require:
      any:
        - coefficients_allowed
        - "!coefficients_allowed && needs('actions')"
    remedy: Give the forces from an analysis.

  loads.stated-moment:
    title: The stated moments are no less than statics gives for the loads
    finding: Stated moment falls short of statics
    clause: 22.1, Table 18
    basis: standard
    when: has_loads && has_stated_forces
    require: M_designer >= M_statics
    remedy: Design for a moment of {{roundUp M_statics 0.1}} kN·m or more, or correct the loads.

  loads.stated-shear:
    title: The stated shears are no less than statics gives for the loads
    finding: Stated shear falls short of statics
    clause: 22.1, Table 18
    basis: standard
    when: has_loads && has_stated_forces
    require: stated_shear >= V_statics
    remedy: Design for a shear of {{roundUp V_statics 0.1}} kN or more, or correct the loads.

  redistribution.resistance:
    title: The section resists 70 % of the elastic moment
    finding: Too weak for the elastic moment
    clause: 37.1.1(b)
    basis: standard
    when: redistributed
    require: "0.7 * abs(Mu_elastic) <= (Mu_elastic > 0 ? bottom(Mu_cap) : top(Mu_cap))"
    remedy: Give the section a resistance of {{roundUp (0.7 * abs(Mu_elastic)) 0.1}} kN·m or more.

  redistribution.amount:
    title: No more moment is moved than the code allows
    finding: Too much moment redistributed
    clause: 37.1.1(c), 37.1.1(e)
    basis: standard
    when: redistributed
    require: M_reduction <= reduction_limit / 100 * M_elastic_peak
    remedy: Take no more than {{roundDown (reduction_limit / 100 * M_elastic_peak) 0.1}} kN·m off the elastic moment.

  redistribution.rotation:
    title: The section can rotate enough to shed its moment
    finding: Neutral axis too deep for the redistribution
    clause: 37.1.1(d)
    basis: standard
    when: "redistributed && (Mu_elastic > 0 ? bottom(Mu_cap) : top(Mu_cap)) < abs(Mu_elastic)"
    require: "(Mu_elastic > 0 ? bottom(xu / d) : top(xu / d)) + reduction / 100 <= 0.6"
    remedy: >-
      Redistribute less, or add compression steel, to bring the neutral axis to {{roundDown ((0.6 - reduction / 100) *
      d) 1}} mm or less.

assumptions:
  self-weight:
    text: The dead loads are taken to include the weight of the beam, as selfWeight is not true.
    when: has_loads && !adds_self_weight

  coefficients:
    text: >-
      The forces of a continuous span come from the coefficients of the code, with the next spans under the same load.
      Between the peaks the moment follows the parabola of the full load.
    when: has_loads && span_type == 'continuous' && coefficients_allowed
