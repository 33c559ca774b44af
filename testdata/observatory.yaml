# Every simulated instrument of this folder. Nothing in their files was measured.
platforms:
  - id: mooring
    latitude: 44.66
    longitude: -124.10
    instruments:
      - {id: acs, type: ac-s, source: {files: ["mooring/raw/*.optaa.log"]}, calibration: [mooring/cal], water: {from: ctd}}
      - {id: ctd, type: ctd, source: {files: ["mooring/raw/*.ctdbp.log"]}}
      - {id: eco, type: eco, source: {files: [eco/simulated.log]}, calibration: [eco/BBFL2W-1.dev]}
  - id: ship
    latitude: 44.66
    longitude: -124.10
    instruments:
      - {id: hydroscat, type: hydroscat, source: {files: [hydroscat/cast.raw]}, calibration: [hydroscat/HS000001.cal]}
      - id: profiler
        type: satlantic
        source: {files: [profiler/cast.raw]}
        calibration: [profiler/cal]
        processing:
          lu: {distance_to_surface: 0.3}
