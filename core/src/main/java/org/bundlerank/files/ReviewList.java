package org.bundlerank.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bundlerank.course.Ids;
import org.bundlerank.course.Reviews;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Rankings;

/** Collects reviews from a file of any form, in any order, and checks them as a whole. */
final class ReviewList {
    static final int MAX_REVIEWS = Table.MAX_ROWS;
    static final int MAX_BUNDLE = 2000;

    private final InputFile file;
    private final UnaryOperator<String> decode;
    private final Ids ids = new Ids();
    private final BitSet isGrader = new BitSet();
    private final BitSet isPaper = new BitSet();
    private final List<String> ownPapers = new ArrayList<>();
    private final List<String> unassigned = new ArrayList<>();
    private long[] assigned = new long[0];
    private int[] graders = new int[64];
    private int[] papers = new int[64];
    private int[] lines = new int[64];
    private double[] positions = new double[64];
    private int count;

    ReviewList(InputFile file, UnaryOperator<String> decode) {
        this.file = file;
        this.decode = decode;
    }

    /** Takes the bundles that were handed out. From then on, a review of any other paper is left out. */
    void expect(List<BundlesFile.Line> bundles) {
        assigned = bundles.stream()
                .mapToLong(line -> pair(grader(line.grader()), paper(decode.apply(line.paper()))))
                .sorted()
                .toArray();
    }

    private static long pair(int grader, int paper) {
        return (long) grader << 32 | paper;
    }

    int grader(String id) {
        if (id.isEmpty()) {
            throw new BadInputException("the grader is missing");
        }
        int number = ids.add(id);
        isGrader.set(number);
        return number;
    }

    /** Notes that a paper exists, reviewed or not. */
    int paper(String id) {
        if (id.isEmpty()) {
            throw new BadInputException("the paper is missing");
        }
        int number = ids.add(id);
        isPaper.set(number);
        return number;
    }

    void mention(String typedPaper) {
        paper(decode.apply(typedPaper));
    }

    /** Adds a review. A smaller position is better, and NaN is a blank. */
    void add(int line, int grader, String typedPaper, double position) {
        String id = typedPaper.isEmpty() ? "" : decode.apply(typedPaper);
        if (assigned.length > 0 && Arrays.binarySearch(assigned, pair(grader, ids.find(id))) < 0) {
            unassigned.add(ids.spelling(grader) + " on " + typedPaper + " (line " + line + ")");
            return;
        }
        int paper = paper(id);
        if (paper == grader) {
            ownPapers.add(id + " (line " + line + ")");
            return;
        }
        if (count == MAX_REVIEWS) {
            throw new BadInputException("there are more than the limit of " + MAX_REVIEWS + " reviews");
        }
        if (count == papers.length) {
            graders = Arrays.copyOf(graders, count + count / 2);
            papers = Arrays.copyOf(papers, graders.length);
            lines = Arrays.copyOf(lines, graders.length);
            positions = Arrays.copyOf(positions, graders.length);
        }
        graders[count] = grader;
        papers[count] = paper;
        lines[count] = line;
        positions[count++] = position;
    }

    /** Returns the reviews, or throws the faults that were found while reading together with those found here. */
    Reviews finish(Problems problems) {
        int[] sorted = ids.sorted();
        int[] paperIds = Arrays.stream(sorted).filter(isPaper::get).toArray();
        int[] graderIds = Arrays.stream(sorted).filter(isGrader::get).toArray();
        int[] paperNumbers = new int[ids.size()];
        IntStream.range(0, paperIds.length).forEach(number -> paperNumbers[paperIds[number]] = number);
        int[] firsts = new int[ids.size()];
        int[] nexts = chainByGrader(firsts);
        int[] handedOut = new int[ids.size()];
        Arrays.stream(assigned).forEach(pair -> handedOut[(int) (pair >> 32)]++);

        Rankings.Builder rankings = Rankings.builder(paperIds.length);
        int[] blanks = new int[graderIds.length];
        int[] latestOfPaper = new int[ids.size()];
        Arrays.fill(latestOfPaper, -1);
        for (int number = 0; number < graderIds.length; number++) {
            int[] own = IntStream.iterate(firsts[graderIds[number]], review -> review >= 0, review -> nexts[review])
                    .toArray();
            int[] ranked = usable(own, latestOfPaper, problems);
            blanks[number] = Math.max(own.length, handedOut[graderIds[number]]) - ranked.length;
            rankings.add(
                    Arrays.stream(ranked)
                            .map(review -> paperNumbers[papers[review]])
                            .toArray(),
                    Arrays.stream(ranked)
                            .mapToDouble(review -> positions[review])
                            .toArray());
        }
        problems.throwIfAny();
        warn();
        return new Reviews(spellings(paperIds), spellings(graderIds), rankings.build(), grader -> blanks[grader]);
    }

    private int[] chainByGrader(int[] firsts) {
        Arrays.fill(firsts, -1);
        int[] nexts = new int[count];
        for (int review = count - 1; review >= 0; review--) {
            nexts[review] = firsts[graders[review]];
            firsts[graders[review]] = review;
        }
        return nexts;
    }

    private int[] usable(int[] own, int[] latestOfPaper, Problems problems) {
        int[] ranked = new int[own.length];
        int size = 0;
        for (int review : own) {
            int earlier = latestOfPaper[papers[review]];
            latestOfPaper[papers[review]] = review;
            if (earlier >= 0 && graders[earlier] == graders[review]) {
                problems.add((lines[earlier] == lines[review] ? "line " : "lines " + lines[earlier] + " and ")
                        + lines[review] + ": the grader " + Cells.quote(ids.spelling(graders[review]))
                        + " has the paper " + Cells.quote(ids.spelling(papers[review])) + " twice");
            } else if (!Double.isNaN(positions[review])) {
                ranked[size++] = review;
            }
        }
        if (size > MAX_BUNDLE) {
            throw file.error(
                    "line " + lines[own[0]] + ": the grader ranks more than the limit of " + MAX_BUNDLE + " papers");
        }
        return Arrays.copyOf(ranked, size);
    }

    private List<String> spellings(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(ids::spelling).toList();
    }

    private void warn() {
        if (!ownPapers.isEmpty()) {
            file.warn("left out where a grader ranks her own paper: " + Ids.some(ownPapers));
        }
        if (!unassigned.isEmpty()) {
            file.warn("left out where the paper is not in the grader's bundle: " + Ids.some(unassigned));
        }
        if (!ids.respelled().isEmpty()) {
            file.warn("spellings that differ only in letter case or spacing were taken as one id: "
                    + Ids.some(ids.respelled()));
        }
        Cells.warnOfRoundedIds(IntStream.range(0, ids.size()).mapToObj(ids::spelling), file);
    }
}
