package org.photic.app.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.photic.schemas.TopicSettings;

/** A real Kafka cluster whose nodes can be killed. Each is a broker and a controller, and listens on loopback only. */
interface Brokers extends AutoCloseable {

    /** Local processes, or containers under the Maven profile {@code containers}. */
    static Brokers start(Path folder, int count) throws Exception {
        String kind = System.getProperty("photic.brokers", LocalBrokers.class.getName());
        Brokers brokers = Class.forName(kind)
                .asSubclass(Brokers.class)
                .getDeclaredConstructor(Path.class, int.class)
                .newInstance(folder, count);
        for (int node = 0; node < count; node++) {
            brokers.start(node);
        }
        return brokers;
    }

    /** What makes a small cluster start soon, and soon notice a death. */
    static Map<String, String> tuning(int count) {
        String copies = Integer.toString(count);
        Map<String, String> settings = new TreeMap<>();
        settings.put("process.roles", "broker,controller");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("auto.create.topics.enable", "false");
        settings.put("offsets.topic.replication.factor", copies);
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("transaction.state.log.replication.factor", copies);
        settings.put("transaction.state.log.min.isr", Integer.toString(TopicSettings.inSyncOf(count)));
        settings.put("transaction.state.log.num.partitions", "1");
        settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("broker.heartbeat.interval.ms", "1000");
        settings.put("broker.session.timeout.ms", "5000");
        settings.put("initial.broker.registration.timeout.ms", "600000");
        settings.put("log.cleaner.dedupe.buffer.size", "8388608");
        settings.put("num.io.threads", "2");
        settings.put("num.network.threads", "1");
        return settings;
    }

    String bootstrap();

    /** Returns without waiting for it. It has the data that it had before. */
    void start(int node) throws IOException;

    /** With SIGKILL. */
    void kill(int node);

    @Override
    void close();
}
