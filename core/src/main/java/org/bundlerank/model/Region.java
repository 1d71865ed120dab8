package org.bundlerank.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The pairs of true ranks (x, y) with alpha &le; x &le; beta and x + gamma &le; y &le; delta, where 0 is the best rank
 * and 1 the worst. The bounds are decimals so that 7% of 100 students is exactly 7.
 */
@Internal
public record Region(BigDecimal alpha, BigDecimal beta, BigDecimal gamma, BigDecimal delta) implements Serializable {
    static final Region ALL = new Region(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ONE);

    /** The pairs of students {@code from <= x < to} and {@code x + gap <= y < end}, counted from 0. */
    public record Pairs(int from, int to, int gap, int end) {
        public long count() {
            return to <= from ? 0 : (long) (to - from) * (2L * (end - gap) - from - to + 1) / 2;
        }
    }

    /** Returns the largest x that still has a y. */
    public BigDecimal lastX() {
        return beta.min(delta.subtract(gamma));
    }

    /** Returns the region's pairs in a class where the student of true rank r stands at r / students. */
    public Pairs among(int students) {
        int gap = Math.max(1, scaled(gamma, students, RoundingMode.CEILING));
        int end = scaled(delta, students, RoundingMode.FLOOR);
        int to = Math.min(scaled(beta, students, RoundingMode.FLOOR), end - gap);
        return new Pairs(scaled(alpha, students, RoundingMode.FLOOR), to, gap, end);
    }

    private static int scaled(BigDecimal share, int students, RoundingMode rounding) {
        return share.multiply(BigDecimal.valueOf(students))
                .setScale(0, rounding)
                .intValueExact();
    }
}
