# A simulated profiler. Nothing here was measured.
platforms:
  - id: ship
    latitude: 44.66
    longitude: -124.10
    instruments:
      - id: profiler
        type: satlantic
        source: {files: [cast.raw]}
        calibration: [cal]
        processing:
          lu: {distance_to_surface: 0.3}
