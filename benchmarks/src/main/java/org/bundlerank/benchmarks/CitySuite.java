package org.bundlerank.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.bundlerank.metric.PairScore;
import org.bundlerank.metric.Summary;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Progress;
import org.bundlerank.model.Rankings;
import org.bundlerank.population.Populations;
import org.bundlerank.random.RandomKey;
import org.bundlerank.random.RandomStream;
import org.bundlerank.rule.Rule;
import org.bundlerank.rule.Rules;
import org.bundlerank.theory.Theory;

/** The rules on real rankings: PrefLib's 00034, cities by cost of living, whose ids are the true order. */
final class CitySuite {
    private static final Path FILE = Path.of("../shared/data/preflib/00034-00000001.soi");
    private static final int CITIES = 36;
    private static final int DRAWS = 1000;

    private CitySuite() {}

    static void run() throws IOException {
        if (!Files.exists(FILE)) {
            System.out.println("\nSkipped the real city rankings: download them from PrefLib to " + FILE);
            return;
        }
        List<int[]> rankings = new ArrayList<>();
        for (String line : Files.readAllLines(FILE)) {
            if (!line.startsWith("#")) {
                String[] parts = line.split(":", 2);
                int[] ranking = Arrays.stream(parts[1].split(",", -1))
                        .mapToInt(id -> Integer.parseInt(id.strip()) - 1)
                        .toArray();
                rankings.addAll(Collections.nCopies(Integer.parseInt(parts[0]), ranking));
            }
        }
        compare("All " + rankings.size() + " city rankings", rankings, rankings.size(), 1);
        compare(CITIES + " of them, six reviews a city on average; " + DRAWS + " draws", rankings, CITIES, DRAWS);
    }

    private static void compare(String title, List<int[]> rankings, int graders, int draws) {
        System.out.println("\n" + title);
        Theory patras = Populations.named("realistic-2016").theory(6);
        for (String name : List.of("borda", "optimal", "plackett-luce", "bayes")) {
            Rule rule = Rules.named(name).resolve(() -> patras, Objective.ALL2ALL);
            Summary percent = Summary.EMPTY;
            Summary gain = Summary.EMPTY;
            for (int draw = 0; draw < draws; draw++) {
                double own = score(rule, rankings, graders, draw, draws == 1);
                percent = percent.plus(own);
                gain = gain.plus(own - score(Rules.borda(), rankings, graders, draw, false));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-14s %.2f%% of pairs right, %.2f over Borda%s%n",
                    name,
                    percent.mean(),
                    gain.mean(),
                    draws == 1 ? "" : String.format(Locale.ROOT, " +/- %.2f", gain.standardError()));
        }
    }

    private static double score(Rule rule, List<int[]> all, int graders, int draw, boolean asAggregate) {
        RandomStream random = RandomKey.of("cities").stream(draw, "draw");
        int[] labels = random.permutation(CITIES);
        Rankings.Builder builder = Rankings.builder(CITIES);
        Arrays.stream(random.permutation(all.size()))
                .limit(graders)
                .forEach(grader -> builder.add(
                        Arrays.stream(all.get(grader)).map(city -> labels[city]).toArray()));
        Rankings rankings = builder.build();
        int[] ranks = (asAggregate ? rule.rankClass(rankings, 1, Progress.NONE) : rule.rank(rankings, draw)).ranks();
        return new PairScore(Objective.ALL2ALL, CITIES)
                .percent(Arrays.stream(labels).map(label -> ranks[label] - 1).toArray(), CITIES);
    }
}
