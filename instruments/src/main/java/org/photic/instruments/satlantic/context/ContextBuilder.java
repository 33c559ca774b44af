package org.photic.instruments.satlantic.context;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.definition.Shutters;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.QcLimits;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;

/** Works out a context from one file for each tag. A setting comes before ProSoft's context, and that before custom. */
final class ContextBuilder {
    private static final Span METRES = new Span(-100, 10_000);
    private static final QcLimits.Defaults IRRADIANCE = limits(new Span(-5, 1000), new Span(-0.5, 300));
    private static final QcLimits.Defaults RADIANCE = limits(new Span(-0.5, 200), new Span(-0.05, 50));

    private enum Immersion {
        AIR,
        WATER
    }

    private enum TareMethod {
        ON_DECK,
        IN_WATER
    }

    private enum Shutter {
        LIGHT,
        DARK
    }

    private final Settings settings;
    private final ProSoftContext proSoft;
    private final long step;
    private final Customs customs;
    private final DarkMethod darkMethod;
    private final List<InstrumentFile> lights = new ArrayList<>();
    private final List<InstrumentFile> darks = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    /** {@code step} is the usual time between frames, in ms. */
    ContextBuilder(List<InstrumentFile> files, ProSoftContext proSoft, Settings settings, long step) {
        this.settings = settings;
        this.proSoft = proSoft;
        this.step = step;
        customs = new Customs(settings.choice("deployment", Customs.Deployment.AUTO), files);
        darkMethod = settings.choice("auto_dark_correction", DarkMethod.AUTO);
        for (InstrumentFile file : files) {
            boolean dark = proSoft.entry(file).map(ProSoftContext.Entry::dark).orElse(Shutters.isDark(file));
            if (!file.sensors().isEmpty()) {
                dark = settings.section(word(file.tag())).choice("frame_type", dark ? Shutter.DARK : Shutter.LIGHT)
                        == Shutter.DARK;
            }
            if (file.fields().stream().anyMatch(Field::hasValue)) {
                (dark ? darks : lights).add(file);
            }
        }
    }

    private static QcLimits.Defaults limits(Span fail, Span suspect) {
        return new QcLimits.Defaults(
                new GrossRange(fail, suspect),
                new Spike(Spike.Method.AVERAGE, QcLimits.OFF, QcLimits.OFF),
                new RateOfChange(QcLimits.OFF, QcLimits.OFF),
                30,
                1e-12);
    }

    Context build(Decoder decoder, Optional<Attachment> contextFile, Map<String, List<String>> doubts) {
        List<Device> devices = lights.stream().map(this::device).toList();
        for (InstrumentFile dark : darks) {
            if (devices.stream()
                    .flatMap(device -> device.darkFile().stream())
                    .noneMatch(file -> file.tag().equals(dark.tag()))) {
                throw new BadInputException(dark.name() + " is the dark file of serial " + dark.serial()
                        + ", whose light file is not given. Give that too, or leave this one out.");
            }
        }
        boolean inWater = settings.choice(
                        "pressure_tare_method", proSoft.isTaredInWater() ? TareMethod.IN_WATER : TareMethod.ON_DECK)
                == TareMethod.IN_WATER;
        ContextRules.refuseContradictions(devices, inWater);
        ContextRules.noteDoubts(devices, darkMethod, doubts);
        double toPressure = devices.stream()
                .flatMap(device -> device.heads().stream())
                .filter(head -> head.role() == Role.PROFILER && head.kind() == Sensor.Kind.ED)
                .mapToDouble(Head::toPressure)
                .findFirst()
                .orElse(0);
        Morel1974.Medium medium = settings.choice(
                "water_medium", proSoft.isInFreshWater() ? Morel1974.Medium.FRESH : Morel1974.Medium.SEA);
        return new Context(devices, decoder, toPressure, medium, contextFile, doubts);
    }

    private Device device(InstrumentFile file) {
        Optional<InstrumentFile> dark = darkOf(file);
        List<Head> heads = IntStream.range(0, file.sensors().size())
                .mapToObj(i -> head(file, i, dark))
                .toList();
        if (!heads.isEmpty()) {
            Head first = heads.get(0);
            return new Device(
                    heads.stream().map(Head::id).collect(joining("_")),
                    file,
                    dark,
                    first.role(),
                    first.wet(),
                    first.toSurface(),
                    heads);
        }
        Settings own = settings.section(word(file.tag()));
        Role role = own.choice(
                "role", proSoft.entry(file).flatMap(ProSoftContext.Entry::role).orElse(customs.role(file)));
        boolean wet = isWet(own, file, role == Role.PROFILER || role == Role.CHAIN);
        return new Device(
                word(file.tag()),
                file,
                dark,
                role,
                wet,
                own.number("distance_to_surface", proSoft.distance(file, true, "", 0), METRES),
                heads);
    }

    private Head head(InstrumentFile file, int index, Optional<InstrumentFile> darkFile) {
        Sensor sensor = file.sensors().get(index);
        int nth = (int) file.sensors().stream()
                .limit(index)
                .filter(other -> other.kind() == sensor.kind())
                .count();
        String id = id(file, sensor.kind(), nth);
        Settings own = settings.section(id);
        Role role = own.choice(
                "role",
                proSoft.entry(file).flatMap(ProSoftContext.Entry::role).orElse(customs.role(file, sensor.kind())));
        Sensor.Kind kind = role.rename(sensor.kind());
        DarkMethod method = darkMethod;
        if (method == DarkMethod.AUTO
                || (method == DarkMethod.SHUTTER && Shutters.darkTag(file).isEmpty())) {
            method = darkFile.isPresent() ? DarkMethod.SHUTTER : DarkMethod.CAL;
        }
        return new Head(
                id,
                sensor,
                kind,
                role,
                isWet(own, file, Customs.isWet(file, kind, role)),
                own.number(
                        "distance_to_surface",
                        proSoft.distance(file, true, sensor.kind().name(), nth),
                        METRES),
                own.number(
                        "distance_to_pressure",
                        proSoft.distance(file, false, sensor.kind().name(), nth),
                        METRES),
                Shutters.isNetOfDarks(file) ? DarkMethod.NULL : method,
                darkFile.map(dark -> dark.sensors().get(index)),
                QcLimits.read(settings.forVariable(id), kind.isRadiance() ? RADIANCE : IRRADIANCE, step));
    }

    /** ProSoft's context has one medium for a file, so of a chain's file it does not speak for the Es head on top. */
    private boolean isWet(Settings own, InstrumentFile file, boolean usually) {
        boolean wet = proSoft.entry(file)
                .filter(entry -> !file.model().equals("TAC"))
                .flatMap(ProSoftContext.Entry::wet)
                .orElse(usually);
        return own.choice("immersion", wet ? Immersion.WATER : Immersion.AIR) == Immersion.WATER;
    }

    private String id(InstrumentFile file, Sensor.Kind kind, int nth) {
        boolean alone = lights.stream()
                        .filter(other -> other.sensors().stream().anyMatch(sensor -> sensor.kind() == kind))
                        .count()
                == 1;
        String place = nth == 0 ? "" : "_" + (nth + 1);
        String id = word(kind.name()) + (alone ? "" : "_" + word(file.serial())) + place;
        return ids.add(id) ? id : word(kind.name()) + "_" + word(file.tag()) + place;
    }

    private Optional<InstrumentFile> darkOf(InstrumentFile light) {
        Predicate<InstrumentFile> byTag = dark -> Shutters.darkTag(light).equals(Optional.of(dark.tag()));
        Predicate<InstrumentFile> bySerial = dark -> !Shutters.isDark(dark)
                && dark.serial().equals(light.serial())
                && !light.sensors().isEmpty();
        Optional<InstrumentFile> found =
                darks.stream().filter(byTag.or(bySerial)).findFirst();
        found.ifPresent(dark -> ContextRules.refuseMismatch(light, dark));
        return found;
    }

    private static String word(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
