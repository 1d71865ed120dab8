package org.bundlerank.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bundlerank.course.Results;
import org.bundlerank.course.Reviews;
import org.bundlerank.model.Numbers;
import org.bundlerank.rule.Posterior;
import org.jspecify.annotations.Nullable;

/** The page beside a class's ranking: what to look into first, and then the ranking. */
public final class CoursePage {
    private static final int MAX_RANKING_ROWS = 2000;
    private static final int MAX_LIST_ROWS = 200;
    private static final int FIRST_TO_CHECK = 15;
    private static final int FEWEST_PAPERS_TO_JUDGE = 3;
    private static final double FAR_BELOW = 0.5;

    private final Page page = new Page("Peer-graded ranking");
    private final Results results;
    private final Reviews reviews;

    private CoursePage(Results results) {
        this.results = results;
        reviews = results.reviews();
    }

    /** Returns the page; {@code warnings} are all that reading and ranking gave. */
    public static String html(Results results, String rule, List<String> warnings) {
        CoursePage course = new CoursePage(results);
        course.page.answer(
                Page.decimals(results.placing().ranked(), 0) + " papers are ranked by the rule “" + rule + "”, from "
                        + Page.decimals(course.reviews.rankings().reviews(), 0) + " reviews by "
                        + Page.decimals(
                                course.reviews.graders().size()
                                        - course.reviews.silentGraders().size(),
                                0) + " graders.");
        course.page.paragraph("Peers err, so papers with nearby ranks may well belong the other way round.");
        warnings.forEach(warning -> course.page.paragraph("Warning: " + warning + "."));
        if (results.posterior().isPresent()) {
            course.doubtfulPapers();
        }
        course.missingGraders();
        course.thinPapers();
        course.distantGraders();
        course.page.section("Ranking");
        course.papers(
                IntStream.range(0, course.reviews.papers().size()).map(results.placing()::paperAt), MAX_RANKING_ROWS);
        return course.page.toHtml();
    }

    private void doubtfulPapers() {
        page.paragraph(
                "Each paper's true rank has about a 90% chance of lying between its low and high rank. That allows for"
                        + " graders' separate errors, but not for errors that they all share.");
        page.section("Papers to check first");
        page.paragraph((results.paperColumns().contains("grade")
                        ? "These are the least likely to have the right grade."
                        : "These have the widest intervals.")
                + " Score them, and give the scores as --staff-scores: the ranking then keeps your order.");
        papers(results.doubtful().limit(FIRST_TO_CHECK), FIRST_TO_CHECK);
    }

    private void missingGraders() {
        page.section("Who did not grade");
        graders(IntStream.range(0, reviews.graders().size())
                .filter(grader -> reviews.rankings().bundleSize(grader) == 0
                        || reviews.blanks().applyAsInt(grader) > 0));
    }

    private void thinPapers() {
        int[] counts = Arrays.stream(reviews.rankings().reviewCounts()).sorted().toArray();
        int usual = counts[counts.length / 2];
        int thin = Math.max(usual > 1 ? 1 : 0, usual / 2);
        page.section("Thinly reviewed papers");
        page.paragraph("The median paper has " + usual + " reviews. Listed here are those with " + thin + " or fewer.");
        papers(
                Numbers.sortedBy(
                        IntStream.range(0, counts.length).filter(paper -> results.reviewCount(paper) <= thin),
                        results::reviewCount),
                MAX_LIST_ROWS);
    }

    private void distantGraders() {
        page.section("Graders far from the consensus");
        page.paragraph(
                "Agreement is the percentage of a grader's pairs that the other graders order the same way; guessing"
                        + " gets 50. Listed here are those below 50. One bundle is thin evidence: a careful grader can land here by chance.");
        graders(Numbers.sortedBy(
                IntStream.range(0, reviews.graders().size())
                        .filter(grader -> reviews.rankings().bundleSize(grader) >= FEWEST_PAPERS_TO_JUDGE
                                && results.agreement(grader) < FAR_BELOW),
                results::agreement));
    }

    private void papers(IntStream papers, int most) {
        int[] numbers = papers.toArray();
        table(
                results.paperColumns(),
                numbers,
                results::paperRow,
                most,
                results.posterior()
                        .map(belief -> Arrays.stream(numbers)
                                .limit(most)
                                .mapToObj(paper -> bar(belief, paper))
                                .toList())
                        .orElse(List.of()));
    }

    private Page.Bar bar(Posterior belief, int paper) {
        double all = results.placing().ranked();
        int rank = results.placing().rank(paper);
        return rank == 0
                ? new Page.Bar(0, Double.NaN, 0)
                : new Page.Bar((belief.rankLow(paper) - 1) / all, (rank - 0.5) / all, belief.rankHigh(paper) / all);
    }

    private void graders(IntStream graders) {
        table(results.graderColumns(), graders.toArray(), results::graderRow, MAX_LIST_ROWS, List.of());
    }

    private void table(
            List<String> columns,
            int[] numbers,
            IntFunction<List<@Nullable Object>> row,
            int most,
            List<Page.Bar> bars) {
        if (numbers.length == 0) {
            page.paragraph("None.");
            return;
        }
        if (numbers.length > most) {
            page.paragraph("These are the first " + Page.decimals(most, 0) + " of " + Page.decimals(numbers.length, 0)
                    + ". The tables beside this page have them all.");
        }
        page.table(
                Stream.concat(
                                columns.stream()
                                        .map(column -> RunView.heading(column)
                                                + (column.matches("paper|grader|grade") ? "" : "#")),
                                bars.isEmpty() ? Stream.empty() : Stream.of("90% interval, best at left"))
                        .toList(),
                Arrays.stream(numbers)
                        .limit(most)
                        .mapToObj(number ->
                                row.apply(number).stream().map(CoursePage::text).toList())
                        .toList(),
                bars);
    }

    private static String text(@Nullable Object cell) {
        return cell instanceof BigDecimal number ? number.toPlainString() : Objects.toString(cell, "–");
    }
}
