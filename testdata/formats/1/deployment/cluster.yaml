# A simulated ship.
kafka:
  bootstrap: ["127.0.0.1:9092", "127.0.0.1:9093"]
  registry: "http://127.0.0.1:8081"
  registry_user: photic
  registry_password: ${SECRET}
  properties: {client.id: shore}
topics: {partitions: 8, replicas: 2, raw_days: forever, product_days: 30}
platforms:
  - id: ship
    instruments: [{id: ctd, type: ctd, source: {files: [ctd.csv]}}]
