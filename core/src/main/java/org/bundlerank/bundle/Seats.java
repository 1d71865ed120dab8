package org.bundlerank.bundle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bundlerank.random.RandomStream;

/** New reviews that are still to be settled. A seat belongs to a grader and holds a paper, which can be exchanged. */
final class Seats implements Matching.Constraint {
    private static final int JOINING_ROUNDS = 200;
    private static final int PARTNER_TRIES = 8;

    private final Assignment settled;
    private final int[] firstSeats;
    private final int[] graders;
    private final int[] papers;

    /** Makes the seats that bring every grader's load up to a bundle size. */
    Seats(Assignment settled, int bundleSize) {
        this.settled = settled;
        firstSeats = new int[settled.graders() + 1];
        for (int grader = 0; grader < settled.graders(); grader++) {
            firstSeats[grader + 1] = firstSeats[grader] + Math.max(0, bundleSize - settled.load(grader));
        }
        graders = new int[firstSeats[settled.graders()]];
        papers = new int[graders.length];
        for (int grader = 0; grader < settled.graders(); grader++) {
            Arrays.fill(graders, firstSeats[grader], firstSeats[grader + 1], grader);
        }
    }

    @Override
    public boolean allows(int seat, int paper) {
        int grader = graders[seat];
        for (int other = firstSeats[grader]; other < firstSeats[grader + 1]; other++) {
            if (other != seat && papers[other] == paper) {
                return false;
            }
        }
        return settled.allows(grader, paper);
    }

    /** Fills the seats of a class in which student i wrote paper i, exactly as a simulated exam does. */
    void dealRegular(int bundleSize, RandomStream random) {
        BundleGraph graph = new BundleGraph(settled.graders(), bundleSize);
        graph.draw(random);
        Arrays.setAll(papers, seat -> graph.papers()[seat % bundleSize][graders[seat]]);
    }

    /** Fills the seats of any class. */
    void deal(RandomStream random) {
        int[] reviews = fillEvenly(random);
        random.shuffle(papers, papers.length);
        for (int seat : random.permutation(papers.length)) {
            if (!allows(seat, papers[seat]) && !Matching.repair(papers, new int[] {seat}, 1, this, random)) {
                // Only kept rows can make the even counts impossible.
                reviews[papers[seat]]--;
                papers[seat] = IntStream.range(0, reviews.length)
                        .filter(paper -> allows(seat, paper))
                        .boxed()
                        .min(Comparator.comparingInt(paper -> reviews[paper]))
                        .orElseThrow();
                reviews[papers[seat]]++;
            }
        }
    }

    /** Gives seats to the least reviewed papers, but to none more than there are graders who may take it. */
    private int[] fillEvenly(RandomStream random) {
        int[] reviews = settled.reviewCounts();
        int[] takers = new int[reviews.length];
        int seated = 0;
        for (int grader = 0; grader < settled.graders(); grader++) {
            if (firstSeats[grader + 1] > firstSeats[grader]) {
                seated++;
                settled.barred(grader).forEach(paper -> takers[paper]--);
            }
        }
        int[] order = random.permutation(reviews.length);
        int filled = 0;
        for (int level = 0; filled < papers.length; level++) {
            for (int paper : order) {
                if (filled < papers.length && reviews[paper] == level && seated + takers[paper] > 0) {
                    papers[filled++] = paper;
                    reviews[paper]++;
                    takers[paper]--;
                }
            }
        }
        return reviews;
    }

    /** Exchanges papers between groups. That changes no count, and joins two groups unless it cuts both in two. */
    void connect(RandomStream random) {
        for (int round = 0; round < JOINING_ROUNDS; round++) {
            Groups groups = groups();
            if (groups.count() == 1) {
                return;
            }
            for (int seat : random.permutation(papers.length)) {
                for (int tries = 0; tries < PARTNER_TRIES && groups.count() > 1; tries++) {
                    int other = random.below(papers.length);
                    int own = papers[seat];
                    if (groups.of(own) != groups.of(papers[other])
                            && allows(seat, papers[other])
                            && allows(other, own)) {
                        groups.join(own, papers[other]);
                        papers[seat] = papers[other];
                        papers[other] = own;
                    }
                }
            }
        }
    }

    private Groups groups() {
        Groups groups = settled.groups();
        for (int seat = 0; seat < papers.length; seat++) {
            int grader = graders[seat];
            groups.join(
                    papers[seat], settled.load(grader) > 0 ? settled.bundle(grader)[0] : papers[firstSeats[grader]]);
        }
        return groups;
    }

    /** Adds each grader's papers to her bundle, in random order. */
    void settle(RandomStream random) {
        for (int grader = 0; grader < settled.graders(); grader++) {
            int[] own = Arrays.copyOfRange(papers, firstSeats[grader], firstSeats[grader + 1]);
            random.shuffle(own, own.length);
            settled.add(grader, own);
        }
    }
}
