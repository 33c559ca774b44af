package org.photic.app.deployment;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.photic.console.Console;
import org.photic.console.web.Binding;
import org.photic.instruments.settings.Settings;
import org.photic.model.BadInputException;

/**
 * What a deployment file says of the servers that Photic runs itself.
 *
 * @param console empty if it is switched off
 * @param registry where the embedded schema registry listens besides its own port on loopback, if anywhere
 */
public record Servers(Optional<Console.Settings> console, Optional<Binding> registry) {
    private static final int MAX_PORT = 65_535;

    public static Servers read(Path file, Map<String, String> environment) {
        Yaml.Fields top = DeploymentFile.top(file, environment);
        Optional<Yaml> registry = top.optional("registry");
        if (registry.isPresent() && top.optional("kafka").isPresent()) {
            throw registry.get().problem("is for the embedded registry, but this file names a cluster");
        }
        return new Servers(
                top.optional("console").map(Servers::console).orElse(Optional.of(Console.Settings.DEFAULT)),
                registry.map(map -> binding(map.fields("host", "port", "token"))));
    }

    private static Optional<Console.Settings> console(Yaml map) {
        if (!map.isMap() && !map.isList()) {
            boolean on = Settings.toSwitch(map.text())
                    .orElseThrow(() -> map.problem("must be true, false, or a map of keys and values"));
            return on ? Optional.of(Console.Settings.DEFAULT) : Optional.empty();
        }
        Yaml.Fields fields = map.fields("host", "port", "token", "webhook");
        return Optional.of(
                new Console.Settings(binding(fields), fields.optional("webhook").map(Servers::webhook)));
    }

    private static Binding binding(Yaml.Fields fields) {
        String host = fields.optional("host").map(Yaml::text).orElse(Binding.LOOPBACK);
        OptionalInt port = fields.optional("port").stream()
                .mapToInt(value -> value.whole(0, MAX_PORT))
                .findAny();
        Optional<String> token = fields.optional("token").map(Yaml::text);
        try {
            return new Binding(host, port, token);
        } catch (BadInputException e) {
            throw new BadInputException(fields.map().place() + ": " + e.getMessage(), e);
        }
    }

    /** The address is not quoted back, since it may be a secret. */
    private static URI webhook(Yaml value) {
        String rule = "must be an address like https://host/path, with no user or password in it";
        try {
            URI address = new URI(value.text());
            if (!value.text().matches("https?://.*")
                    || address.getHost() == null
                    || address.getUserInfo() != null
                    || address.getPort() > MAX_PORT) {
                throw value.problem(rule);
            }
            return address;
        } catch (URISyntaxException e) {
            throw value.problem(rule);
        }
    }
}
