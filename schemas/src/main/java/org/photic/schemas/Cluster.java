package org.photic.schemas;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.photic.model.BadInputException;

/**
 * A Kafka cluster and its schema registry, embedded or not. Making one connects to nothing.
 *
 * <p>Each of the property methods returns a fresh copy. The user's properties override our tuning, but not what
 * correctness rests on.
 */
public final class Cluster {
    private static final int REACH_MILLIS = 12_000;
    private static final int CREATE_MILLIS = 60_000;
    /** Sixteen times Kafka's default, which about doubles the rate of spectra. */
    private static final int BATCH_BYTES = 256 * 1024;

    private final String bootstrap;
    private final Map<String, String> userProperties;
    private final SchemaRegistry registry;
    private final Wire wire;
    private final TopicSettings topics;

    public Cluster(String bootstrap, String registryUrl, Map<String, String> userKafkaProperties) {
        this(bootstrap, SchemaRegistry.at(registryUrl), userKafkaProperties, TopicSettings.DEFAULT);
    }

    public Cluster(
            String bootstrap, SchemaRegistry registry, Map<String, String> userKafkaProperties, TopicSettings topics) {
        this.bootstrap = bootstrap;
        this.userProperties = Map.copyOf(userKafkaProperties);
        this.registry = registry;
        this.topics = topics;
        this.wire = new Wire(registry);
    }

    public Cluster with(TopicSettings otherTopics) {
        return new Cluster(bootstrap, registry, userProperties, otherTopics);
    }

    public Wire wire() {
        return wire;
    }

    /** The bootstrap servers and the user's properties. */
    public Properties commonProperties() {
        Properties properties = new Properties();
        properties.putAll(userProperties);
        properties.setProperty(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrap);
        return properties;
    }

    /** For an idempotent {@code KafkaProducer<String, byte[]>}. */
    public Properties producerProperties() {
        Properties properties = commonProperties();
        properties.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, Integer.toString(BATCH_BYTES));
        properties.setProperty(ProducerConfig.ACKS_CONFIG, "all");
        properties.setProperty(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true");
        properties.setProperty(ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG, StringSerializer.class.getName());
        properties.setProperty(ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class.getName());
        return properties;
    }

    /** For a {@code KafkaConsumer<String, byte[]>} of committed records, from the start, that commits by hand. */
    public Properties consumerProperties() {
        Properties properties = commonProperties();
        properties.setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        properties.setProperty(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
        properties.setProperty(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        properties.setProperty(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        properties.setProperty(ConsumerConfig.KEY_DESERIALIZER_CLASS_CONFIG, StringDeserializer.class.getName());
        properties.setProperty(ConsumerConfig.VALUE_DESERIALIZER_CLASS_CONFIG, ByteArrayDeserializer.class.getName());
        return properties;
    }

    /** A new client, which the caller closes. */
    public Admin admin() {
        try {
            return Admin.create(commonProperties());
        } catch (KafkaException e) {
            throw failure("connect to", e);
        }
    }

    /**
     * Creates the topics that are missing, and registers the schemas. Several processes may do so at once.
     *
     * @throws BadInputException if the cluster or the registry cannot be reached, or refuses
     */
    public void prepare() {
        try (Admin admin = admin()) {
            Set<String> existing = topicNames(admin);
            int brokers = await("reach", admin.describeCluster().nodes()).size();
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !existing.contains(topic.topicName()))
                    .map(topic -> topics.describe(topic, brokers))
                    .toList();
            admin.createTopics(missing, new CreateTopicsOptions().timeoutMs(CREATE_MILLIS))
                    .values()
                    .forEach(this::awaitCreation);
            setRetention(admin, existing);
        }
        try {
            wire.registerAll();
        } catch (RegistryUnavailableException e) {
            throw new BadInputException(e.getMessage() + " Check kafka.registry in the deployment file.", e);
        }
    }

    /** How many copies the raw topic has, which the processors' state should have too. */
    public int replicas() {
        String raw = Topic.RAW.topicName();
        try (Admin admin = admin()) {
            Map<String, TopicDescription> found = await(
                    "describe " + raw + " in",
                    admin.describeTopics(List.of(raw)).allTopicNames());
            return requireNonNull(found.get(raw)).partitions().get(0).replicas().size();
        }
    }

    /** Whether some process is at work in a consumer group. */
    public boolean hasMembers(String group) {
        try (Admin admin = admin()) {
            return await("list the groups of", admin.listGroups().all()).stream()
                    .anyMatch(listed -> listed.groupId().equals(group)
                            && listed.groupState()
                                    .filter(state -> state != GroupState.EMPTY)
                                    .isPresent());
        }
    }

    /** Names the addresses only: the properties may hold secrets. */
    @Override
    public String toString() {
        return "Kafka at " + bootstrap + ", schema registry at " + registry;
    }

    /** Gives up soon on a cluster that does not answer, so it also serves as the first contact. */
    Set<String> topicNames(Admin admin) {
        return await(
                "reach",
                admin.listTopics(new ListTopicsOptions().timeoutMs(REACH_MILLIS))
                        .names());
    }

    /** Waits for an admin client's answer; {@code action} completes "Cannot ... Kafka". */
    <T> T await(String action, KafkaFuture<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw failure(action, e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private void setRetention(Admin admin, Set<String> existing) {
        Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
        for (Topic topic : Topic.values()) {
            topics.retentionOf(topic)
                    .filter(given -> existing.contains(topic.topicName()))
                    .ifPresent(millis -> changes.put(
                            new ConfigResource(ConfigResource.Type.TOPIC, topic.topicName()),
                            List.of(new AlterConfigOp(
                                    new ConfigEntry(TopicConfig.RETENTION_MS_CONFIG, millis.toString()),
                                    AlterConfigOp.OpType.SET))));
        }
        if (!changes.isEmpty()) {
            await(
                    "set the topics' retention in",
                    admin.incrementalAlterConfigs(changes).all());
        }
    }

    private void awaitCreation(String topic, KafkaFuture<Void> creation) {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw failure("create the topic " + topic + " in", e);
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private BadInputException failure(String action, Exception failure) {
        // Only Kafka's own messages are shown: those of the JAAS parser below them can quote a password.
        String reason = "it failed";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof TimeoutException) {
                reason = "no answer in time";
            } else if (cause instanceof KafkaException && cause.getMessage() != null) {
                reason = cause.getMessage().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
            }
        }
        return new BadInputException(
                "Cannot " + action + " Kafka at " + bootstrap + ": " + reason
                        + ". Check that it is running, and kafka.bootstrap and kafka.properties.",
                failure);
    }
}
