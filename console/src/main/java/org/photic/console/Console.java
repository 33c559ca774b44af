package org.photic.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.photic.console.live.FeedState;
import org.photic.console.live.Live;
import org.photic.console.viewer.ViewerRoutes;
import org.photic.console.web.Binding;
import org.photic.console.web.WebServer;
import org.photic.model.Software;
import org.photic.schemas.Cluster;

/** The page and its API: the viewer over a folder of files, the live pages over a cluster, or both. */
public final class Console implements AutoCloseable {
    private final WebServer server;
    private final Optional<Live> live;

    /** What a deployment may set. */
    public record Settings(Binding binding, Optional<URI> webhook) {
        public static final Settings DEFAULT = new Settings(Binding.DEFAULT, Optional.empty());

        /** A webhook's address is often its secret. */
        @Override
        public String toString() {
            return "console on " + binding;
        }
    }

    /** Tells the page which of its parts have something behind them. */
    private record About(String software, boolean live, boolean files) {}

    private Console(Binding binding, Optional<Live> live, Optional<Path> folder) {
        this.live = live;
        server = WebServer.start(binding, routes -> {
            About about = new About(Software.NAME_AND_VERSION, live.isPresent(), folder.isPresent());
            routes.get("/api/about", request -> request.json(about));
            addProbes(routes, live);
            live.ifPresent(topics -> topics.addTo(routes));
            folder.ifPresent(files -> new ViewerRoutes(files).addTo(routes));
        });
    }

    /** The viewer alone. */
    public static Console view(Path folder, Binding binding) {
        return new Console(binding, Optional.empty(), Optional.of(folder));
    }

    /**
     * The live pages, on a cluster that has been {@link Cluster#prepare prepared}, and the viewer if there is a folder.
     *
     * @param warnings told of faults that the console outlives, such as a webhook that fails
     */
    public static Console watch(Cluster cluster, Optional<Path> folder, Settings settings, Consumer<String> warnings) {
        Live live = new Live(cluster, settings.webhook(), warnings);
        try {
            return new Console(settings.binding(), Optional.of(live), folder);
        } catch (RuntimeException e) {
            live.close();
            throw e;
        }
    }

    public String url() {
        return server.url();
    }

    @Override
    public void close() {
        try (server) {
            live.ifPresent(Live::close);
        }
    }

    private static void addProbes(RoutesConfig routes, Optional<Live> live) {
        routes.get("/health", request -> request.json(Map.of("status", "up")));
        routes.get("/ready", request -> {
            FeedState state = live.map(Live::state).orElse(FeedState.CURRENT);
            request.status(state == FeedState.CURRENT ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                    .json(Map.of("status", state));
        });
    }
}
