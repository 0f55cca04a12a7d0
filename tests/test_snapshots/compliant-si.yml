approvals: []
confirmed: []
defaults:
  bridge.continuity: none
  bridge.exposure: moderate
  girders.G1.bearing_length: none
  girders.G1.prestress: pretensioned
  girders.G1.strands.ep: the ruleset's
  girders.G1.strands.initial_stress: 0.75 fpu (0.70 if stress-relieved)
  girders.G1.strands.rows.debonded: none
  girders.G1.strands.type: low-relaxation
  girders.G1.unit_weight: loads.unit_weight
  loads.extra: none
  loads.live_load: HL-93
  loads.pedestrians: false, unless there is a sidewalk
design:
  name: Type M-72, 35 m simple span
  project:
    name: Structures Manual example
    number: '17.5'
  sha256: bd994297165cde1470513a66fb5ac52600f023614b0f673a8c531c0bee715374
findings:
- citation: girdercheck's own check of the input
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No input is doubtful.
  position: interior
  ratio: null
  rule: plausible-input
  set_by: girdercheck
  severity: fail
  span: 1
  stage: section
  status: pass
  title: Plausible input
  unit: ''
  x: null
- citation: MDT 17.2.1
  demand: 48.0
  limit: 48.0
  line: 2
  lines: []
  mend: ''
  message: f'c is 48 MPa (at most 48 MPa).
  position: interior
  ratio: 1.0
  rule: concrete-strength
  set_by: mdt
  severity: approval
  span: 1
  stage: section
  status: pass
  title: Concrete strength
  unit: MPa
  x: null
- citation: MDT 17.1.2.2
  demand: 41.5
  limit: 41.5
  line: 2
  lines: []
  mend: ''
  message: f'ci is 41.5 MPa (at most 41.5 MPa).
  position: interior
  ratio: 1.0
  rule: release-strength
  set_by: mdt
  severity: advisory
  span: 1
  stage: section
  status: pass
  title: Concrete strength at release
  unit: MPa
  x: null
- citation: MDT 17.4.2
  demand: 35.0
  limit: 45.0
  line: 2
  lines: []
  mend: ''
  message: The span of MDT M-72 is 35 m (at most 45 m).
  position: interior
  ratio: 0.77778
  rule: span-limit
  set_by: mdt
  severity: approval
  span: 1
  stage: section
  status: pass
  title: Span limit for the section
  unit: m
  x: null
- citation: MDT 17.4.1
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: MDT M-72 is a standard section.
  position: interior
  ratio: null
  rule: standard-section
  set_by: mdt
  severity: advisory
  span: 1
  stage: section
  status: pass
  title: Standard girder section
  unit: ''
  x: null
- citation: MDT 17.4.1
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: Every girder is MDT M-72.
  position: null
  ratio: null
  rule: single-section
  set_by: mdt
  severity: approval
  span: null
  stage: section
  status: pass
  title: One girder section in the structure
  unit: ''
  x: null
- citation: MDT 17.4.1
  demand: 0.0
  limit: 1.0
  line: null
  lines: []
  mend: ''
  message: The span's distance from a multiple of 0.5 m is 0 mm (at most 1 mm).
  position: null
  ratio: 0.0
  rule: length-increment
  set_by: mdt
  severity: advisory
  span: 1
  stage: section
  status: pass
  title: Span in round increments
  unit: mm
  x: null
- citation: MDT 17.4.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No sizes are set for MDT M-72.
  position: interior
  ratio: null
  rule: joined-section-size
  set_by: mdt
  severity: fail
  span: 1
  stage: section
  status: not-applicable
  title: Size of a joined section
  unit: ''
  x: null
- citation: MDT 17.4.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No span range is set for MDT M-72.
  position: interior
  ratio: null
  rule: joined-section-span
  set_by: mdt
  severity: advisory
  span: 1
  stage: section
  status: not-applicable
  title: Span range of a joined section
  unit: ''
  x: null
- citation: MDT 17.6.5
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: The grade, 1 %, is under 2 %.
  position: null
  ratio: null
  rule: sole-plate-bevel
  set_by: mdt
  severity: fail
  span: null
  stage: section
  status: pass
  title: Beveled sole plates on a grade
  unit: ''
  x: null
- citation: MDT 17.6.3
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: The skew is 0 deg.
  position: null
  ratio: null
  rule: skewed-end-details
  set_by: mdt
  severity: fail
  span: null
  stage: section
  status: not-applicable
  title: Modified girder ends on a skew
  unit: ''
  x: null
- citation: MDT 17.6.4
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: The fixed shoes are standard.
  position: null
  ratio: null
  rule: bearing-shoes
  set_by: mdt
  severity: approval
  span: null
  stage: section
  status: pass
  title: Bearing shoes
  unit: ''
  x: null
- citation: MDT 17.6.1
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: None is stated. Cast the girder 35022.8 mm long.
  position: interior
  ratio: null
  rule: fabrication-length
  set_by: mdt
  severity: fail
  span: 1
  stage: section
  status: not-applicable
  title: Fabrication length
  unit: ''
  x: null
- citation: MDT 17.3.2.1
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: The design does not state which details it uses.
  position: null
  ratio: null
  rule: diaphragm-details
  set_by: mdt
  severity: fail
  span: null
  stage: section
  status: not-applicable
  title: Standard diaphragm details
  unit: ''
  x: null
- citation: MDT 17.3.2.2
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: 'They are normal to the girders. Spacing was not judged: the ruleset sets
    none.'
  position: null
  ratio: null
  rule: intermediate-diaphragms
  set_by: mdt
  severity: fail
  span: 1
  stage: section
  status: pass
  title: Intermediate diaphragms
  unit: ''
  x: null
- citation: MDT 17.3.2.3
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: There is no pier and no expansion joint.
  position: null
  ratio: null
  rule: end-diaphragms
  set_by: mdt
  severity: fail
  span: null
  stage: section
  status: not-applicable
  title: End diaphragms
  unit: ''
  x: null
- citation: MDT 17.3.2.4
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: null
  ratio: null
  rule: continuity-approval
  set_by: mdt
  severity: approval
  span: null
  stage: section
  status: not-applicable
  title: Continuity for live load
  unit: ''
  x: null
- citation: MDT 17.5.3.2
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: The live load is HL-93.
  position: null
  ratio: null
  rule: design-live-load
  set_by: mdt
  severity: fail
  span: null
  stage: loading
  status: pass
  title: Design live load
  unit: ''
  x: null
- citation: LRFD 3.5.1
  demand: null
  limit: null
  line: null
  lines: []
  mend: ''
  message: Both are stated.
  position: null
  ratio: null
  rule: permanent-loads
  set_by: lrfd-2
  severity: advisory
  span: null
  stage: loading
  status: pass
  title: Barrier and wearing surface stated
  unit: ''
  x: null
- citation: LRFD 4.6.2.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: 'Within range. Moment: Two or more lanes govern. Shear: Two or more lanes
    govern.'
  position: interior
  ratio: null
  rule: distribution-range
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: loading
  status: pass
  title: Range of the distribution formulas
  unit: ''
  x: null
- citation: MDT 17.2.2.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The strand diameter is 12.7 mm.
  position: interior
  ratio: null
  rule: strand-size
  set_by: mdt
  severity: advisory
  span: 1
  stage: prestress
  status: pass
  title: Strand diameter
  unit: ''
  x: null
- citation: MDT 17.2.2.2
  demand: 50.0
  limit: 50.0
  line: 2
  lines: []
  mend: ''
  message: The least spacing (row 1, at midspan) is 50 mm (at least 50 mm).
  position: interior
  ratio: 1.0
  rule: strand-spacing
  set_by: mdt
  severity: fail
  span: 1
  stage: prestress
  status: pass
  title: Strand spacing
  unit: mm
  x: null
- citation: MDT 17.1.2.2; LRFD 5.12.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The design does not state girders.G1.section.half_outline.
  position: interior
  ratio: null
  rule: strand-fit
  set_by: mdt
  severity: advisory
  span: 1
  stage: prestress
  status: not-checked
  title: Cover to the strands
  unit: ''
  x: null
- citation: MDT 17.2.2.2
  demand: 0.0
  limit: 25.0
  line: 2
  lines: []
  mend: ''
  message: The debonded share is 0 % (at most 25 %).
  position: interior
  ratio: 0.0
  rule: debond-total
  set_by: mdt
  severity: fail
  span: 1
  stage: prestress
  status: pass
  title: Debonded share of all strands
  unit: '%'
  x: null
- citation: LRFD 5.11.4.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No strand is debonded.
  position: interior
  ratio: null
  rule: debond-row
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: prestress
  status: not-applicable
  title: Debonded share of a row
  unit: ''
  x: null
- citation: LRFD 5.11.4.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No strand is debonded.
  position: interior
  ratio: null
  rule: debond-section
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: prestress
  status: not-applicable
  title: Sleeves ending at one section
  unit: ''
  x: null
- citation: LRFD 5.11.4.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No strand is debonded.
  position: interior
  ratio: null
  rule: debond-outer
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: prestress
  status: not-applicable
  title: Outermost strands bonded
  unit: ''
  x: null
- citation: LRFD 5.11.4.3
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: No strand is debonded.
  position: interior
  ratio: null
  rule: debond-symmetry
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: prestress
  status: not-applicable
  title: Symmetric debonding
  unit: ''
  x: null
- citation: LRFD 5.9.3
  demand: 1395.0
  limit: 1395.0
  line: 2
  lines: []
  mend: ''
  message: Strand stress before transfer is 1395 MPa (at most 1395 MPa).
  position: interior
  ratio: 1.0
  rule: strand-stress
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: prestress
  status: pass
  title: Strand stress
  unit: MPa
  x: null
- citation: MDT 17.1.2.1
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girder is pretensioned and fully prestressed.
  position: interior
  ratio: null
  rule: prestress-type
  set_by: mdt
  severity: approval
  span: 1
  stage: prestress
  status: pass
  title: Pretensioned and fully prestressed
  unit: ''
  x: null
- citation: MDT 17.2.2.1
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The strand is low-relaxation, with fpu = 1860 MPa.
  position: interior
  ratio: null
  rule: strand-material
  set_by: mdt
  severity: advisory
  span: 1
  stage: prestress
  status: pass
  title: Strand type and grade
  unit: ''
  x: null
- citation: MDT 17.2.2.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: There are 48 strands.
  position: interior
  ratio: null
  rule: even-strand-count
  set_by: mdt
  severity: fail
  span: 1
  stage: prestress
  status: pass
  title: Even number of strands
  unit: ''
  x: null
- citation: MDT 17.5.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The losses are by the lump-sum method.
  position: interior
  ratio: null
  rule: loss-method
  set_by: mdt
  severity: fail
  span: 1
  stage: prestress
  status: pass
  title: Method for long-term losses
  unit: ''
  x: null
- citation: LRFD 5.9.4.1.1
  demand: 23.726
  limit: 24.9
  line: 2
  lines: []
  mend: ''
  message: Compression at the bottom is 23.73 MPa (at most 24.9 MPa).
  position: interior
  ratio: 0.95287
  rule: transfer-compression
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Compression at transfer
  unit: MPa
  x: 14.0
- citation: LRFD 5.9.4.1.2
  demand: 0.0
  limit: 1.38
  line: 2
  lines: []
  mend: ''
  message: Tension at the top is 0 MPa (at most 1.38 MPa).
  position: interior
  ratio: 0.0
  rule: transfer-tension
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Tension at transfer
  unit: MPa
  x: 0.0
- citation: LRFD 5.9.4.2.1
  demand: 18.358
  limit: 21.6
  line: 2
  lines: []
  mend: ''
  message: Compression at the bottom is 18.36 MPa (at most 21.6 MPa).
  position: interior
  ratio: 0.84991
  rule: permanent-compression
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Compression under permanent loads
  unit: MPa
  x: 0.762
- citation: LRFD 5.9.4.2.1
  demand: 11.48
  limit: 19.2
  line: 2
  lines: []
  mend: ''
  message: Compression at the top is 11.48 MPa (at most 19.2 MPa).
  position: interior
  ratio: 0.59793
  rule: half-permanent-compression
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Compression under live and half permanent loads
  unit: MPa
  x: 17.15
- citation: LRFD 5.9.4.2.1
  demand: 18.358
  limit: 28.8
  line: 2
  lines: []
  mend: ''
  message: Compression at the bottom is 18.36 MPa (at most 28.8 MPa).
  position: interior
  ratio: 0.63743
  rule: total-compression
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Compression under Service I
  unit: MPa
  x: 0.762
- citation: LRFD 5.9.4.2.2
  demand: 0.77412
  limit: 3.4641
  line: 2
  lines: []
  mend: ''
  message: Tension at the bottom is 0.7741 MPa (at most 3.464 MPa).
  position: interior
  ratio: 0.22347
  rule: service-tension
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Tension under Service III
  unit: MPa
  x: 17.15
- citation: LRFD 5.9.4.2.2, applied to the top
  demand: 0.0
  limit: 3.4641
  line: 2
  lines: []
  mend: ''
  message: Tension at the top is 0 MPa (at most 3.464 MPa).
  position: interior
  ratio: 0.0
  rule: top-tension
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Top tension in service
  unit: MPa
  x: 0.0
- citation: MDT 17.5.3
  demand: 11951.0
  limit: 15595.0
  line: 2
  lines: []
  mend: ''
  message: The factored moment is 11951 kN*m (at most 15595 kN*m).
  position: interior
  ratio: 0.76629
  rule: flexure
  set_by: mdt
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Flexural strength
  unit: kN*m
  x: 17.15
- citation: LRFD 5.7.3.3.2
  demand: 9725.1
  limit: 14253.0
  line: 2
  lines: []
  mend: ''
  message: The resistance needed is 9725 kN*m (at most 14253 kN*m).
  position: interior
  ratio: 0.68232
  rule: minimum-reinforcement
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Minimum reinforcement
  unit: kN*m
  x: 6.65
- citation: LRFD 5.7.3.3.1
  demand: 0.1014
  limit: 0.42
  line: 2
  lines: []
  mend: ''
  message: c/de is 0.1014 (at most 0.42).
  position: interior
  ratio: 0.24142
  rule: maximum-reinforcement
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: pass
  title: Maximum reinforcement
  unit: ''
  x: 3.4384
- citation: MDT 17.5.4
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: shear
  set_by: mdt
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Shear strength
  unit: ''
  x: null
- citation: LRFD 5.8.2.4, 5.8.2.5
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: minimum-stirrups
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Minimum stirrups
  unit: ''
  x: null
- citation: LRFD 5.8.2.7
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: stirrup-spacing
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Stirrup spacing
  unit: ''
  x: null
- citation: LRFD 5.8.3.5
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: longitudinal-steel
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Longitudinal steel for shear
  unit: ''
  x: null
- citation: LRFD 5.8.4
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: interface-shear
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Interface shear
  unit: ''
  x: null
- citation: LRFD 5.10.10.1
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: splitting
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Splitting resistance at the ends
  unit: ''
  x: null
- citation: LRFD 5.10.10.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The standard drawings cover MDT M-72 on a simple span.
  position: interior
  ratio: null
  rule: confinement
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Confinement at the ends
  unit: ''
  x: null
- citation: LRFD 5.14.1.2.7
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: interior
  ratio: null
  rule: negative-flexure
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Flexural strength over the piers
  unit: ''
  x: null
- citation: LRFD 5.7.3.3.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: interior
  ratio: null
  rule: negative-minimum-reinforcement
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Minimum reinforcement over the piers
  unit: ''
  x: null
- citation: LRFD 5.9.4.2.1
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: interior
  ratio: null
  rule: pier-compression
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Bottom compression near the piers
  unit: ''
  x: null
- citation: LRFD 5.14.1.2.7
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: interior
  ratio: null
  rule: pier-tension
  set_by: lrfd-2
  severity: advisory
  span: 1
  stage: limit-state
  status: not-applicable
  title: Top tension near the piers
  unit: ''
  x: null
- citation: LRFD 5.14.1.2.7
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: interior
  ratio: null
  rule: positive-connection
  set_by: lrfd-2
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Positive-moment connection
  unit: ''
  x: null
- citation: MDT 17.3.1.2
  demand: null
  limit: null
  line: 2
  lines: []
  mend: ''
  message: The girders are simply supported.
  position: interior
  ratio: null
  rule: deck-bar-anchorage
  set_by: mdt
  severity: fail
  span: 1
  stage: limit-state
  status: not-applicable
  title: Anchorage of the deck bars
  unit: ''
  x: null
format: 1
girders:
- girder: G1
  line: 2
  lines: []
  position: interior
  quantities:
    age.deck:
      unit: d
      value: 120.0
    age.final:
      unit: d
      value: 2000.0
    age.transfer:
      unit: d
      value: 1.0
    camber.after_deck:
      unit: mm
      value: 67.368
    camber.erection:
      unit: mm
      value: 108.15
    camber.final:
      unit: mm
      value: 26.989
    camber.prestress:
      unit: mm
      value: 94.118
    camber.release:
      unit: mm
      value: 61.005
    camber.self_weight:
      unit: mm
      value: 33.116
    composite.area:
      unit: mm2
      value: 832320.0
    composite.centroid:
      unit: mm
      value: 1304.2
    composite.depth:
      unit: mm
      value: 2014.0
    composite.haunch:
      unit: mm
      value: 20.0
    composite.haunch_area:
      unit: mm2
      value: 12247.0
    composite.inertia:
      unit: mm4
      value: 436670000000.0
    composite.modular_ratio:
      unit: ''
      value: 0.80364
    composite.modulus_bottom:
      unit: mm3
      value: 334810000.0
    composite.modulus_deck:
      unit: mm3
      value: 765570000.0
    composite.slab_area:
      unit: mm2
      value: 313070.0
    composite.top_distance:
      unit: mm
      value: 709.76
    composite.width:
      unit: mm
      value: 2361.0
    concrete.lambda:
      unit: ''
      value: 1.0
    concrete.least_fc:
      unit: MPa
      value: 40.6
    concrete.least_fci:
      unit: MPa
      value: 39.6
    concrete.modulus:
      unit: MPa
      value: 33255.0
    concrete.modulus_transfer:
      unit: MPa
      value: 30922.0
    concrete.plain_unit_weight:
      unit: kN/m3
      value: 23.537
    concrete.rupture:
      unit: MPa
      value: 4.3648
    concrete.unit_weight:
      unit: kN/m3
      value: 23.537
    creep.of_deck:
      unit: ''
      value: 2.1798
    deck.lambda:
      unit: ''
      value: 1.0
    deck.modulus:
      unit: MPa
      value: 26725.0
    deflection.bare:
      unit: mm
      values: '[0.0, 10.746, 20.562, 29.439, 34.946, 37.825, 37.1, 33.02, 26.199,
        16.368, 6.0324]'
    deflection.dc2:
      unit: mm
      values: '[0.0, 0.79158, 1.5132, 2.1641, 2.5678, 2.7797, 2.7263, 2.4264, 1.9267,
        1.2051, 0.4445]'
    deflection.dead_load:
      unit: mm
      values: '[0.0, 11.537, 22.075, 31.604, 37.514, 40.605, 39.827, 35.446, 28.126,
        17.573, 6.4769]'
    deflection.diaphragm:
      unit: mm
      values: '[0.0, 1.371, 2.6408, 3.81, 4.5351, 4.9052, 4.8127, 4.2835, 3.3812,
        2.0954, 0.76814]'
    deflection.extra_dc1:
      unit: mm
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    deflection.extra_dw1:
      unit: mm
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    deflection.extra_dw2:
      unit: mm
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    deflection.girder:
      unit: mm
      values: '[0.0, 8.731, 16.69, 23.869, 28.322, 30.659, 30.07, 26.763, 21.251,
        13.292, 4.9027]'
    deflection.haunch:
      unit: mm
      values: '[0.0, 0.26203, 0.50091, 0.71637, 0.85001, 0.92015, 0.90247, 0.8032,
        0.63779, 0.39892, 0.14714]'
    deflection.live:
      unit: mm
      value: 13.061
    deflection.slab:
      unit: mm
      values: '[0.0, 9.1127, 17.42, 24.913, 29.561, 32.0, 31.385, 27.933, 22.18, 13.873,
        5.1171]'
    deflection.superimposed:
      unit: mm
      values: '[0.0, 1.2494, 2.3884, 3.4157, 4.053, 4.3874, 4.3031, 3.8297, 3.041,
        1.9021, 0.70158]'
    deflection.wearing_surface:
      unit: mm
      values: '[0.0, 0.45782, 0.87519, 1.2516, 1.4851, 1.6077, 1.5768, 1.4033, 1.1143,
        0.69699, 0.25708]'
    distribution.deflection:
      unit: ''
      value: 0.51
    distribution.hogging:
      unit: ''
      values: '[0.75179, 0.75179, 0.75179, 0.75179, 0.75179, 0.75179, 0.75179, 0.75179,
        0.75179, 0.75179, 0.75179]'
    distribution.lanes:
      unit: ''
      value: 3.0
    distribution.moment:
      note: Two or more lanes govern.
      unit: ''
      value: 0.75179
    distribution.moment_between_curbs:
      unit: ''
      value: 0.75179
    distribution.moment_one_lane:
      unit: ''
      value: 0.51475
    distribution.moment_several_lanes:
      unit: ''
      value: 0.75179
    distribution.moment_single:
      unit: ''
      value: 0.42896
    distribution.moment_skew:
      unit: ''
      value: 1.0
    distribution.offset:
      unit: mm
      value: 700.0
    distribution.shear:
      note: Two or more lanes govern.
      unit: ''
      value: 0.87477
    distribution.shear_between_curbs:
      unit: ''
      value: 0.87477
    distribution.shear_one_lane:
      unit: ''
      value: 0.70868
    distribution.shear_several_lanes:
      unit: ''
      value: 0.87477
    distribution.shear_single:
      unit: ''
      value: 0.59057
    distribution.shear_skew:
      unit: ''
      value: 1.0
    distribution.stiffness:
      unit: mm4
      value: 949840000000.0
    factor.service_iii_live:
      unit: ''
      value: 0.8
    flexure.bar_force:
      unit: kN
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    flexure.block_depth:
      unit: mm
      values: '[0.0, 132.19, 140.27, 140.72, 141.1, 141.22, 141.22, 140.95, 140.55,
        140.08, 102.73]'
    flexure.cracking:
      unit: kN*m
      values: '[1461.4, 8003.9, 8089.7, 8279.4, 8545.4, 8611.7, 8631.6, 8421.2, 8191.6,
        8041.7, 7991.6]'
    flexure.effective_depth:
      unit: mm
      values: '[1593.2, 1658.9, 1724.5, 1797.4, 1863.0, 1884.9, 1884.9, 1836.3, 1768.2,
        1695.3, 1629.7]'
    flexure.full_stress:
      unit: MPa
      values: '[1805.2, 1807.2, 1809.1, 1811.0, 1812.6, 1813.1, 1813.1, 1811.9, 1810.2,
        1808.3, 1806.4]'
    flexure.neutral_axis:
      unit: mm
      values: '[0.0, 159.54, 169.29, 169.84, 170.29, 170.44, 170.44, 170.11, 169.62,
        169.06, 123.98]'
    flexure.nominal:
      unit: kN*m
      values: '[0.0, 13078.0, 14189.0, 14828.0, 15404.0, 15595.0, 15595.0, 15169.0,
        14572.0, 13933.0, 10009.0]'
    flexure.phi:
      unit: ''
      values: '[1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]'
    flexure.resistance:
      unit: kN*m
      values: '[0.0, 13078.0, 14189.0, 14828.0, 15404.0, 15595.0, 15595.0, 15169.0,
        14572.0, 13933.0, 10009.0]'
    flexure.strand_area:
      unit: mm2
      values: '[0.0, 4543.3, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0,
        4741.0, 3510.6]'
    flexure.strand_depth:
      unit: mm
      values: '[1593.2, 1658.9, 1724.5, 1797.4, 1863.0, 1884.9, 1884.9, 1836.3, 1768.2,
        1695.3, 1629.7]'
    flexure.strand_factor:
      unit: ''
      value: 0.27892
    gain.live:
      unit: MPa
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    gain.permanent:
      unit: MPa
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    girder.fabrication_length:
      unit: mm
      value: 35023.0
    girder.weight:
      unit: kN
      value: 418.32
    load.barrier:
      unit: kN/m
      value: 2.0748
    load.barrier_share:
      unit: ''
      value: 0.4
    load.diaphragm:
      unit: kN
      value: 24.55
    load.girder:
      note: The section's stated weight, which is above its area times the unit weight.
      unit: kN/m
      value: 11.952
    load.haunch:
      unit: kN/m
      value: 0.3587
    load.pedestrian:
      unit: kN/m
      value: 0.0
    load.pedestrian_protected:
      unit: kN/m
      value: 0.0
    load.sidewalk:
      unit: kN/m
      value: 0.0
    load.slab:
      unit: kN/m
      value: 12.475
    load.tributary_width:
      unit: mm
      value: 2650.0
    load.wearing_surface:
      unit: kN/m
      value: 1.2
    loss.concrete_relief:
      unit: MPa
      value: 8.9999
    loss.concrete_stress:
      unit: MPa
      value: 21.803
    loss.long_term:
      unit: MPa
      value: 224.11
    loss.total:
      unit: MPa
      value: 335.71
    loss.transfer:
      given: true
      unit: MPa
      value: 111.6
    moment.bare:
      unit: kN*m
      values: '[0.0, 1320.7, 2395.4, 3301.1, 3825.1, 4068.0, 4007.3, 3660.0, 2975.2,
        1948.1, 764.06]'
    moment.dc1:
      unit: kN*m
      values: '[0.0, 1320.7, 2395.4, 3301.1, 3825.1, 4068.0, 4007.3, 3660.0, 2975.2,
        1948.1, 764.06]'
    moment.dc2:
      unit: kN*m
      values: '[0.0, 104.08, 187.57, 256.2, 296.23, 316.56, 311.48, 282.4, 231.8,
        153.01, 60.364]'
    moment.diaphragm:
      unit: kN*m
      values: '[0.0, 77.332, 154.66, 240.59, 286.42, 286.42, 286.42, 286.42, 206.22,
        120.3, 42.962]'
    moment.dw:
      unit: kN*m
      values: '[0.0, 60.197, 108.49, 148.18, 171.33, 183.09, 180.15, 163.33, 134.06,
        88.494, 34.913]'
    moment.extra_dc1:
      unit: kN*m
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    moment.extra_dw1:
      unit: kN*m
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    moment.extra_dw2:
      unit: kN*m
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    moment.girder:
      unit: kN*m
      values: '[0.0, 599.56, 1080.5, 1475.8, 1706.4, 1823.6, 1794.3, 1626.8, 1335.3,
        881.4, 347.73]'
    moment.haunch:
      unit: kN*m
      values: '[0.0, 17.994, 32.429, 44.293, 51.213, 54.729, 53.85, 48.824, 40.074,
        26.453, 10.436]'
    moment.live:
      unit: kN*m
      values: '[0.0, 1199.0, 2144.5, 2897.4, 3324.0, 3527.2, 3483.5, 3171.0, 2633.8,
        1755.6, 697.45]'
    moment.live_min:
      unit: kN*m
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    moment.live_per_lane:
      unit: kN*m
      values: '[0.0, 1594.9, 2852.4, 3854.0, 4421.4, 4691.7, 4633.5, 4217.9, 3503.4,
        2335.2, 927.71]'
    moment.live_per_lane_min:
      unit: kN*m
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    moment.slab:
      unit: kN*m
      values: '[0.0, 625.77, 1127.8, 1540.4, 1781.0, 1903.3, 1872.7, 1697.9, 1393.7,
        919.94, 362.93]'
    moment.strength:
      unit: kN*m
      values: '[0.0, 3969.5, 7144.2, 9739.4, 11226.0, 11928.0, 11765.0, 10722.0, 8819.1,
        5831.4, 2303.4]'
    moment.strength_min:
      unit: kN*m
      values: '[0.0, 1321.4, 2395.2, 3297.9, 3820.6, 4065.1, 4004.0, 3654.3, 2973.5,
        1948.5, 764.67]'
    moment.superimposed:
      unit: kN*m
      values: '[0.0, 164.28, 296.06, 404.37, 467.56, 499.65, 491.63, 445.74, 365.86,
        241.5, 95.276]'
    moment.transfer:
      unit: kN*m
      values: '[0.0, 599.56, 1080.5, 1475.8, 1706.4, 1823.6, 1794.3, 1626.8, 1335.3,
        881.4, 347.73]'
    moment.wearing_surface:
      unit: kN*m
      values: '[0.0, 60.197, 108.49, 148.18, 171.33, 183.09, 180.15, 163.33, 134.06,
        88.494, 34.913]'
    negative.cracking:
      unit: kN*m
      value: 2685.4
    prestress.area:
      unit: mm2
      values: '[0.0, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0, 4741.0,
        4741.0, 4741.0]'
    prestress.development_length:
      unit: mm
      value: 3438.4
    prestress.development_length_debonded:
      unit: mm
      value: 4298.0
    prestress.development_stress:
      unit: MPa
      value: 1813.1
    prestress.eccentricity:
      unit: mm
      values: '[483.25, 548.88, 614.5, 687.42, 753.04, 774.92, 774.92, 726.31, 658.25,
        585.33, 519.71]'
    prestress.force_final:
      unit: kN
      values: '[0.0, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1,
        5022.1, 5022.1]'
    prestress.force_placement:
      unit: kN
      values: '[0.0, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1, 5022.1,
        5022.1, 5022.1]'
    prestress.force_transfer:
      unit: kN
      values: '[0.0, 6084.5, 6084.5, 6084.5, 6084.5, 6084.5, 6084.5, 6084.5, 6084.5,
        6084.5, 6084.5]'
    prestress.height:
      unit: mm
      values: '[420.75, 355.12, 289.5, 216.58, 150.96, 129.08, 129.08, 177.69, 245.75,
        318.67, 384.29]'
    prestress.required_force:
      unit: kN
      value: 4488.6
    prestress.required_strands:
      unit: ''
      value: 44.0
    prestress.stress_final:
      unit: MPa
      value: 1059.3
    prestress.stress_initial:
      unit: MPa
      value: 1395.0
    prestress.stress_transfer:
      unit: MPa
      value: 1283.4
    prestress.transfer_length:
      unit: mm
      value: 762.0
    reaction.dc:
      unit: kN
      values: '[494.6, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    reaction.dw:
      unit: kN
      values: '[21.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    reaction.live_per_lane:
      unit: kN
      values: '[559.87, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    reaction.pedestrian:
      unit: kN
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    restraint.moment:
      unit: kN*m
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    section.area:
      unit: mm2
      value: 507000.0
    section.centroid:
      unit: mm
      value: 904.0
    section.depth:
      unit: mm
      value: 1829.0
    section.inertia:
      unit: mm4
      value: 228060000000.0
    section.modulus_bottom:
      unit: mm3
      value: 252280000.0
    section.modulus_top:
      unit: mm3
      value: 246550000.0
    section.top_width:
      unit: mm
      value: 762.0
    shear.critical_section:
      unit: m
      value: 1.4
    shear.dc1:
      unit: kN
      values: '[458.29, 380.22, 302.15, 215.4, 112.77, 26.025, -60.724, -169.13, -250.1,
        -336.84, -414.92]'
    shear.dc2:
      unit: kN
      values: '[36.309, 29.773, 23.238, 15.976, 9.4403, 2.1785, -5.0833, -12.103,
        -18.881, -26.142, -32.678]'
    shear.demand:
      unit: kN
      values: '[1411.3, 1293.0, 1083.2, 854.89, 622.94, 404.06, 491.01, 735.14, 945.63,
        1176.0, 1387.5]'
    shear.depth:
      unit: mm
      values: '[1593.2, 1592.8, 1654.4, 1727.1, 1792.5, 1814.3, 1814.3, 1765.8, 1698.0,
        1625.3, 1578.3]'
    shear.diaphragm:
      unit: kN
      values: '[24.55, 24.55, 24.55, 24.55, 0.0, 0.0, 0.0, -24.55, -24.55, -24.55,
        -24.55]'
    shear.dw:
      unit: kN
      values: '[21.0, 17.22, 13.44, 9.24, 5.46, 1.26, -2.94, -7.0, -10.92, -15.12,
        -18.9]'
    shear.extra_dc1:
      unit: kN
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    shear.extra_dw1:
      unit: kN
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    shear.extra_dw2:
      unit: kN
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    shear.girder:
      unit: kN
      values: '[209.16, 171.51, 133.86, 92.03, 54.382, 12.55, -29.282, -69.72, -108.76,
        -150.6, -188.24]'
    shear.haunch:
      unit: kN
      values: '[6.2773, 5.1474, 4.0175, 2.762, 1.6321, 0.37664, -0.87882, -2.0924,
        -3.2642, -4.5197, -5.6496]'
    shear.live:
      unit: kN
      values: '[489.76, 431.25, 375.06, 315.32, 263.99, 209.66, 231.05, 284.62, 338.87,
        399.75, 456.97]'
    shear.live_max:
      unit: kN
      values: '[489.76, 431.25, 375.06, 315.32, 263.99, 209.66, 158.18, 111.13, 68.451,
        34.237, 8.7909]'
    shear.live_min:
      unit: kN
      values: '[0.0, -19.802, -46.297, -86.304, -128.66, -178.43, -231.05, -284.62,
        -338.87, -399.75, -456.97]'
    shear.live_per_lane:
      unit: kN
      values: '[559.87, 492.99, 428.75, 360.46, 301.78, 239.68, 264.13, 325.37, 387.38,
        456.97, 522.39]'
    shear.moment:
      unit: kN*m
      values: '[0.0, 3969.5, 7144.2, 9739.4, 11226.0, 11928.0, 11765.0, 10722.0, 8819.1,
        5831.4, 2303.4]'
    shear.permanent:
      unit: kN
      values: '[515.6, 427.21, 338.82, 240.61, 127.67, 29.463, -68.747, -188.23, -279.9,
        -378.11, -466.5]'
    shear.phi:
      unit: ''
      value: 0.9
    shear.precompression:
      unit: MPa
      values: '[0.0, 7.3856, 8.6933, 9.6401, 9.9814, 10.215, 10.108, 9.9272, 9.3253,
        8.1654, 6.6658]'
    shear.prestress:
      unit: kN
      values: '[0.0, 104.63, 104.63, 104.63, 104.63, 0.0, 0.0, 104.63, 104.63, 104.63,
        104.63]'
    shear.prestress_relief:
      unit: kN
      values: '[0.0, 104.63, 104.63, 104.63, 104.63, 0.0, 0.0, 104.63, 104.63, 104.63,
        104.63]'
    shear.slab:
      unit: kN
      values: '[218.31, 179.01, 139.72, 96.054, 56.759, 13.098, -30.563, -72.769,
        -113.52, -157.18, -196.48]'
    shear.steel_depth:
      unit: mm
      values: '[1593.2, 1658.9, 1724.5, 1797.4, 1863.0, 1884.9, 1884.9, 1836.3, 1768.2,
        1695.3, 1629.7]'
    shear.strength:
      unit: kN
      values: '[1506.8, 1293.0, 1083.2, 854.89, 622.94, 404.06, 491.01, 735.14, 945.63,
        1176.0, 1387.5]'
    shear.theta:
      unit: deg
      values: '[45.0, 45.0, 45.0, 45.0, 45.0, 45.0, 45.0, 45.0, 45.0, 45.0, 45.0]'
    shear.wearing_surface:
      unit: kN
      values: '[21.0, 17.22, 13.44, 9.24, 5.46, 1.26, -2.94, -7.0, -10.92, -15.12,
        -18.9]'
    shrinkage.of_deck:
      unit: ''
      value: 0.000417
    span.effective_length:
      unit: m
      value: 35.0
    strands.bonded_force:
      unit: kN
      value: 6613.6
    strands.count:
      unit: ''
      value: 48.0
    strands.debonded_share:
      unit: '%'
      value: 0.0
    strands.harped_count:
      unit: ''
      value: 10.0
    strands.hold_down_force:
      unit: kN
      value: 274.2
    strands.modulus:
      unit: MPa
      value: 197000.0
    strands.straight_count:
      unit: ''
      value: 38.0
    strands.total_area:
      unit: mm2
      value: 4741.0
    stress.dead_bottom:
      unit: MPa
      values: '[0.0, -5.7256, -10.379, -14.293, -16.559, -17.617, -17.353, -15.839,
        -12.886, -8.4433, -3.3132]'
    stress.dead_top:
      unit: MPa
      values: '[0.0, 5.6235, 10.197, 14.046, 16.274, 17.312, 17.052, 15.569, 12.662,
        8.2939, 3.2539]'
    stress.girder_bottom:
      unit: MPa
      values: '[0.0, -2.3766, -4.283, -5.85, -6.7641, -7.2284, -7.1123, -6.4484, -5.2929,
        -3.4938, -1.3783]'
    stress.girder_top:
      unit: MPa
      values: '[0.0, 2.4318, 4.3825, 5.9859, 6.9212, 7.3963, 7.2775, 6.5982, 5.4158,
        3.5749, 1.4104]'
    stress.half_permanent_bottom:
      unit: MPa
      values: '[0.0, 7.5531, 5.8794, 4.6484, 4.1687, 3.8571, 3.9894, 4.2624, 5.0614,
        6.5571, 8.469]'
    stress.half_permanent_top:
      unit: MPa
      values: '[0.0, 4.1233, 7.2782, 9.6843, 10.823, 11.449, 11.249, 10.494, 8.8607,
        5.9918, 2.4202]'
    stress.live_bottom:
      unit: MPa
      values: '[0.0, -3.5813, -6.4051, -8.6541, -9.928, -10.535, -10.404, -9.4712,
        -7.8667, -5.2436, -2.0831]'
    stress.live_gain_bottom:
      unit: MPa
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    stress.live_top:
      unit: MPa
      values: '[0.0, 1.9489, 3.4856, 4.7095, 5.4027, 5.733, 5.662, 5.1541, 4.281,
        2.8535, 1.1336]'
    stress.loads_bottom:
      unit: MPa
      values: '[0.0, -8.5906, -15.503, -21.216, -24.501, -26.045, -25.676, -23.416,
        -19.18, -12.638, -4.9797]'
    stress.loads_top:
      unit: MPa
      values: '[0.0, 7.5724, 13.682, 18.756, 21.677, 23.045, 22.714, 20.723, 16.943,
        11.147, 4.3875]'
    stress.permanent_bottom:
      unit: MPa
      values: '[0.0, 15.106, 11.759, 9.2968, 8.3373, 7.7141, 7.9788, 8.5248, 10.123,
        13.114, 16.938]'
    stress.permanent_top:
      unit: MPa
      values: '[0.0, 4.3488, 7.5853, 9.9496, 10.841, 11.433, 11.173, 10.68, 9.1595,
        6.2765, 2.5732]'
    stress.placement_bottom:
      unit: MPa
      values: '[0.0, 15.597, 12.643, 10.505, 9.7338, 9.2065, 9.4472, 9.8562, 11.216,
        13.836, 17.223]'
    stress.placement_top:
      unit: MPa
      values: '[0.0, 4.0818, 7.1041, 9.2923, 10.081, 10.621, 10.374, 9.9558, 8.5648,
        5.884, 2.4184]'
    stress.prestress_bottom:
      unit: MPa
      values: '[0.0, 20.832, 22.138, 23.59, 24.896, 25.332, 25.332, 24.364, 23.009,
        21.558, 20.251]'
    stress.prestress_top:
      unit: MPa
      values: '[0.0, -1.2747, -2.6114, -4.0967, -5.4334, -5.879, -5.879, -4.8888,
        -3.5026, -2.0173, -0.68061]'
    stress.secondary_bottom:
      unit: MPa
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    stress.secondary_top:
      unit: MPa
      values: '[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]'
    stress.service_bottom:
      unit: MPa
      values: '[0.0, 12.241, 6.6348, 2.3736, 0.39488, -0.71386, -0.34476, 0.94789,
        3.8295, 8.9194, 15.271]'
    stress.service_bottom_max:
      unit: MPa
      values: '[0.0, 15.106, 11.759, 9.2968, 8.3373, 7.7141, 7.9788, 8.5248, 10.123,
        13.114, 16.938]'
    stress.service_top:
      unit: MPa
      values: '[0.0, 6.2977, 11.071, 14.659, 16.244, 17.166, 16.835, 15.834, 13.44,
        9.13, 3.7069]'
    stress.service_top_min:
      unit: MPa
      values: '[0.0, 4.3488, 7.5853, 9.9496, 10.841, 11.433, 11.173, 10.68, 9.1595,
        6.2765, 2.5732]'
    stress.tension_limit:
      unit: MPa
      value: 3.4641
    stress.transfer_bottom:
      unit: MPa
      values: '[0.0, 22.862, 22.539, 22.73, 23.399, 23.462, 23.579, 23.07, 22.584,
        22.625, 23.157]'
    stress.transfer_top:
      unit: MPa
      values: '[0.0, 0.88738, 1.2186, 1.0225, 0.33825, 0.27348, 0.15471, 0.67508,
        1.1722, 1.1308, 0.58576]'
  section: MDT M-72
  span: 1
  span_length: 35.0
  stations:
    unit: m
    values: '[0.0, 3.15, 6.3, 9.8, 12.95, 16.45, 19.95, 23.333, 26.6, 30.1, 33.25]'
  unavailable:
    creep.deck_to_final: The design does not state girders.G1.section.perimeter.
    creep.size: The design does not state girders.G1.section.perimeter.
    creep.transfer_to_deck: The design does not state girders.G1.section.perimeter.
    creep.transfer_to_final: The design does not state girders.G1.section.perimeter.
    deck.effective_span: The design does not state girders.G1.section.web_width.
    distribution.torsion: The design does not state girders.G1.section.torsion.
    interface.allowed_shear: The design does not state girders.G1.stirrups.
    negative.bar_area: The girders are simply supported.
    negative.neutral_axis: The girders are simply supported.
    negative.nominal: The girders are simply supported.
    negative.phi: The girders are simply supported.
    negative.resistance: The girders are simply supported.
    negative.width: The girders are simply supported.
    section.web_width: The design does not state girders.G1.section.web_width.
    shear.concrete: The design does not state girders.G1.section.web_width.
    shear.least_stirrup_area: The design does not state girders.G1.section.web_width.
    shear.nominal: The design does not state girders.G1.stirrups.
    shear.resistance: The design does not state girders.G1.stirrups.
    shear.steel: The design does not state girders.G1.stirrups.
    shear.stirrup_area: The design does not state girders.G1.stirrups.
    shear.stirrup_spacing: The design does not state girders.G1.stirrups.
    shear.stirrup_yield: The design does not state girders.G1.stirrups.
    shear.stress: The design does not state girders.G1.section.web_width.
    shear.vci: The design does not state girders.G1.section.web_width.
    shear.vcw: The design does not state girders.G1.section.web_width.
    shrinkage.transfer_to_deck: The design does not state girders.G1.section.perimeter.
    shrinkage.transfer_to_final: The design does not state girders.G1.section.perimeter.
    stress.cut_bottom: The design does not state girders.G1.strands.temporary.
    stress.cut_top: The design does not state girders.G1.strands.temporary.
    temporary.stress: The design does not state girders.G1.strands.temporary.
given:
- girder: G1
  quantity: loss.transfer
  unit: '%'
  value: 8.0
rating: null
ruleset:
  departures:
  - by: mdt
    change: loosened
    detail: severity is approval, and was fail
    key: concrete-strength
    parent: lrfd-2
  - by: mdt
    change: loosened
    detail: severity is advisory, and was fail
    key: release-strength
    parent: lrfd-2
  - by: mdt
    change: loosened
    detail: diameters is [12.7 mm], and was none; severity is advisory, and was fail
    key: strand-size
    parent: lrfd-2
  - by: mdt
    change: changed
    detail: by_diameter is cleared; bundles is false, and was true
    key: strand-spacing
    parent: lrfd-2
  fingerprint: 0f50848c00be1252
  methods:
    barrier_sharing: equal
    bond: linear
    camber: multipliers
    combinations: lrfd
    cracking: lrfd
    creep: lrfd-1998
    distribution: lrfd
    fabrication: along-grade
    flange_width: limited
    flexure: approximate
    haunch: counted
    least_strength: stress-limits
    lightweight: refused
    live_deflection: lrfd
    live_load: envelope
    losses: lump-sum
    modulus: root
    negative_moment: reinforced
    phi: fixed
    rating: lrfr
    restraint: pca
    shear: vci-vcw
    stresses: elastic
  name: mdt
  notes: []
  provisional: true
  title: Montana DOT Structures Manual, chapter 17
  version: '2026.5'
  warnings: []
snbi: null
summary:
  camber.erection: Camber above the bearings at erection, before the deck is placed.
  camber.release: Net rise at mid-length above the girder ends, just after transfer.
  concrete.least_fc: Least f'c that they ask for, with that f'ci.
  concrete.least_fci: Least f'ci that the rules ask for.
  loss.total: Total loss of prestress.
task: check
unchecked:
- exterior girders not checked
units: si
verdict: compliant
versions:
  girdercheck: 0.1.0
