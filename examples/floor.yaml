# An invented floor, with sound beams and with the faults that checkers meet most.
# Units: mm, kN, kN·m. Mu is sagging positive, and positions run from the centre of the left support.
format: 1
project: { name: "Example office block, level 3", designer: Example submission, revision: R0 }
code: is456-2000

defaults: { storey: L3, concrete: M25, steel: Fe500, cover: 30 }

beams:
  # Sound: a secondary T-beam, worked out from its loads.
  - id: B1
    width: 230
    depth: 450
    exposure: moderate
    flange: { shape: T, thickness: 125, width: 3000 }
    span: { type: simple, clear: 4700, supportWidths: [300, 300] }
    loads: [{ type: dead, udl: 14 }, { type: live, udl: 8 }]
    selfWeight: true
    sections:
      - id: span
        top: 2-T12
        bottom: 2-T20+1-T12
        stirrups: 2L-T8@200
        anchorage: { at: simple-support, straight: 110, bend: 90, confined: true }

  # Sound: a frame beam, with forces from the designer's analysis.
  - id: B2
    width: 300
    depth: 600
    exposure: moderate
    span: { type: continuous, clear: 5550, supportWidths: [450, 450], frame: true }
    sections:
      - {
          id: left,
          from: 0,
          to: 1900,
          top: 4-T20,
          bottom: 3-T16,
          stirrups: 2L-T8@125,
          anchorage: &through { at: fixed-support, Lo: 1000 },
        }
      - { id: mid, from: 1900, to: 4100, top: 3-T16, bottom: 3-T16, stirrups: 2L-T8@200 }
      - { id: right, from: 4100, to: 6000, top: 4-T20, bottom: 3-T16, stirrups: 2L-T8@125, anchorage: *through }
    actions: &frame-forces
      - { case: 1.5(DL+LL), at: 225, Mu: -157.8, Vu: 194.3 }
      - { case: 1.5(DL+LL), at: 1500, Mu: 33, Vu: 105 }
      - { case: 1.5(DL+LL), at: 3000, Mu: 111.8, Vu: 0 }
      - { case: 1.5(DL+LL), at: 4500, Mu: 33, Vu: -105 }
      - { case: 1.5(DL+LL), at: 5775, Mu: -157.8, Vu: -194.3 }
      - { case: 1.2(DL+LL+EQ), at: 225, Mu: -216.2, Vu: 187.8 }
      - { case: 1.2(DL+LL+EQ), at: 1500, Mu: -22.2, Vu: 116.4 }
      - { case: 1.2(DL+LL+EQ), at: 3000, Mu: 89.4, Vu: 32.4 }
      - { case: 1.2(DL+LL+EQ), at: 4500, Mu: 75, Vu: -51.6 }
      - { case: 1.2(DL+LL+EQ), at: 5775, Mu: -36.2, Vu: -123 }

  # The same forces, but the support bars stop early, and the stirrups at mid-span are too far apart.
  - id: B3
    width: 300
    depth: 600
    exposure: moderate
    span: { type: continuous, clear: 5550, supportWidths: [450, 450], frame: true }
    sections:
      - { id: left, from: 0, to: 1100, top: 4-T20, bottom: 3-T16, stirrups: 2L-T8@125, anchorage: *through }
      - { id: mid, from: 1100, to: 4100, top: 3-T12, bottom: 3-T16, stirrups: 2L-T8@325 }
      - { id: right, from: 4100, to: 6000, top: 4-T20, bottom: 3-T16, stirrups: 2L-T8@125, anchorage: *through }
    actions: *frame-forces

  # Too little steel under a point load.
  - id: B4
    width: 230
    depth: 500
    exposure: moderate
    span: { type: simple, clear: 4700, supportWidths: [300, 300] }
    loads: [{ type: dead, udl: 8 }, { type: live, udl: 4 }, { type: dead, point: 45, at: 1800 }]
    selfWeight: true
    sections:
      - id: span
        top: 2-T12
        bottom: 3-T16
        stirrups: 2L-T8@175
        anchorage: { at: simple-support, straight: 110, bend: 90, confined: true }

  # An edge beam that a canopy twists, with light hoops and no side bars.
  - id: B5
    width: 300
    depth: 600
    exposure: moderate
    span: { type: continuous, effective: 5000 }
    sections:
      - id: all
        top: 4-T16
        bottom: 4-T16
        side: none
        stirrups: 2L-T8@175
        anchorage: { at: fixed-support, Lo: 800 }
        actions:
          - { case: 1.5(DL+LL) at support, Mu: -95, Vu: 110, Tu: 28 }
          - { case: 1.5(DL+LL) at mid-span, Mu: 60, Vu: 10, Tu: 4 }

  # The bars do not fit in the width.
  - id: B6
    width: 230
    depth: 750
    exposure: moderate
    span: { type: simple, clear: 6600, supportWidths: [400, 400] }
    loads: [{ type: dead, udl: 20 }, { type: live, udl: 10 }]
    selfWeight: true
    sections:
      - id: span
        top: 2-T16
        bottom: 5-T20
        stirrups: 2L-T8@325
        anchorage: { at: simple-support, straight: 160, bend: 90, confined: true }

  # A balcony cantilever, whose exposure the designer left out.
  - id: C1
    width: 230
    depth: 450
    span: { type: cantilever, clear: 1800 }
    loads: [{ type: dead, udl: 10 }, { type: live, udl: 6 }]
    selfWeight: true
    sections:
      - { id: root, top: 3-T16, bottom: 2-T12, stirrups: 2L-T8@150, anchorage: { at: fixed-support, Lo: 900 } }
