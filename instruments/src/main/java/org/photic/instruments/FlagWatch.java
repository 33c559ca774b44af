package org.photic.instruments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Product;
import org.photic.model.QcEvent;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** Notices when the worst flag of a variable changes. Before the first sample, all count as passing. */
final class FlagWatch {
    private final State state;
    private final Map<String, Cell<Long>> worst = new HashMap<>();
    private List<Watched> watched = List.of();

    private record Watched(Variable aggregate, Cell<Long> worst) {}

    FlagWatch(State state) {
        this.state = state.within("worst");
    }

    /** The samples that follow are of this product. */
    void begin(Product product) {
        watched = product.variables().stream()
                .filter(variable -> variable.role() == Variable.Role.AGGREGATE)
                .map(variable -> new Watched(
                        variable,
                        worst.computeIfAbsent(
                                variable.name(), name -> state.cell(name, Codec.LONG, (long) Qartod.PASS))))
                .toList();
    }

    void changes(Series series, Sample sample, Consumer<QcEvent.FlagChange> changes) {
        for (Watched one : watched) {
            byte before = one.worst().get().byteValue();
            byte now = Qartod.worstOf(sample.flags(one.aggregate()));
            if (now != before) {
                List<String> tests =
                        Qartod.isRaised(now) ? causes(series.product(), sample, one.aggregate(), now) : List.of();
                changes.accept(
                        new QcEvent.FlagChange(series.id(), one.aggregate().name(), before, now, tests));
                one.worst().set((long) now);
            }
        }
    }

    private static List<String> causes(Product product, Sample sample, Variable aggregate, byte flag) {
        return product.variables().stream()
                .filter(test ->
                        test.role() == Variable.Role.TEST && test.meanings().containsKey(flag))
                .filter(test ->
                        test.name().startsWith(aggregate.name()) || test.name().startsWith("qc_"))
                .filter(test -> Qartod.worstOf(sample.flags(test)) == flag)
                .map(Variable::name)
                .toList();
    }
}
