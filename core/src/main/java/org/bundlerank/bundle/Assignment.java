package org.bundlerank.bundle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Limits;
import org.bundlerank.random.RandomKey;
import org.bundlerank.random.RandomStream;

/** The bundles of a real class, which may have teams, students without a paper, and bundles already handed out. */
@Internal
public final class Assignment {
    private final int[] ownPapers;
    private final int[][] bundles;
    private final int[] reviews;

    /** Starts with empty bundles. Each grader's own paper is given, or -1. */
    public Assignment(int[] ownPapers, int papers) {
        this.ownPapers = ownPapers.clone();
        bundles = new int[ownPapers.length][];
        Arrays.fill(bundles, new int[0]);
        reviews = new int[papers];
    }

    /** Adds papers to the end of a bundle, for good. */
    public void add(int grader, int... papers) {
        int load = load(grader);
        bundles[grader] = Arrays.copyOf(bundles[grader], load + papers.length);
        System.arraycopy(papers, 0, bundles[grader], load, papers.length);
        for (int paper : papers) {
            reviews[paper]++;
        }
    }

    /**
     * Brings every bundle up to a size, with reviews as even as they can be. Where bundles exist, each new paper joins
     * old bundles, one to a bundle: a paper that met only other late ones could not be placed in the class.
     */
    public void complete(int bundleSize, long seed) {
        checkSize(bundleSize);
        RandomStream random = RandomKey.of("assign", seed).stream(0, "bundles");
        OptionalInt fewestKept =
                Arrays.stream(reviews).filter(count -> count > 0).min();
        int usualReviews = Math.max(bundleSize, fewestKept.orElse(0));
        int[] late = Arrays.stream(random.permutation(reviews.length))
                .filter(paper -> fewestKept.isPresent() && reviews[paper] < bundleSize)
                .toArray();
        int[] loadsBefore = IntStream.range(0, graders()).map(this::load).toArray();
        topUp(late, usualReviews, grader -> load(grader) > 0 && load(grader) == loadsBefore[grader], random);

        Seats seats = new Seats(this, bundleSize);
        if (fewestKept.isEmpty() && IntStream.range(0, graders()).allMatch(grader -> ownPapers[grader] == grader)) {
            seats.dealRegular(bundleSize, random);
        } else {
            seats.deal(random);
        }
        seats.connect(random);
        seats.settle(random);
        topUp(late, usualReviews, grader -> load(grader) <= Math.max(bundleSize, loadsBefore[grader]), random);
    }

    private void checkSize(int bundleSize) {
        int most = Math.min(Limits.MAX_BUNDLE_SIZE, reviews.length - 1);
        if (reviews.length < 3) {
            throw new BadInputException("peer grading needs at least 3 papers, and there are " + reviews.length);
        }
        if (bundleSize < 2 || bundleSize > most) {
            throw new BadInputException("the bundle size cannot be " + bundleSize + ": 2 is the least, and " + most
                    + " is the most"
                    + (most == reviews.length - 1
                            ? ", as there are " + reviews.length + " papers and nobody grades her own"
                            : ""));
        }
    }

    /** Gives the willing graders one more paper each, least loaded first, until each paper has enough reviews. */
    private void topUp(int[] papers, int enough, IntPredicate willing, RandomStream random) {
        if (Arrays.stream(papers).allMatch(paper -> reviews[paper] >= enough)) {
            return;
        }
        int[] lots = random.permutation(graders());
        TreeSet<Integer> queue =
                new TreeSet<>(Comparator.comparingInt(this::load).thenComparingInt(grader -> lots[grader]));
        IntStream.range(0, graders()).filter(willing).forEach(queue::add);
        for (int level = 0; level < enough; level++) {
            for (int paper : papers) {
                if (reviews[paper] == level) {
                    queue.stream()
                            .filter(grader -> allows(grader, paper))
                            .findFirst()
                            .ifPresent(grader -> {
                                queue.remove(grader);
                                add(grader, paper);
                            });
                }
            }
        }
    }

    /** Tells whether a paper is neither a grader's own nor already in her bundle. */
    public boolean allows(int grader, int paper) {
        for (int held : bundles[grader]) {
            if (held == paper) {
                return false;
            }
        }
        return paper != ownPapers[grader];
    }

    IntStream barred(int grader) {
        return IntStream.concat(Arrays.stream(bundles[grader]), IntStream.of(ownPapers[grader]))
                .filter(paper -> paper >= 0)
                .distinct();
    }

    public int graders() {
        return bundles.length;
    }

    public int load(int grader) {
        return bundles[grader].length;
    }

    /** Returns the live array of a grader's papers. */
    public int[] bundle(int grader) {
        return bundles[grader];
    }

    public int[] reviewCounts() {
        return reviews.clone();
    }

    public Groups groups() {
        Groups groups = new Groups(reviews.length);
        for (int[] bundle : bundles) {
            for (int paper : bundle) {
                groups.join(bundle[0], paper);
            }
        }
        return groups;
    }
}
