package org.bundlerank.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bundlerank.model.Internal;
import org.bundlerank.model.Numbers;
import org.bundlerank.rule.Posterior;
import org.jspecify.annotations.Nullable;

/** The table that a class's papers end up in: a line for each, best first, to which each step adds columns. */
@Internal
public final class Results {
    public static final List<String> FIRST_COLUMNS = List.of("rank", "paper", "top_percent", "reviews");

    private final Reviews reviews;
    private final Placing placing;
    private final int[] reviewCounts;
    private final Map<String, IntFunction<@Nullable Object>> paperColumns = new LinkedHashMap<>();
    private final Map<String, IntFunction<@Nullable Object>> graderColumns = new LinkedHashMap<>();
    private final double[] agreement;
    private @Nullable Posterior posterior;
    /** The larger, the more a look by staff would help; NaN where it would not. */
    private double[] doubts = new double[0];

    public Results(Reviews reviews, Placing placing) {
        this.reviews = reviews;
        this.placing = placing;
        reviewCounts = reviews.rankings().reviewCounts();
        agreement = Consensus.agreement(reviews.rankings());
        addRanked("rank", placing::rank);
        paperColumns.put("paper", reviews.papers()::get);
        addRanked("top_percent", paper -> rounded(100.0 * placing.rank(paper) / placing.ranked(), 2));
        paperColumns.put("reviews", paper -> reviewCounts[paper]);
        graderColumns.put("grader", reviews.graders()::get);
        graderColumns.put("ranked", reviews.rankings()::bundleSize);
        graderColumns.put("blank", reviews.blanks()::applyAsInt);
        graderColumns.put("agreement", grader -> rounded(100 * agreement[grader], 1));
    }

    /** Rounds for a table; NaN is an empty cell. */
    public static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isNaN(value) ? null : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    }

    /** Tells whether aggregate can write a column of this name. */
    public static boolean isColumn(String name) {
        return name.matches(
                "mean_scaled_position|place|strength|mean_rank|rank_low|rank_high|grade|chance_.+|mark|staff_score"
                        + "|ranked|blank|agreement|reliability");
    }

    /** Adds a column that is empty for papers without a rank. */
    public void addRanked(String name, IntFunction<@Nullable Object> ofPaper) {
        paperColumns.put(name, paper -> placing.rank(paper) == 0 ? null : ofPaper.apply(paper));
    }

    /** Adds the intervals and the graders' reliability, and lets later columns show their uncertainty. */
    public void addPosterior(Posterior belief) {
        posterior = belief;
        addRanked("rank_low", paper -> Math.min(placing.rank(paper), belief.rankLow(paper)));
        addRanked("rank_high", paper -> Math.max(placing.rank(paper), belief.rankHigh(paper)));
        graderColumns.put("reliability", grader -> rounded(belief.reliability(grader), 3));
        doubt(paper -> belief.rankHigh(paper) - belief.rankLow(paper));
    }

    private void doubt(IntToDoubleFunction ofPaper) {
        doubts = IntStream.range(0, reviewCounts.length)
                .mapToDouble(paper -> placing.rank(paper) == 0 ? Double.NaN : ofPaper.applyAsDouble(paper))
                .toArray();
    }

    public void addGrades(GradeBands bands) {
        List<String> names = bands.names();
        double[] lastRanks = bands.lastRanks(placing.ranked());
        IntUnaryOperator band = paper -> GradeBands.band(placing.middleRank(paper), lastRanks);
        addRanked("grade", paper -> names.get(band.applyAsInt(paper)));
        Posterior belief = posterior;
        if (belief != null) {
            for (int i = 0; i < names.size(); i++) {
                int each = i;
                addRanked("chance_" + names.get(i), paper -> rounded(chance(belief, paper, lastRanks, each), 3));
            }
            doubt(paper -> 1 - chance(belief, paper, lastRanks, band.applyAsInt(paper)));
        }
    }

    private static double chance(Posterior belief, int paper, double[] lastRanks, int band) {
        return belief.chanceOfTop(paper, (int) lastRanks[band])
                - (band == 0 ? 0 : belief.chanceOfTop(paper, (int) lastRanks[band - 1]));
    }

    /** Returns the papers that staff have not scored and the rule is unsure of, least sure first. */
    public IntStream doubtful() {
        return Numbers.sortedBy(
                IntStream.range(0, doubts.length).filter(paper -> doubts[paper] > 0), paper -> -doubts[paper]);
    }

    public Optional<Posterior> posterior() {
        return Optional.ofNullable(posterior);
    }

    /** Adds marks on the scale of some staff scores, which are NaN for the other papers. */
    public void addMarks(double[] scores, Consumer<String> warnings) {
        MarkScale scale = new MarkScale(
                IntStream.range(0, scores.length)
                        .mapToDouble(placing::middleRank)
                        .toArray(),
                scores);
        if (scale.isFlat()) {
            warnings.accept("the staff's scores do not fall as the ranks get worse, so every paper gets the same mark");
        }
        DoubleSummaryStatistics covered = IntStream.range(0, scores.length)
                .filter(paper -> !Double.isNaN(scores[paper]) && placing.rank(paper) > 0)
                .mapToDouble(placing::middleRank)
                .summaryStatistics();
        double beyond = covered.getMin() - 1 + placing.ranked() - covered.getMax();
        if (beyond > Math.max(2, placing.ranked() / 5.0)) {
            warnings.accept(
                    Math.round(beyond) + " papers lie beyond the best or the worst that staff scored, and get its"
                            + " mark; score a paper from each end of the ranking");
        }
        Arrays.setAll(doubts, paper -> Double.isNaN(scores[paper]) ? doubts[paper] : Double.NaN);
        addRanked("mark", paper -> rounded(scale.mark(placing.middleRank(paper)), 2));
        paperColumns.put(
                "staff_score",
                paper -> Double.isNaN(scores[paper])
                        ? null
                        : BigDecimal.valueOf(scores[paper]).stripTrailingZeros());
    }

    public Reviews reviews() {
        return reviews;
    }

    public Placing placing() {
        return placing;
    }

    public int reviewCount(int paper) {
        return reviewCounts[paper];
    }

    /** Returns the share of a grader's pairs on which the others agree with her, or NaN. */
    public double agreement(int grader) {
        return agreement[grader];
    }

    public List<String> paperColumns() {
        return List.copyOf(paperColumns.keySet());
    }

    public List<@Nullable Object> paperRow(int paper) {
        return row(paperColumns, paper);
    }

    public List<String> graderColumns() {
        return List.copyOf(graderColumns.keySet());
    }

    public List<@Nullable Object> graderRow(int grader) {
        return row(graderColumns, grader);
    }

    private static List<@Nullable Object> row(Map<String, IntFunction<@Nullable Object>> columns, int number) {
        List<@Nullable Object> row = new ArrayList<>(columns.size());
        columns.values().forEach(column -> row.add(column.apply(number)));
        return row;
    }

    /** Returns what an instructor should know before she trusts the ranking. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        int groups = reviews.groups();
        if (groups > 1) {
            cautions.add((groups == 2 ? "two" : groups) + " groups of papers were never compared, directly or through"
                    + " others, so their order against each other is a guess");
        }
        caution(cautions, "these graders compared no papers: ", reviews.silentGraders());
        caution(
                cautions,
                "these graders left some papers blank, which count as unranked: ",
                reviews.unfinishedGraders());
        caution(
                cautions,
                "these papers have no review, and so no rank: ",
                IntStream.range(0, reviewCounts.length)
                        .filter(paper -> placing.rank(paper) == 0)
                        .mapToObj(reviews.papers()::get)
                        .toList());
        posterior()
                .ifPresent(belief -> caution(
                        cautions,
                        "the chains disagree on these papers, so their ranks depend on the seed; a larger --sweeps may settle them: ",
                        IntStream.range(0, reviewCounts.length)
                                .filter(belief::isUnsettled)
                                .mapToObj(reviews.papers()::get)
                                .toList()));
        return cautions;
    }

    private static void caution(List<String> cautions, String text, List<String> ids) {
        if (!ids.isEmpty()) {
            cautions.add(text + Ids.some(ids));
        }
    }
}
