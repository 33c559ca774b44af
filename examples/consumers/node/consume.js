// Prints each sample's first measurement.
// Usage: node consume.js BOOTSTRAP REGISTRY TOPIC [COUNT]
const { randomUUID } = require('node:crypto');
const { setTimeout: sleep } = require('node:timers/promises');
const { Kafka, logLevel } = require('kafkajs');
const { SchemaRegistry } = require('@kafkajs/confluent-schema-registry');

const [bootstrap, host, topic, count = Infinity] = process.argv.slice(2);
const kafka = new Kafka({ brokers: bootstrap.split(','), logLevel: logLevel.NOTHING });
const registry = new SchemaRegistry({ host });
const entries = new Map();
let left = Number(count);

// KafkaJS reads only committed records, unless it is told otherwise.
async function fromTheBeginning(topic, take) {
  const consumer = kafka.consumer({ groupId: `example-${randomUUID()}` });
  consumer.on(consumer.events.CRASH, ({ payload }) => payload.restart || fail(payload.error));
  await consumer.connect();
  await consumer.subscribe({ topic, fromBeginning: true });
  await consumer.run({ eachMessage: async ({ message }) => take(await registry.decode(message.value)) });
}

async function print(sample) {
  // A series' entry is written with its first sample, but may be read after it.
  while (!entries.has(sample.series)) await sleep(50);
  const { name, attributes } = entries.get(sample.series).variables.find(({ name }) => name in sample.values);
  const time = new Date(sample.time).toISOString();
  console.log(`${time} ${sample.platform}/${sample.instrument} ${name}[0] = ${sample.values[name][0]} ${attributes.units}`);
  if (--left === 0) process.exit(0);
}

function fail(error) {
  console.error(error.message);
  process.exit(1);
}

fromTheBeginning('photic.catalog', (entry) => entries.set(entry.id, entry)).catch(fail);
fromTheBeginning(topic, print).catch(fail);
