# The schedule against the designer's analysis model. These are checks of consistency, under the clauses that they bear on.

facts:
  size_mismatch:
    title: Greatest difference between the scheduled and the modelled size
    symbol: Δ
    unit: mm
    formula: >-
      max(given(model_width) ? least(beam, abs(b - model_width)) : 0, given(model_depth) ? least(beam, abs(D -
      model_depth)) : 0)

  stirrups_provided:
    title: Area of stirrup legs per length
    symbol: a_{sv}
    unit: mm²/m
    formula: Asv / sv

rules:
  # 2 mm lets 9 inches stand for 230 mm.
  model.size:
    title: The beam has the size that was analysed
    finding: Size differs from the model
    clause: "22.3"
    basis: standard
    when: given(model_width) || given(model_depth)
    require: size_mismatch <= 2
    remedy: >-
      Correct the schedule, or analyse again. The model has {{model_width}} × {{model_depth}} mm, and the schedule
      {{greatest(beam, b)}} × {{greatest(beam, D)}} mm.

  model.grade:
    title: The beam has the grades that were analysed
    finding: Grade differs from the model
    clause: 6.1.1
    basis: standard
    when: given(model_fck) || given(model_fy)
    require:
      all:
        - "!given(model_fck) || fck == model_fck"
        - "!given(model_fy) || fy == model_fy"
    remedy: >-
      Correct the schedule, or analyse again. The model has M{{model_fck}}, and the schedule M{{fck}}. The model has
      Fe{{model_fy}}, and the schedule Fe{{fy}}.

  model.overstressed:
    title: The designer's program could design the member
    finding: Overstressed in the model
    clause: "35.2"
    basis: standard
    when: has_model
    require: "!overstressed"
    remedy: Enlarge the member until the program no longer reports it as overstressed.

  model.required-steel:
    title: The bars are no less than the designer's program asks for
    finding: Less steel than the program requires
    clause: "38.1"
    basis: standard
    faces: both
    when: Ast_required > 0
    require: Ast >= Ast_required
    remedy: Provide {{roundUp Ast_required 1}} mm² or more on this face.

  model.required-stirrups:
    title: The stirrups are no less than the designer's program asks for
    finding: Fewer stirrups than the program requires
    clause: "40.4"
    basis: standard
    when: stirrups_required > 0
    require: stirrups_provided >= stirrups_required
    remedy: Provide {{roundUp stirrups_required 1}} mm² of stirrup legs per metre or more.

assumptions:
  required-only:
    text: >-
      No moments are given, so the bars are only compared with the steel that the designer's program asks for. Flexure
      itself is not checked.
    when: Ast_required > 0 && !given(stated_sagging) && !has_loads
    about: Ast_required
