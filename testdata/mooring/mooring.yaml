# A simulated mooring. Nothing in its files was measured.
platforms:
  - id: simulated-mooring
    latitude: 44.66
    longitude: -124.10
    instruments:
      - id: acs
        type: ac-s
        source: {files: ["raw/*.optaa.log"]}
        calibration: [cal/acs999.dev]
        water: {from: ctd}
      - id: ctd
        type: ctd
        source: {files: ["raw/*.ctdbp.log"]}
