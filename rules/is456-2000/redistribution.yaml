# Redistribution of moments: clause 37.1.1.

facts:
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

  determinate:
    title: The span is simple or a cantilever, so it has nowhere to shed moment
    clause: 37.1.1(a)
    formula: otherwise(span_type != 'continuous', false)

  reduction_limit:
    title: Greatest reduction
    symbol: δ_{max}
    unit: "%"
    clause: 37.1.1
    formula: "determinate ? 0 : lateral && storeys > 4 ? 10 : 30"

  reduction_share:
    title: Reduction of the elastic moment
    symbol: δM
    unit: "%"
    formula: "M_reduction > 0 ? 100 * M_reduction / abs(Mu_elastic) : 0"

rules:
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
    require:
      all:
        - any:
            - M_reduction <= reduction_limit / 100 * M_elastic_peak
            - "!determinate && M_reduction <= 0.1 * M_elastic_peak"
        - M_reduction <= 0.3 * M_elastic_peak
    remedy: >-
      Take no more than {{roundDown (otherwise(reduction_limit, 30) / 100 * M_elastic_peak) 0.1}} kN·m off the elastic
      moment.

  redistribution.rotation:
    title: The section can rotate enough to shed its moment
    finding: Neutral axis too deep for the redistribution
    clause: 37.1.1(d)
    basis: standard
    when: "redistributed && (Mu_elastic > 0 ? bottom(Mu_cap) : top(Mu_cap)) < abs(Mu_elastic)"
    require: "(Mu_elastic > 0 ? bottom(xu / d) : top(xu / d)) + reduction_share / 100 <= 0.6"
    remedy: >-
      Redistribute less, or add compression steel, to bring the neutral axis to {{roundDown ((0.6 - reduction_share /
      100) * d) 1}} mm or less.
