# Loads, shear, torsion and bond at service: B-1.2, B-5 and B-6.

facts:
  dead_factor:
    formula: 1

  live_factor:
    formula: 1

  lateral_factor:
    formula: 1

  together_factor:
    formula: 0.8

  fd_stirrup:
    title: Permissible stress of the stirrups
    symbol: σ_{sv}
    clause: Table 22
    formula: "fy_stirrup >= 415 ? 230 : fy_stirrup > 250 ? min(fy_stirrup / 2, 190) : 140"

  fd_bent:
    title: Permissible stress of the bent-up bars
    symbol: σ_{sv,b}
    clause: Table 22
    formula: min(design_stress(bent_dia), 230)

  fd_hoop:
    title: Permissible stress of the hoops
    symbol: σ_{sv}
    formula: fd_stirrup

  delta:
    basis: unconfirmed
    formula: min(1 + 5 * Pu / (b * D * fck), 1.5)

  # Amendment 6 left this clause as it was.
  torsion_bends:
    basis: secondary
    formula: tau_ve > tau_c

  development_comp:
    formula: dia * sigma_sc / (4 * 1.25 * tau_bd)

  M_reduction_max:
    title: Most that may be taken off the elastic moment
    symbol: ΔM_{max}
    unit: kN·m
    clause: B-1.2
    formula: "determinate ? 0 : 0.15 * abs(Mu_elastic)"

  bearing_limit:
    basis: unconfirmed
    formula: fck / (1 + 2 * bar_dia / bend_centres)

rules:
  loads.combinations:
    remedy: >-
      Design again with DL+IL, DL±WL and DL+{{together_factor}}(IL±WL), earthquake standing for wind. The factors fall
      short on {{load_name}}. Whatever their titles say, design used: {{load_combinations}}.

  redistribution.amount:
    require: M_reduction <= M_reduction_max
    remedy: Take no more than {{roundDown M_reduction_max 0.1}} kN·m off the elastic moment.

  cracking.aggressive:
    require:
      any:
        - M_face <= 165 / fd * Mu_cap
        - service_tension
        - needs('service')
