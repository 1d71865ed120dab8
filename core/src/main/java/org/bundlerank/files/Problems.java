package org.bundlerank.files;

import java.util.ArrayList;
import java.util.List;
import org.bundlerank.model.BadInputException;

/** Collects a file's faults, so that one run shows several. */
final class Problems {
    private static final int MOST_SHOWN = 20;

    private final InputFile file;
    private final List<String> messages = new ArrayList<>();

    Problems(InputFile file) {
        this.file = file;
    }

    /** Runs an action, and notes it if it refuses its input. */
    void attempt(int line, Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            add("line " + line + ": " + e.getMessage());
        }
    }

    void add(String message) {
        if (messages.size() == MOST_SHOWN) {
            messages.add("there are more faults; only the first " + MOST_SHOWN + " are shown");
            throwIfAny();
        }
        messages.add(message);
    }

    void throwIfAny() {
        if (!messages.isEmpty()) {
            throw file.error(String.join("\n" + file.name() + ": ", messages));
        }
    }
}
