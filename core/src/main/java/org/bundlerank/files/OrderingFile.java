package org.bundlerank.files;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeOrdering;

/** A saved type ordering: the columns {@code place} and {@code type}. Types with the same place are tied. */
public final class OrderingFile {
    private static final List<String> PLACE = List.of("place");
    private static final List<String> TYPE = List.of("type");

    private OrderingFile() {}

    /** Reads an ordering. */
    public static TypeOrdering read(Path file, Consumer<String> warnings) {
        return read(InputFile.of(file, warnings));
    }

    @Internal
    public static TypeOrdering read(InputFile file) {
        Row header = Table.findHeader(file, List.of(PLACE, TYPE))
                .orElseThrow(() -> file.error("an ordering needs the columns place and type"));
        int placeColumn = Table.column(file, header, PLACE);
        int typeColumn = Table.column(file, header, TYPE);
        Map<BigDecimal, List<Type>> tiers = new TreeMap<>();
        Map<Type, Integer> lines = new HashMap<>();
        Table.forEachBelow(file, header, row -> {
            BigDecimal place = Cells.number(row.cell(placeColumn))
                    .orElseThrow(() -> new BadInputException(
                            "the place " + Cells.quote(row.cell(placeColumn)) + " is not a number"));
            Type type = Type.parse(Cells.printable(row.cell(typeColumn)));
            Integer earlier = lines.putIfAbsent(type, row.line());
            if (earlier != null) {
                throw new BadInputException("the type " + type + " is also on line " + earlier);
            }
            tiers.computeIfAbsent(place, key -> new ArrayList<>()).add(type);
        });
        if (tiers.isEmpty()) {
            throw file.error("there are no types below the header");
        }
        try {
            return TypeOrdering.ofTiers(List.copyOf(tiers.values()));
        } catch (BadInputException e) {
            throw file.error(String.valueOf(e.getMessage()));
        }
    }

    /** Writes an ordering, whole or not at all. */
    public static void write(TypeOrdering ordering, Path file) {
        List<Type> types = ordering.types();
        TableFile.write(
                file,
                List.of("place", "type"),
                TableFile.lazyRows(
                        types.size(),
                        i -> Arrays.asList(
                                ordering.place(types.get(i)), types.get(i).toString())));
    }
}
