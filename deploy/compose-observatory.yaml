# The deployment of compose.yaml. Its data are simulated.
kafka: {bootstrap: "kafka:9092", registry: "http://registry:8081"}
console: {host: 0.0.0.0, port: 8080, token: "${PHOTIC_TOKEN}"}
platforms:
  - id: simulated-mooring
    instruments:
      - id: acs
        type: ac-s
        source: {tcp: "simulator:4001"}
        calibration: /var/lib/photic/cal/acs999.dev
        water: {salinity: 32.3}
