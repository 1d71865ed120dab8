package org.bundlerank.course;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bundlerank.bundle.Assignment;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.jspecify.annotations.Nullable;

/** Deals a roster's papers, around any rows that were handed out before. */
@Internal
public final class Dealing {
    private static final int DEFAULT_BUNDLE_SIZE = 6;

    private final Roster roster;
    private final Assignment assignment;
    private final Set<String> strays = new LinkedHashSet<>();
    private @Nullable Ids students;
    private @Nullable Ids papers;
    private int[] newGraders = new int[0];
    private int[] newPapers = new int[0];

    public Dealing(Roster roster) {
        this.roster = roster;
        assignment = new Assignment(roster.ownPapers(), roster.papers().size());
    }

    /** Takes a row that was handed out before. */
    public void keep(String graderId, String paperId) {
        if (students == null || papers == null) {
            students = Ids.of(roster.students());
            papers = Ids.of(roster.papers());
        }
        int grader = students.find(graderId);
        int paper = papers.find(paperId);
        if (grader < 0 || paper < 0 || !assignment.allows(grader, paper)) {
            strays.add(graderId + " on " + paperId);
        } else {
            assignment.add(grader, paper);
        }
    }

    /** Returns the size that the kept bundles were dealt at, or else 6. */
    public int usualBundleSize() {
        int usual = Reviews.mostCommon(loads());
        // Earlier latecomers have raised many loads by one.
        return usual == 0
                ? DEFAULT_BUNDLE_SIZE
                : usual - (strays.isEmpty() && usual > 2 && loads().anyMatch(load -> load == usual - 1) ? 1 : 0);
    }

    private IntStream loads() {
        return IntStream.range(0, assignment.graders()).map(assignment::load);
    }

    /** Deals what is missing. */
    public void complete(int bundleSize, long seed, Consumer<String> warnings) {
        int[] before = loads().toArray();
        if (!strays.isEmpty()) {
            if (Arrays.stream(before).sum() == 0) {
                throw new BadInputException(
                        "none of the kept rows matches the roster; check that both use the same ids");
            }
            warnings.accept(
                    "these rows stay, but count for nothing, as the roster lacks the grader or the paper, or the"
                            + " paper is her own: " + Ids.some(List.copyOf(strays)));
        }
        assignment.complete(bundleSize, seed);
        newGraders = new int[loads().sum() - Arrays.stream(before).sum()];
        newPapers = new int[newGraders.length];
        int row = 0;
        for (int grader = 0; grader < before.length; grader++) {
            for (int i = before[grader]; i < assignment.load(grader); i++) {
                newGraders[row] = grader;
                newPapers[row++] = assignment.bundle(grader)[i];
            }
        }
        int[] own = roster.ownPapers();
        List<String> paperless = IntStream.range(0, own.length)
                .filter(student -> own[student] < 0)
                .mapToObj(roster.students()::get)
                .toList();
        if (!paperless.isEmpty()) {
            warnings.accept("these students submitted nothing, so they only grade: " + Ids.some(paperless));
        }
        int[] reviews = assignment.reviewCounts();
        List<String> thin = IntStream.range(0, reviews.length)
                .filter(paper -> reviews[paper] < bundleSize)
                .mapToObj(roster.papers()::get)
                .toList();
        if (!thin.isEmpty()) {
            warnings.accept("these papers get fewer than " + bundleSize + " reviews, as too few graders can take them: "
                    + Ids.some(thin)
                    + (papers == null ? "" : ". Each further --keep asks a grader for one more paper at most"));
        }
        int groups = assignment.groups().count();
        if (groups > 1) {
            warnings.accept("the bundles fall into " + groups + " groups that share no paper, and cannot be compared");
        }
    }

    /** Returns the number of new rows. */
    public int added() {
        return newGraders.length;
    }

    public int grader(int newRow) {
        return newGraders[newRow];
    }

    public int paper(int newRow) {
        return newPapers[newRow];
    }

    public String summary() {
        return assignment.graders() + " students grade " + range(loads()) + " papers each. "
                + roster.papers().size() + " papers get " + range(Arrays.stream(assignment.reviewCounts()))
                + " reviews each.";
    }

    private static String range(IntStream counts) {
        IntSummaryStatistics range = counts.summaryStatistics();
        return range.getMin() + (range.getMin() == range.getMax() ? "" : " to " + range.getMax());
    }
}
