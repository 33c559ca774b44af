# A simulated mooring.
console: {host: 127.0.0.1, port: 8491, token: "${SECRET}", webhook: "http://127.0.0.1:8492/alarms"}
registry: {host: 127.0.0.1, port: 8493, token: "${SECRET}"}
spool: {limit_mb: 500}
archive: {levels: [L1, L2], formats: [netcdf, hdf5], compress: true, period: day, max_file_mb: 50, flush: 30}
attributes: {project: Simulated}
platforms:
  - id: mooring
    latitude: 44.66
    longitude: -124.10
    attributes: {site: Shelf}
    instruments:
      - id: eco
        type: eco
        attributes: {comment: Simulated}
        source:
          serial: {device: simulated-port, baud: 19200, data_bits: 8, parity: none, stop_bits: 1}
          start: [$run]
          stop: "!!!!!"
          lateness: 10
        calibration: [{file: eco.dev, from: 2025-01-01}]
        water: {from: ctd, max_gap: 600, temperature: 10, salinity: 33}
        alarms: {silent_after: 120, failed_share: 0.5, rejected_share: 0.2, window: 100, partner_gap: 900}
        processing:
          time_interval: 600
          beta:
            spike_fail: 0.005
            climatology: [{months: [6, 8], suspect: [0, 0.01]}]
      - {id: ctd, type: ctd, source: {files: [ctd.csv], tcp: {host: 127.0.0.1, port: 4001}}}
      - {id: caller, type: ctd, source: {tcp: {listen: 4002}}}
      - {id: datagrams, type: ctd, source: {udp: {listen: 4003, peer: "127.0.0.1:4004"}}}
      - {id: logged, type: ctd, source: {watch: "*.log"}}
