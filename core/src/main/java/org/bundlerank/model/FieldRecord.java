package org.bundlerank.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One student of a field experiment: her own mark, and how she ranked a bundle whose true order is known. */
public final class FieldRecord {
    private final double quality;
    private final int[] positions;

    private FieldRecord(double quality, int[] positions) {
        this.quality = quality;
        this.positions = positions;
    }

    /**
     * Returns the record.
     *
     * @param quality her mark; higher is better
     * @param positions a permutation of 1 to k, whose j-th number is the position she gave the paper of true rank j
     */
    public static FieldRecord of(double quality, int... positions) {
        if (!Double.isFinite(quality)) {
            throw new BadInputException("a quality must be a finite number, not " + quality);
        }
        if (!Arrays.equals(
                Arrays.stream(positions).sorted().toArray(),
                IntStream.rangeClosed(1, positions.length).toArray())) {
            throw new BadInputException("the ranking " + Arrays.toString(positions) + " must hold each of 1 to "
                    + positions.length + " once");
        }
        return new FieldRecord(quality + 0.0, positions.clone());
    }

    /** Returns her mark. */
    public double quality() {
        return quality;
    }

    /** Returns the number of papers that she ranked. */
    public int bundleSize() {
        return positions.length;
    }

    /** Returns the position that she gave the paper of a true rank; both run from 1 to k. */
    public int position(int trueRank) {
        return positions[trueRank - 1];
    }

    @Override
    public String toString() {
        return quality + " " + Arrays.toString(positions);
    }

    /** Returns how many pairs of her bundle she put in the wrong order: its Kendall distance from the truth. */
    public int inversions() {
        int count = 0;
        for (int worse = 0; worse < positions.length; worse++) {
            for (int better = 0; better < worse; better++) {
                count += positions[better] > positions[worse] ? 1 : 0;
            }
        }
        return count;
    }
}
