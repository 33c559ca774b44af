package org.photic.console.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.photic.console.web.Table;
import org.photic.model.BadInputException;
import org.photic.sinks.ProductFile;

/** The routes under {@code /api/files}. */
public final class ViewerRoutes {
    private final ProductFolder folder;

    private record Part(List<String> parts, Table table) {}

    public ViewerRoutes(Path folder) {
        this.folder = new ProductFolder(folder);
    }

    public void addTo(RoutesConfig routes) {
        routes.get("/api/files", request -> request.json(folder.list(parameter(request, "filter"))));
        routes.get("/api/files/table", this::table);
        routes.get("/api/files/download", this::download);
    }

    private void table(Context request) {
        Path path = find(request);
        List<String> wanted = List.of(parameter(request, "variables").split(","));
        try (ProductFile file = ProductFile.open(path)) {
            List<String> parts = FileTable.partsOf(file);
            ProductFile product = file.products().get(Math.max(0, parts.indexOf(parameter(request, "part"))));
            request.json(new Part(parts, new FileTable(product).read(wanted::contains, 1)));
        } catch (BadInputException e) {
            // Where the folder lies on this machine is not the browser's business.
            throw new BadInputException(e.getMessage().replace(path.toString(), parameter(request, "path")), e);
        }
    }

    private void download(Context request) throws IOException {
        Path path = find(request);
        String name = URLEncoder.encode(path.getFileName().toString(), UTF_8).replace("+", "%20");
        request.header("Content-Disposition", "attachment; filename*=UTF-8''" + name)
                .contentType("application/octet-stream")
                .disableCompression()
                .result(Files.newInputStream(path));
    }

    private Path find(Context request) {
        return folder.find(parameter(request, "path"))
                .orElseThrow(() -> new NotFoundResponse("The folder has no such product file."));
    }

    private static String parameter(Context request, String name) {
        return Objects.requireNonNullElse(request.queryParam(name), "");
    }
}
