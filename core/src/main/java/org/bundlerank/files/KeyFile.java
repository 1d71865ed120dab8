package org.bundlerank.files;

import java.util.List;
import org.bundlerank.course.Codes;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;

/** The key to anonymous bundles: the columns {@code code} and {@code paper}. */
@Internal
public final class KeyFile {
    public static final List<String> COLUMNS = List.of("code", "paper");

    private KeyFile() {}

    public static Codes read(InputFile file) {
        Row header = Table.findHeader(file, List.of(List.of("code"), List.of("paper")))
                .orElseThrow(() -> file.error("a key needs the columns code and paper"));
        int code = Table.column(file, header, List.of("code"));
        int paper = Table.column(file, header, List.of("paper"));
        Codes codes = new Codes();
        Table.forEachBelow(file, header, row -> {
            if (row.cell(code).isEmpty() || row.cell(paper).isEmpty()) {
                throw new BadInputException("the code or the paper is missing");
            }
            codes.add(row.cell(code), row.cell(paper));
        });
        return codes;
    }

    /** Tells whether the first rows of a table name their papers by codes. */
    public static boolean isNeededFor(InputFile file) {
        List<Row> rows = Table.head(file);
        return 2
                        * rows.stream()
                                .filter(row -> row.cells().stream().anyMatch(Codes::isCode))
                                .count()
                > rows.size();
    }
}
