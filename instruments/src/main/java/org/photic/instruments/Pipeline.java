package org.photic.instruments;

import java.util.HashMap;
import java.util.Map;
import org.photic.instruments.state.State;
import org.photic.model.ProductListener;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/**
 * Turns the raw log into products. It is a pure function of the records that it is given, so Kafka Streams and a plain
 * loop, each of which hosts it, give the same values.
 */
public final class Pipeline {
    private final State state;
    private final ProductListener listener;
    private final Map<Key, Load> loads = new HashMap<>();

    private record Key(String platform, String load) {}

    public Pipeline(State state, ProductListener listener) {
        this.state = state;
        this.listener = listener;
    }

    /**
     * Takes the next record of a platform. A frame that cannot be used is rejected.
     *
     * @throws BadInputException for a setup that cannot be used
     */
    public void accept(RawRecord record) {
        Key key = new Key(record.platform(), record.load());
        Load load = loads.computeIfAbsent(
                key,
                unused -> new Load(
                        key.platform(), key.load(), state.within(key.platform()).within(key.load()), listener));
        if (record.body() instanceof RawBody.Mark mark && mark.kind() == RawBody.Mark.Kind.LOAD_END) {
            loads.remove(key);
            load.finish();
        } else {
            load.accept(record);
        }
    }
}
