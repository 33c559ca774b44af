package org.photic.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a server on loopback said to a request. It is sent byte for byte, since Java's client would not send every one. */
public record Answer(int status, String head, byte[] bytes) {
    public static Answer get(String url, String target, String... headers) {
        return of(url, "GET", target, "", headers);
    }

    public static Answer of(String url, String method, String target, String body, String... headers) {
        URI server = URI.create(url);
        List<String> lines =
                new ArrayList<>(List.of(method + " " + target + " HTTP/1.0", "Content-Length: " + body.length()));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: " + server.getAuthority());
        }
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
            socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(UTF_8));
            byte[] all = socket.getInputStream().readAllBytes();
            String text = new String(all, ISO_8859_1);
            int end = text.indexOf("\r\n\r\n");
            return new Answer(
                    Integer.parseInt(text.substring(9, 12)),
                    text.substring(0, end),
                    Arrays.copyOfRange(all, end + 4, all.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text() {
        return new String(bytes, UTF_8);
    }

    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(bytes);
    }
}
