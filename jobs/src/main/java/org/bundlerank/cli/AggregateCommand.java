package org.bundlerank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bundlerank.course.GradeBands;
import org.bundlerank.course.Placing;
import org.bundlerank.course.Results;
import org.bundlerank.course.Reviews;
import org.bundlerank.files.OutputFile;
import org.bundlerank.files.TableFile;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Objective;
import org.bundlerank.population.Population;
import org.bundlerank.population.Populations;
import org.bundlerank.report.CoursePage;
import org.bundlerank.rule.Rule;
import org.bundlerank.rule.RuleChoice;
import org.bundlerank.rule.Rules;
import org.bundlerank.rule.Standing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Merge the graders' rankings into one.",
            "Beside the ranking it writes a table of the graders, and a page that shows what to look into."
        })
final class AggregateCommand implements Callable<Integer> {
    private static final int LINES_SHOWN = 20;

    enum Ties {
        SHARE,
        RANDOM
    }

    @Parameters(paramLabel = "RANKINGS", description = "CSV, TSV or xlsx, long or wide; PrefLib; or .pgf.")
    String file = "";

    @Option(names = "--rule", order = 1, paramLabel = "R", description = Inputs.RULES + " Default bayes.")
    String ruleName = "bayes";

    @Option(
            names = "--out",
            order = 2,
            paramLabel = "FILE",
            description = "The ranking, as .csv or .xlsx (default ranking.csv).")
    String out = "ranking.csv";

    @Option(
            names = "--grades",
            order = 3,
            paramLabel = "BANDS",
            description = "Cut the ranking into bands, as in A:20,B:30,C:50.")
    @Nullable
    String grades;

    @Option(
            names = "--ties",
            order = 4,
            paramLabel = "HOW",
            description = "share (the default) a rank, or break them at random.")
    Ties ties = Ties.SHARE;

    @Option(
            names = "--seed",
            order = 5,
            paramLabel = "N",
            description = "The same seed gives the same ranking (default 1).")
    long seed = 1;

    @Option(
            names = "--sweeps",
            order = 6,
            paramLabel = "N",
            description =
                    "How long each chain of bayes samples (default: at least 120, and more until the ranks are steady).")
    @Nullable
    Integer sweeps;

    @Option(
            names = "--population",
            order = 10,
            paramLabel = "P",
            description = "The graders that an ordering assumes: " + Inputs.POPULATIONS + " Default realistic-2016.")
    @Nullable
    String population;

    @Option(
            names = "--matrix",
            order = 11,
            paramLabel = "FILE",
            description = "Their noise matrix, as calibrate writes it, in place of --population.")
    @Nullable
    String matrix;

    @Option(
            names = "--objective",
            order = 12,
            paramLabel = "O",
            description = "What optimal is best at: " + Inputs.OBJECTIVES + " Default all2all.")
    @Nullable
    String objective;

    @Mixin
    final ReviewOptions reading = new ReviewOptions();

    @Mixin
    final CommonOptions common = new CommonOptions();

    @Mixin
    final Inputs inputs;

    private final Terminal terminal;

    AggregateCommand(Terminal terminal) {
        this.terminal = terminal;
        inputs = new Inputs(terminal);
    }

    @Override
    public Integer call() throws IOException {
        GradeBands bands = grades == null ? null : new GradeBands(grades);
        RuleChoice choice = inputs.rule(ruleName);
        if (sweeps != null) {
            if (!choice.name().equals("bayes")) {
                throw new BadInputException("--sweeps is for the rule bayes, not " + choice);
            }
            choice = RuleChoice.of("bayes", Rules.bayes(sweeps));
        }
        Reviews reviews = reading.reviews(inputs.file(file), inputs);
        double[] staffScores = reading.staffScores(reviews, inputs).orElse(null);
        Rule rule = resolve(choice, reviews);
        Outputs outputs = new Outputs(inputs);
        Path ranking = outputs.replacing(
                out, "a ranking", old -> TableFile.requireHeader(old, Results.FIRST_COLUMNS, Results::isColumn));
        Path graders = outputs.replacing(
                Outputs.beside(out, "-graders"),
                "a table of graders",
                old -> TableFile.requireHeader(old, List.of("grader", "ranked"), Results::isColumn));
        Path page = outputs.page(Outputs.withoutExtension(out) + ".html");

        Standing standing = rule.rankClass(
                staffScores == null ? reviews.rankings() : reviews.rankings().withStaffScores(staffScores),
                seed,
                terminal.progressOf("sweeps"));
        Results results = new Results(
                reviews, ties == Ties.RANDOM ? Placing.of(standing).withoutTies(seed) : Placing.of(standing));
        results.addRanked(
                rule.scoreName(),
                paper -> Results.rounded(
                        rule.shown(standing.score(paper)), standing.posterior().isPresent() ? 3 : 6));
        standing.posterior().ifPresent(results::addPosterior);
        if (bands != null) {
            results.addGrades(bands);
        }
        if (staffScores != null) {
            results.addMarks(staffScores, terminal::warn);
        }
        results.cautions().forEach(terminal::warn);
        write(results, choice.name(), ranking, graders, page);
        return 0;
    }

    private Rule resolve(RuleChoice choice, Reviews reviews) {
        boolean named = population != null || matrix != null;
        Population graders = named ? inputs.populationOrMatrix(population, matrix) : null;
        boolean[] asked = {false};
        Rule rule = choice.resolve(
                () -> {
                    asked[0] = true;
                    int needed = choice.fixedBundleSize().orElse(0);
                    Population assumed = graders != null
                            ? graders
                            : Populations.named(needed == 0 || needed == 6 ? "realistic-2016" : "mallows");
                    int size = needed > 0
                            ? needed
                            : assumed.fixedBundleSize().orElse(Math.min(8, reviews.usualBundleSize()));
                    terminal.note("Assuming " + assumed + " graders, with bundles of " + size
                            + (named ? "." : "; --matrix gives your own."));
                    return assumed.theory(size);
                },
                objective == null ? Objective.ALL2ALL : Objective.parse(objective));
        if (!asked[0] && (named || objective != null)) {
            terminal.warn(
                    "the rule " + choice + " uses neither --population, --matrix nor --objective; --rule optimal does");
        }
        return rule;
    }

    private void write(Results results, String rule, Path ranking, Path graders, Path page) throws IOException {
        Reviews reviews = results.reviews();
        List<List<@Nullable Object>> rows = TableFile.lazyRows(
                reviews.papers().size(),
                line -> results.paperRow(results.placing().paperAt(line)));
        TableFile.write(
                graders,
                results.graderColumns(),
                TableFile.lazyRows(reviews.graders().size(), results::graderRow));
        OutputFile.write(page, text -> text.write(CoursePage.html(results, rule, terminal.warnings())));
        TableFile.write(ranking, results.paperColumns(), rows);
        boolean cut = common.format == Format.TABLE && rows.size() > LINES_SHOWN;
        common.format.print(results.paperColumns(), cut ? rows.subList(0, LINES_SHOWN) : rows, terminal.out());
        Outputs.warnOfNumberLikeIds(ranking, reviews.papers().stream(), terminal);
        terminal.note((cut ? "... and " + (rows.size() - LINES_SHOWN) + " more. " : "") + "Wrote " + ranking + ", "
                + graders + " and " + page + ".");
    }
}
