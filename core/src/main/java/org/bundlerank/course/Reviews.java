package org.bundlerank.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bundlerank.bundle.Groups;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Rankings;

/**
 * What a real class handed in. Papers and graders are numbered in the order of their ids.
 *
 * @param blanks for each grader, how many of her papers she left without a position
 */
@Internal
public record Reviews(List<String> papers, List<String> graders, Rankings rankings, IntUnaryOperator blanks) {
    /** Returns the graders who compared no two papers. */
    public List<String> silentGraders() {
        return gradersWho(grader -> rankings.bundleSize(grader) == 0);
    }

    /** Returns the graders who ranked some of their papers but not all. */
    public List<String> unfinishedGraders() {
        return gradersWho(grader -> rankings.bundleSize(grader) > 0 && blanks.applyAsInt(grader) > 0);
    }

    private List<String> gradersWho(IntPredicate test) {
        return IntStream.range(0, graders.size())
                .filter(test)
                .mapToObj(graders::get)
                .toList();
    }

    /** Returns how many groups of reviewed papers there are that no chain of bundles joins. */
    public int groups() {
        Groups groups = new Groups(papers.size());
        for (int grader = 0; grader < rankings.graders(); grader++) {
            int first = rankings.firstReview(grader);
            for (int i = 1; i < rankings.bundleSize(grader); i++) {
                groups.join(rankings.paper(first), rankings.paper(first + i));
            }
        }
        return groups.count()
                - (int) Arrays.stream(rankings.reviewCounts())
                        .filter(count -> count == 0)
                        .count();
    }

    /** Returns the most common number of papers in a ranking; the larger in a draw. */
    public int usualBundleSize() {
        return mostCommon(IntStream.range(0, rankings.graders()).map(rankings::bundleSize));
    }

    /** Returns the most common of some sizes that is at least 2, or 0 if there is none. */
    static int mostCommon(IntStream sizes) {
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        sizes.filter(size -> size > 1).forEach(size -> counts.merge(size, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Returns each paper's score from a table by id, NaN where it has none, and reports the ids that match no paper. */
    public double[] byPaper(Map<String, Double> scores, Consumer<String> warnings) {
        Ids ids = Ids.of(papers);
        double[] byPaper = new double[papers.size()];
        Arrays.fill(byPaper, Double.NaN);
        List<String> unknown = new ArrayList<>();
        scores.forEach((id, score) -> {
            if (ids.find(id) < 0) {
                unknown.add(id);
            } else {
                byPaper[ids.find(id)] = score;
            }
        });
        if (!unknown.isEmpty()) {
            warnings.accept("these papers are not in the rankings, so their scores are not used: " + Ids.some(unknown));
        }
        return byPaper;
    }
}
