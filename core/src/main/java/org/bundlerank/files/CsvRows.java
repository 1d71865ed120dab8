package org.bundlerank.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text, whichever delimiter and line ends it has. */
final class CsvRows {
    private static final int SAMPLE_CHARS = 1 << 15;
    /** In a draw the earlier one wins, since commas also turn up inside numbers. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private CsvRows() {}

    static void read(InputFile file, Table.Sink sink) throws IOException {
        try (BufferedReader text = file.openText()) {
            char delimiter = delimiter(text);
            BoundedLines bounded = new BoundedLines(text, file);
            CSVParser parser = format(delimiter).parse(bounded);
            Iterator<CSVRecord> records = parser.iterator();
            int line = 1;
            try {
                while (records.hasNext() && sink.accept(line, records.next().values())) {
                    line = (int) parser.getCurrentLineNumber() + 1;
                    bounded.startRow(line);
                }
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof org.apache.commons.csv.CSVException) {
                    throw file.error("line " + line + ": a quotation mark is never closed");
                }
                throw e.getCause();
            }
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** Picks the delimiter that splits the most rows into the same number of cells, unless a sep= line names one. */
    private static char delimiter(BufferedReader text) throws IOException {
        char[] buffer = new char[SAMPLE_CHARS];
        text.mark(SAMPLE_CHARS + 1);
        String sample = new String(buffer, 0, Math.max(0, text.read(buffer)));
        text.reset();
        Matcher declared = Table.DELIMITER_LINE.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        char best = ',';
        long bestRows = 0;
        for (char delimiter : DELIMITERS) {
            long rows = sample.indexOf(delimiter) < 0 ? 0 : agreeingRows(sample, delimiter);
            if (rows > bestRows) {
                best = delimiter;
                bestRows = rows;
            }
        }
        return best;
    }

    private static long agreeingRows(String sample, char delimiter) throws IOException {
        Map<Integer, Long> rowsByWidth = new HashMap<>();
        try (CSVParser parser =
                format(delimiter).builder().setLenientEof(true).get().parse(new StringReader(sample))) {
            parser.stream()
                    .limit(200)
                    .filter(row -> row.size() > 1)
                    .forEach(row -> rowsByWidth.merge(row.size(), 1L, Long::sum));
        }
        return rowsByWidth.values().stream().mapToLong(Long::longValue).max().orElse(0);
    }
}
