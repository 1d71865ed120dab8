package org.bundlerank.bundle;

import java.util.stream.IntStream;
import org.bundlerank.model.Internal;

/** Which papers are joined by chains of bundles: a union-find. */
@Internal
public final class Groups {
    private final int[] parents;
    private int count;

    public Groups(int papers) {
        parents = IntStream.range(0, papers).toArray();
        count = papers;
    }

    /** Returns the paper that stands for a paper's group. */
    public int of(int paper) {
        int at = paper;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    public void join(int first, int second) {
        int a = of(first);
        int b = of(second);
        parents[Math.max(a, b)] = Math.min(a, b);
        count -= a == b ? 0 : 1;
    }

    public int count() {
        return count;
    }
}
