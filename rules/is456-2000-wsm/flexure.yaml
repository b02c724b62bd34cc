# Flexure by the elastic theory of the cracked section: B-1.3 and B-2.

facts:
  sigma_cbc:
    title: Permissible stress of the concrete in bending
    symbol: σ_{cbc}
    unit: MPa
    clause: B-2.1
    formula: bending_stress(fck)

  m:
    title: Modular ratio
    symbol: m
    clause: B-1.3
    formula: 280 * MPa / (3 * sigma_cbc)

  # The table stops at Fe 500, so a stronger bar takes its value.
  design_stress:
    title: Permissible stress of a main bar in tension
    clause: Table 22
    symbol: σ_{st}
    formula: "!deformed ? (dia > 20 ? 130 : 140) : fy >= 500 ? 0.55 * 500 : fy >= 415 ? 230 : min(fy / 2, 190)"

  fd:
    title: Permissible stress of the tension bars
    symbol: σ_{st}

  sigma_sc:
    title: Permissible stress of bars in compression
    symbol: σ_{sc}
    unit: MPa
    clause: Table 22
    formula: "fy >= 415 ? 190 : 130"

  xu_max:
    title: Depth of the neutral axis in a balanced section
    symbol: x_{bal}
    formula: m * sigma_cbc / (m * sigma_cbc + fd) * d

  concrete_force:
    title: Force in the concrete at its permissible stress, with the axis at x
    formula: sigma_cbc * (bc * x ** 2 - (bc - b) * max(x - flange_depth, 0) ** 2) / (2 * x)

  concrete_moment:
    formula: >-
      sigma_cbc * (bc * x ** 2 * (d - x / 3) - (bc - b) * max(x - flange_depth, 0) ** 2 * (d - flange_depth - (x -
      flange_depth) / 3)) / (2 * x)

  comp_stress:
    title: Net stress in the compression bars, with the concrete at its permissible stress
    clause: Table 22
    formula: min(1.5 * m * sigma_cbc * (x - d_comp) / x, sigma_sc) - sigma_cbc * (x - d_comp) / x

  comp_ratio:
    title: Concrete that a compression bar stands for, less what it displaces; a bar below the axis is in tension
    symbol: m′
    clause: Table 22
    of: [x]
    formula: "x > d_comp ? 1.5 * m - 1 : m"

  first_moment:
    title: First moment of the concrete and the tension steel about an axis at x
    symbol: Q
    unit: mm³
    of: [x]
    formula: bc * x ** 2 / 2 - (bc - b) * max(x - flange_depth, 0) ** 2 / 2 - m * Ast * (d - x)

  second_moment:
    title: Their second moment
    symbol: I
    unit: mm⁴
    of: [x]
    formula: bc * x ** 3 / 3 - (bc - b) * max(x - flange_depth, 0) ** 3 / 3 + m * Ast * (d - x) ** 2

  xu_singly:
    symbol: x_s
    formula: solve(x, first_moment(x), 0, d)

  xu:
    symbol: x
    formula: "Ast > 0 && doubly ? solve(x, first_moment(x) + comp_ratio(x) * Asc * (x - d_comp), 0, 2 * D) : xu_singly"

  I_cracked:
    title: Second moment of the cracked section
    symbol: I_{cr}
    unit: mm⁴
    clause: B-1.3
    formula: "Ast > 0 && doubly ? second_moment(xu) + comp_ratio(xu) * Asc * (xu - d_comp) ** 2 : second_moment(xu)"

  M_concrete:
    title: Moment that brings the concrete to its permissible stress
    symbol: M_c
    unit: kN·m
    clause: B-2.1
    formula: ratio(sigma_cbc * I_cracked, xu)

  M_steel:
    title: >-
      Moment that brings the tension steel to its permissible stress: at its centroid, or 10 % more in its outer layer
    symbol: M_s
    unit: kN·m
    clause: B-2.2.1
    formula: >-
      layers > 1 ? I_cracked / m * min(fd / abs(d - xu), 1.1 * fd / abs(greatest(face, layer_depth) - xu)) : fd *
      I_cracked / (m * abs(d - xu))

  M_compression:
    title: Moment that brings the compression bars to their permissible stress
    symbol: M_{sc}
    unit: kN·m
    clause: Table 22
    formula: sigma_sc * I_cracked / (1.5 * m * (xu - d_comp))

  Mu_section:
    symbol: M_R
    formula: "Ast == 0 ? 0 : doubly && xu > d_comp ? min(M_concrete, M_steel, M_compression) : min(M_concrete, M_steel)"

  Mu_singly:
    symbol: M_{R,s}
    formula: "Ast == 0 ? 0 : second_moment(xu_singly) * min(sigma_cbc / xu_singly, fd / (m * (d - xu_singly)))"

  Mu_lim:
    title: Moment of resistance of the balanced section
    symbol: M_{bal}

  Mu:
    title: Service moment
    symbol: M

  Vu:
    title: Service shear
    symbol: V

  Mu_cap:
    symbol: M_{cap}

  f_cbc:
    title: Stress in the concrete under the moment
    symbol: f_{cbc}
    unit: MPa
    clause: B-1.3
    formula: Mu * xu / I_cracked

  f_st:
    title: Stress in the tension steel under the moment
    symbol: f_{st}
    unit: MPa
    clause: B-1.3
    formula: m * Mu * (d - xu) / I_cracked

  f_sc:
    title: Stress in the compression bars under the moment
    symbol: f_{sc}
    unit: MPa
    clause: B-1.3
    formula: "doubly ? 1.5 * m * Mu * max(xu - d_comp, 0) / I_cracked : 0"

  # On the lever arm of the balanced section, which is the shortest.
  singly_for:
    formula: M / Mu_lim * concrete_force(xu_max) / fd

  tension_for:
    formula: "M <= Mu_lim ? singly_for(M) : (concrete_force(xu_max) + (M - Mu_lim) / (d - d_comp)) / fd"

  comp_for_strength:
    title: The section needs its compression bars for strength
    formula: xu > d_comp && greatest(face, Me1) > Mu_singly

rules:
  flexure.capacity:
    title: The stresses under the moment are within those permitted
    finding: Stresses in bending too high
    remedy: >-
      Raise the resistance to {{roundUp Mu 0.1}} kN·m. The concrete is at {{f_cbc}} MPa against {{sigma_cbc}}, and the
      steel at {{f_st}} MPa against {{fd}}. That takes {{roundUp Ast_req 1}} mm² of tension steel. It also takes
      {{roundUp (Asc_req > 0 ? Asc_req : 1 / 0) 1}} mm² of compression steel.
