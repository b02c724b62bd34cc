# Laps, welds and couplers: clause 26.2.5.

facts:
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

  lap_bundle:
    title: Factor for the bundles of the lap's face
    symbol: k_{bundle}
    clause: 26.2.1.2
    formula: "bundle_table(lap_face == 'top' ? top(bundle) : bottom(bundle))"

  lap_basic:
    title: Lap needed, before any increase for its place
    symbol: L_{lap,0}
    unit: mm
    clause: 26.2.5.1(c), 26.2.5.1(d)
    formula: >-
      lap_stress == 'compression' ? max(lap_bundle * development_comp(lap_dia), 24 * lap_dia) : max((lap_stress ==
      'direct-tension' ? 2 : 1) * lap_bundle * development(lap_dia), 30 * lap_dia)

  lap_for:
    title: Lap needed when n of those two conditions hold
    symbol: L_{lap,req}
    unit: mm
    clause: 26.2.5.1(c), 26.2.5.1(d)
    of: [n]
    formula: "(lap_stress == 'compression' || n == 0 ? 1 : n == 1 ? 1.4 : 2) * lap_basic"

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
  stagger:
    text: The share of bars spliced and the stagger of the laps are not given, so they are not checked.
    when: "!given(lap_share) && !given(lap_stagger)"
    about: has_laps
