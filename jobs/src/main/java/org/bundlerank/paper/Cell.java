package org.bundlerank.paper;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One printed figure beside ours. */
record Cell(String table, String name, double printed, double ours, double tolerance, String verdict, String reason) {
    /** Theory is printed to two decimals, mostly cut and not rounded, from matrices of four decimals. */
    static final double THEORY_TOLERANCE = 0.02;

    static Cell compare(String table, String name, double printed, double ours, double tolerance) {
        return new Cell(
                table, name, printed, ours, tolerance, Math.abs(ours - printed) <= tolerance ? "match" : "miss", "");
    }

    /** Turns a miss into an erratum, but only if the reason's own prediction came true. */
    Cell orErratum(boolean explained, String why) {
        return verdict.equals("miss") && explained
                ? new Cell(table, name, printed, ours, tolerance, "erratum", why)
                : this;
    }

    /** Turns a miss into an erratum if ours agrees with the figure that should have been printed. */
    Cell orCorrected(double corrected, String why) {
        return orErratum(Math.abs(ours - corrected) <= tolerance, why);
    }

    List<@Nullable Object> row() {
        return Arrays.asList(table, name, printed, ours, tolerance, verdict, reason);
    }
}
