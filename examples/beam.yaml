# One ordinary beam, described well enough to pass every check.
project: { name: A simply supported floor beam }
beams:
  - id: B1
    width: 230
    depth: 450
    concrete: M25
    steel: Fe500
    cover: 30
    exposure: moderate
    span: { type: simple, clear: 4700, supportWidths: [300, 300] }
    loads: [{ type: dead, udl: 12 }, { type: live, udl: 6 }]
    selfWeight: true
    sections:
      - id: span
        top: 2-T12
        bottom: 2-T16+1-T20
        stirrups: 2L-T8@200
        anchorage: { at: simple-support, straight: 100, bend: 90, confined: true }
