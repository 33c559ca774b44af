package org.photic.agent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.photic.instruments.family.Instrument;
import org.photic.model.Attachment;
import org.photic.model.RawRecord;

/** A mooring, profiler or ship: instruments that can be joined in time, with their raw files looked at. */
public final class Platform {
    private final String id;
    private final List<Deployed> instruments;
    private final List<RawFile> files = new ArrayList<>();

    /**
     * Checks that the instruments fit together and that each which has files has a usable one. Other files that cannot be used are
     * reported.
     */
    public Platform(String id, List<Deployed> instruments, Report report) {
        this.id = id;
        this.instruments = partnersFirst(instruments);
        for (Deployed instrument : this.instruments) {
            if (!instrument.spec().files().isEmpty()) {
                files.addAll(Survey.of(instrument, report));
            }
        }
    }

    private Platform(Platform whole, Set<String> ids) {
        id = whole.id;
        instruments =
                whole.instruments.stream().filter(one -> ids.contains(one.id())).toList();
        whole.files.stream().filter(file -> ids.contains(file.owner().id())).forEach(files::add);
    }

    /** The groups of instruments that need nothing from each other, each as a platform of the same id. */
    public List<Platform> independentParts() {
        List<Set<String>> groups = new ArrayList<>();
        for (Deployed one : instruments) {
            Set<String> group = new HashSet<>(Set.of(one.id()));
            for (Instrument.Partner partner : one.instrument().partners()) {
                groups.stream().filter(other -> other.contains(partner.id())).forEach(group::addAll);
            }
            groups.removeIf(group::containsAll);
            groups.add(group);
        }
        return groups.stream().map(group -> new Platform(this, group)).toList();
    }

    public String id() {
        return id;
    }

    /** Each comes after its partners. */
    public List<Deployed> instruments() {
        return instruments;
    }

    /** The files that its instruments' setups name, each once. */
    public Collection<Attachment> attachments() {
        Map<String, Attachment> attachments = new LinkedHashMap<>();
        instruments.forEach(one -> one.attachments().forEach(file -> attachments.putIfAbsent(file.sha256(), file)));
        return attachments.values();
    }

    /** Whether any of its instruments has a link or a watched folder. */
    public boolean isLive() {
        return instruments.stream().anyMatch(one -> one.spec().live().isPresent());
    }

    public long fileCount(Deployed instrument) {
        return files.stream()
                .filter(file -> file.owner().id().equals(instrument.id()))
                .count();
    }

    /** All its files as one load, for a host that keeps no log. */
    public void read(Consumer<RawRecord> log, Report report) {
        LoadPlan plan = new LoadPlan(
                this, files.stream().map(file -> new LoadPlan.Part(file, 0)).toList());
        plan.write(
                "local",
                record -> {
                    log.accept(record);
                    report.published(record);
                },
                report);
    }

    List<RawFile> files() {
        return files;
    }

    private static List<Deployed> partnersFirst(List<Deployed> instruments) {
        SortedMap<String, Deployed> byId = new TreeMap<>();
        instruments.forEach(instrument -> byId.put(instrument.id(), instrument));
        Map<String, Deployed> ordered = new LinkedHashMap<>();
        byId.values().forEach(instrument -> place(instrument, byId, ordered));
        return List.copyOf(ordered.values());
    }

    /** A partner is always of another family, which has no need of this one, so there are no cycles. */
    private static void place(Deployed instrument, Map<String, Deployed> all, Map<String, Deployed> ordered) {
        for (Instrument.Partner needed : instrument.instrument().partners()) {
            Deployed partner = all.get(needed.id());
            if (partner == null || !partner.setup().type().equals(needed.type())) {
                throw instrument
                        .settings()
                        .problem(needed.setting(), "the platform has no " + needed.type() + " with that id");
            }
            place(partner, all, ordered);
        }
        ordered.putIfAbsent(instrument.id(), instrument);
    }
}
