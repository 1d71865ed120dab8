package org.bundlerank.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.bundlerank.model.Internal;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which text stays text: a spreadsheet runs no cell as a formula. */
@Internal
public final class CsvWriter {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    /** Spreadsheets in many countries split at these too. */
    private static final Pattern OTHER_DELIMITERS = Pattern.compile("[;\t|]");

    private static final CSVFormat QUOTED =
            FORMAT.builder().setQuoteMode(org.apache.commons.csv.QuoteMode.ALL).get();

    private final Appendable out;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    public void row(@Nullable Object... cells) throws IOException {
        row(Arrays.asList(cells));
    }

    /** Writes a row. A null is an empty cell, and a string is text. */
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        boolean first = true;
        for (Object cell : cells) {
            if (cell instanceof String text) {
                (OTHER_DELIMITERS.matcher(text).find() ? QUOTED : FORMAT).print(Cells.defuse(text), out, first);
            } else {
                FORMAT.print(cell instanceof BigDecimal decimal ? decimal.toPlainString() : cell, out, first);
            }
            first = false;
        }
        out.append('\n');
    }
}
