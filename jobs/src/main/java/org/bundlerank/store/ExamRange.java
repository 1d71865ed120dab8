package org.bundlerank.store;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The exams numbered {@code first} to {@code last}. A committed range is one file, named for it. */
public record ExamRange(long first, long last) implements Serializable {
    private static final Pattern FILE_NAME = Pattern.compile("batch-(\\d{10})-(\\d{10})\\.parquet");

    static Optional<ExamRange> ofFileName(String name) {
        Matcher numbers = FILE_NAME.matcher(name);
        return numbers.matches()
                ? Optional.of(new ExamRange(Long.parseLong(numbers.group(1)), Long.parseLong(numbers.group(2))))
                : Optional.empty();
    }

    String fileName() {
        return String.format(Locale.ROOT, "batch-%010d-%010d.parquet", first, last);
    }

    public long size() {
        return last - first + 1;
    }
}
