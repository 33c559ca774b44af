package org.photic.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.photic.model.Software;

/** Writes a report as one page that needs no other file and runs no script. */
final class Html {
    private Html() {}

    static String of(Report report) {
        String verdict = Figures.word(report.verdict());
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                <section class="verdict %3$s"><strong>%4$s</strong><ul>%5$s</ul></section>
                <section class="plots">
                %6$s</section>
                %7$s<h2>How it was made</h2>
                <dl>%8$s</dl>
                <footer>%9$s</footer>
                </body>
                </html>
                """.formatted(
                escape(report.title),
                style(),
                verdict.replace(' ', '-'),
                verdict,
                report.findings.stream()
                        .map(finding -> "<li>" + tag(finding.verdict()) + " " + escape(finding.text()) + "</li>")
                        .collect(joining("\n")),
                report.plots.stream().map(Svg::of).collect(joining()),
                report.sheets.stream().map(Html::table).collect(joining()),
                report.facts.entrySet().stream()
                        .map(fact -> "<dt>" + escape(fact.getKey()) + "</dt><dd>" + escape(fact.getValue()) + "</dd>")
                        .collect(joining("\n")),
                escape(Software.NAME_AND_VERSION));
    }

    static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    private static String table(Sheet sheet) {
        StringBuilder html = new StringBuilder(
                "<h2>" + escape(sheet.title()) + "</h2>\n<div class=\"sheet\" tabindex=\"0\"><table>\n<thead><tr>");
        for (int column : sheet.shown()) {
            html.append("<th>")
                    .append(escape(sheet.headings().get(column).label()))
                    .append("</th>");
        }
        html.append("</tr></thead>\n");
        for (List<Object> row : sheet.rows()) {
            html.append("<tr>");
            for (int column : sheet.shown()) {
                html.append("<td>")
                        .append(
                                row.get(column) instanceof Enum<?> state
                                        ? tag(state)
                                        : escape(sheet.display(row, column)))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</table></div>\n").toString();
    }

    private static String tag(Enum<?> state) {
        String word = Figures.word(state);
        return "<span class=\"tag " + word.replace(' ', '-') + "\">" + (state == Verdict.NOT_JUDGED ? "note" : word)
                + "</span>";
    }

    private static String style() {
        try (InputStream css = requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
