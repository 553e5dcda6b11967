package org.millrace.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.millrace.api.Size;
import org.millrace.api.StreamInfo;
import org.millrace.files.Summary.Tally;

/** Prints a {@link Summary} for people or as JSON. */
final class SummaryText {
    private SummaryText() {}

    static String plain(Summary summary) {
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of("file", summary.file().toString()));
        facts.add(List.of("format", summary.format()));
        new TreeMap<>(summary.details()).forEach((key, value) -> facts.add(List.of(key, value)));
        facts.add(List.of("bytes", Long.toString(summary.bytes())));
        if (summary.isTimed()) {
            facts.add(List.of("duration", String.format(Locale.ROOT, "%.6f s", summary.duration() / 1e6)));
        }
        summary.provenance().forEach(line -> facts.add(List.of("made by", line)));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("stream", "type", "size", "count", "packets", "first (us)", "last (us)", "source"));
        StringBuilder notes = new StringBuilder();
        for (Tally tally : summary.streams()) {
            rows.add(row(tally));
            if (tally.invalid > 0) {
                notes.append(tally.stream.name() + ": " + tally.invalid + " more lie outside the sensor\n");
            }
        }
        return table(facts) + "\n" + table(rows) + notes;
    }

    static String json(Summary summary) {
        StringJoiner details = new StringJoiner(", ", "{", "}");
        new TreeMap<>(summary.details()).forEach((key, value) -> details.add(quoted(key) + ": " + quoted(value)));
        StringJoiner provenance = new StringJoiner(", ", "[", "]");
        summary.provenance().forEach(line -> provenance.add(quoted(line)));
        StringJoiner streams = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
        summary.streams().forEach(tally -> streams.add(json(tally)));
        return "{\n  \"file\": " + quoted(summary.file().toString())
                + ",\n  \"format\": " + quoted(summary.format())
                + ",\n  \"details\": " + details
                + ",\n  \"bytes\": " + summary.bytes()
                + ",\n  \"duration\": " + (summary.isTimed() ? summary.duration() : "null")
                + ",\n  \"provenance\": " + provenance
                + ",\n  \"streams\": " + streams
                + "\n}\n";
    }

    private static String json(Tally tally) {
        StreamInfo info = tally.stream.info();
        boolean sized = !info.size().equals(Size.NONE);
        return "{\"name\": " + quoted(tally.stream.name())
                + ", \"type\": " + quoted(Packets.typeName(tally.stream.type()))
                + ", \"source\": " + quoted(info.source())
                + ", \"width\": " + (sized ? info.size().width() : "null")
                + ", \"height\": " + (sized ? info.size().height() : "null")
                + ", \"count\": " + tally.count
                + ", \"invalid\": " + tally.invalid
                + ", \"packets\": " + tally.packets
                + ", \"first\": " + (tally.hasTimes() ? tally.earliest : "null")
                + ", \"last\": " + (tally.hasTimes() ? tally.latest : "null")
                + "}";
    }

    private static List<String> row(Tally tally) {
        StreamInfo info = tally.stream.info();
        return List.of(
                tally.stream.name(),
                Packets.typeName(tally.stream.type()),
                info.size().equals(Size.NONE) ? "-" : info.size().toString(),
                Long.toString(tally.count),
                Long.toString(tally.packets),
                tally.hasTimes() ? Long.toString(tally.earliest) : "-",
                tally.hasTimes() ? Long.toString(tally.latest) : "-",
                info.source());
    }

    private static String table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i))
                        .append(" ".repeat(widths[i] + 2 - row.get(i).length()));
            }
            // A file's own text must not steer the terminal.
            text.append(line.toString().stripTrailing().replaceAll("\\p{Cc}", "?"))
                    .append('\n');
        }
        return text.toString();
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                json.append(String.format("\\u%04x", (int) c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }
}
