package org.photic.app.embedded;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.photic.app.embedded.Change.Version;

/** The part of Confluent's REST API that serializers and their tools use. Nothing can be deleted. */
final class RegistryRoutes {
    private static final Set<String> LATEST = Set.of("latest", "-1");

    private final Subjects subjects;
    private final List<Route> routes;

    /** A request, with its path split into decoded segments. */
    record Request(String method, List<String> path, Set<String> switches, JsonNode body) {}

    /** In a pattern, {@code *} is any one segment; the handler is given those segments, and answers in JSON's terms. */
    private record Route(String method, List<String> pattern, BiFunction<List<String>, Request, Object> handler) {
        boolean matches(List<String> path) {
            return path.size() == pattern.size()
                    && IntStream.range(0, path.size())
                            .allMatch(i -> isWild(i) || pattern.get(i).equals(path.get(i)));
        }

        Object answer(Request request) {
            List<String> names = IntStream.range(0, pattern.size())
                    .filter(this::isWild)
                    .mapToObj(request.path()::get)
                    .toList();
            return handler.apply(names, request);
        }

        private boolean isWild(int segment) {
            return pattern.get(segment).equals("*");
        }
    }

    RegistryRoutes(Subjects subjects) {
        this.subjects = subjects;
        routes = List.of(
                route("GET", "schemas/ids/*", (at, request) -> schemaById(at.get(0))),
                route("GET", "subjects", (at, request) -> subjects.names()),
                route("POST", "subjects/*", (at, request) -> lookUp(at.get(0), schemaIn(request))),
                route("GET", "subjects/*/versions", (at, request) -> versionNumbers(at.get(0))),
                route("POST", "subjects/*/versions", (at, request) -> register(at.get(0), schemaIn(request))),
                route("GET", "subjects/*/versions/*", (at, request) -> describe(version(at.get(0), at.get(1)))),
                route("POST", "compatibility/subjects/*/versions", (at, request) -> checkAll(at.get(0), request)),
                route(
                        "POST",
                        "compatibility/subjects/*/versions/*",
                        (at, request) -> check(at.get(0), at.get(1), request)),
                route("GET", "config", (at, request) -> describe(subjects.levelInForce(Subjects.GLOBAL))),
                route("PUT", "config", (at, request) -> setLevel(Subjects.GLOBAL, request)),
                route("GET", "config/*", (at, request) -> level(at.get(0), request)),
                route("PUT", "config/*", (at, request) -> setLevel(at.get(0), request)));
    }

    /** The answer as maps, lists, strings and numbers; or throws {@link RegistryError}. */
    Object answer(Request request) {
        List<Route> here =
                routes.stream().filter(route -> route.matches(request.path())).toList();
        if (here.isEmpty()) {
            throw new RegistryError(RegistryError.NO_ROUTE, "There is no such route.");
        }
        return here.stream()
                .filter(route -> route.method().equals(request.method()))
                .findFirst()
                .orElseThrow(() -> new RegistryError(RegistryError.WRONG_METHOD, "The route has no such method."))
                .answer(request);
    }

    private static Route route(String method, String pattern, BiFunction<List<String>, Request, Object> handler) {
        return new Route(method, List.of(pattern.split("/", -1)), handler);
    }

    private Object schemaById(String id) {
        Schema schema = positive(id)
                .flatMap(subjects::schema)
                .orElseThrow(() -> new RegistryError(RegistryError.NO_SCHEMA, "There is no schema " + id + "."));
        return Map.of("schema", schema.toString());
    }

    private Object lookUp(String subject, Schema schema) {
        versionsOfKnown(subject);
        return describe(subjects.find(subject, schema)
                .orElseThrow(() -> new RegistryError(RegistryError.NO_SCHEMA, subject + " has no such schema.")));
    }

    private Object versionNumbers(String subject) {
        return versionsOfKnown(subject).stream().map(Version::version).toList();
    }

    private Object register(String subject, Schema schema) {
        return Map.of("id", subjects.register(subject, schema).id());
    }

    private Object checkAll(String subject, Request request) {
        return verdict(subjects.objections(subject, schemaIn(request), subjects.versions(subject)));
    }

    private Object check(String subject, String version, Request request) {
        boolean first = LATEST.contains(version) && subjects.versions(subject).isEmpty();
        List<Version> earlier = first ? List.of() : List.of(version(subject, version));
        return verdict(subjects.objections(subject, schemaIn(request), earlier));
    }

    private Object level(String subject, Request request) {
        if (subjects.ownLevel(subject).isEmpty() && !request.switches().contains("defaultToGlobal")) {
            throw new RegistryError(
                    RegistryError.NO_SUBJECT_LEVEL, subject + " has no compatibility level of its own.");
        }
        return describe(subjects.levelInForce(subject));
    }

    private Object setLevel(String subject, Request request) {
        String name = request.body().path("compatibility").asText();
        Compatibility level = Arrays.stream(Compatibility.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new RegistryError(
                        RegistryError.INVALID_LEVEL,
                        "The compatibility must be one of " + Arrays.toString(Compatibility.values()) + "."));
        subjects.setLevel(subject, level);
        return Map.of("compatibility", level);
    }

    private List<Version> versionsOfKnown(String subject) {
        List<Version> versions = subjects.versions(subject);
        if (versions.isEmpty()) {
            throw new RegistryError(RegistryError.NO_SUBJECT, "There is no subject " + subject + ".");
        }
        return versions;
    }

    private Version version(String subject, String version) {
        List<Version> versions = versionsOfKnown(subject);
        int number = LATEST.contains(version)
                ? versions.size()
                : positive(version)
                        .orElseThrow(() -> new RegistryError(
                                RegistryError.INVALID_VERSION, "A version is a number from 1, or latest."));
        if (number > versions.size()) {
            throw new RegistryError(RegistryError.NO_VERSION, subject + " has no version " + number + ".");
        }
        return versions.get(number - 1);
    }

    private static Schema schemaIn(Request request) {
        JsonNode text = request.body().path("schema");
        if (!text.isTextual()
                || !request.body().path("schemaType").asText("AVRO").equals("AVRO")) {
            throw new RegistryError(RegistryError.INVALID_SCHEMA, "The schema must be Avro, given as a string.");
        }
        try {
            return new Schema.Parser().parse(text.textValue());
        } catch (RuntimeException e) { // The parser throws several unrelated kinds.
            throw new RegistryError(RegistryError.INVALID_SCHEMA, "The schema is not valid Avro: " + e.getMessage());
        }
    }

    private static Optional<Integer> positive(String text) {
        try {
            return Optional.of(Integer.parseInt(text)).filter(number -> number > 0);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Object describe(Version version) {
        return Map.of(
                "subject", version.subject(),
                "version", version.version(),
                "id", version.id(),
                "schema", version.schema().toString());
    }

    private static Object describe(Compatibility level) {
        return Map.of("compatibilityLevel", level);
    }

    private static Object verdict(List<String> objections) {
        return Map.of("is_compatible", objections.isEmpty(), "messages", objections);
    }
}
