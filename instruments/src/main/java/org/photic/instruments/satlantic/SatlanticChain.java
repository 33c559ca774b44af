package org.photic.instruments.satlantic;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Output;
import org.photic.instruments.satlantic.context.Context;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.log.Packing;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Decodes frames, and hands them to the session of their log and calibrations. */
final class SatlanticChain implements Chain {
    private static final int TAGS_IN_A_MESSAGE = 8;

    private final Radiometers radiometers;
    private final State state;
    private final Output output;
    private final Cell<Session.Terms> terms;
    private final Cell<Long> latest;
    private final Backlog<String> tagsHeard;
    private @Nullable Session session;

    SatlanticChain(Radiometers radiometers, State state, Output output) {
        this.radiometers = radiometers;
        this.state = state;
        this.output = output;
        terms = state.cell("terms", Session.Terms.CODEC, Session.Terms.NONE);
        latest = state.cell("latest", Codec.LONG, 0L);
        tagsHeard = state.backlog("tags", Codec.STRING);
        session = terms.get().epoch() < 0 ? null : open();
    }

    @Override
    public void accept(RawBody.Frame piece) {
        Packing packing = Packing.of(piece);
        if (packing == Packing.HEADER) {
            close();
            terms.set(new Session.Terms(piece.source(), Text.of(piece.bytes()), -1, false));
            return;
        }
        int epoch = radiometers.library().epochAt(piece.time());
        Context context = radiometers.library().context(epoch);
        byte[] sent = Packing.sent(piece);
        Frame frame = context.decoder()
                .decode(sent)
                .orElseThrow(() ->
                        new BadInputException(context.decoder().faultOf(sent).orElseThrow()));

        Session.Terms wanted = terms.get().with(epoch, packing == Packing.ROW);
        if (session == null || !wanted.equals(terms.get())) {
            close();
            terms.set(wanted);
            session = open();
        } else if (Math.abs(piece.time() - latest.get())
                > radiometers.settings().cadence().burstGap()) {
            session.endBurst();
        }
        String tag = frame.file().tag();
        if (!tagsHeard.contains(tag)) {
            tagsHeard.add(tag);
            context.doubts().getOrDefault(tag, List.of()).forEach(doubt -> output.warn(piece.time(), doubt));
        }
        latest.set(piece.time());
        session.add(piece.time(), frame, sent, Packing.dbar(piece));
    }

    @Override
    public void advance(long time) {
        if (session != null
                && time - latest.get() > radiometers.settings().cadence().burstGap()) {
            session.endBurst();
        } else if (session != null) {
            session.advance(time);
        }
    }

    @Override
    public void finish() {
        if (session != null) {
            warnOfSilence(radiometers.library().context(terms.get().epoch()));
        }
        close();
    }

    private void warnOfSilence(Context context) {
        List<String> silent = context.devices().stream()
                .flatMap(device -> Stream.concat(Stream.of(device.file()), device.darkFile().stream()))
                .filter(file ->
                        radiometers.library().givenTags().contains(file.tag()) && !tagsHeard.contains(file.tag()))
                .map(file -> file.tag() + " (" + file.name() + ")")
                .toList();
        if (!silent.isEmpty()) {
            output.warn(
                    latest.get(),
                    "No frame ever appeared with the tag "
                            + silent.stream().limit(TAGS_IN_A_MESSAGE).collect(joining(", "))
                            + (silent.size() > TAGS_IN_A_MESSAGE
                                    ? " or of " + (silent.size() - TAGS_IN_A_MESSAGE) + " more files."
                                    : "."));
        }
    }

    private Session open() {
        return new Session(radiometers, terms.get(), state.within("session"), output);
    }

    private void close() {
        if (session != null) {
            session.finish();
            session = null;
            state.within("session").erase();
            terms.set(terms.get().with(-1, false));
        }
    }
}
