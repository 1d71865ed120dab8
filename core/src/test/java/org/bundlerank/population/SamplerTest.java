package org.bundlerank.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bundlerank.ChiSquare;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.simulation.Exam;
import org.bundlerank.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each outcome is a grader's place in the class with her ranking, so the link between the two is tested as well. */
class SamplerTest {
    private static final int STUDENTS = 8;
    private static final int EXAMS = 12_000;

    private final Random random = new Random(1);

    @Test
    void mallowsIsPairwiseFlipsWithCyclesRejected() {
        assertThat(ChiSquare.pValue(simulated("mallows", 4), literal(0.5, (q, bundle) -> flips(q))))
                .isGreaterThan(ChiSquare.LEVEL);
    }

    @Test
    void rumRescoresFreshQualities() {
        List<String> literal = literal(0, (q, bundle) -> rescore(q, bestFirst(4, 0)));
        assertThat(ChiSquare.pValue(simulated("rum", 4), literal)).isGreaterThan(ChiSquare.LEVEL);
        assertThat(ChiSquare.pValue(simulated("mallows", 4), literal))
                .as("the test has power")
                .isLessThan(ChiSquare.LEVEL);
    }

    @Test
    void cardinalRumRescoresThePapersOwnQualities() {
        List<String> literal = literal(0, this::rescore);
        assertThat(ChiSquare.pValue(simulated("rum-cardinal", 4), literal)).isGreaterThan(ChiSquare.LEVEL);
        assertThat(ChiSquare.pValue(simulated("rum", 4), literal))
                .as("the two RUMs differ")
                .isLessThan(ChiSquare.LEVEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2015", "2016"})
    void fieldStudentsAreDrawnWithTheirMarksPerturbed(String year) throws IOException {
        List<String[]> rows =
                Files.readAllLines(Path.of("src/main/resources/org/bundlerank/population/patras-" + year + ".csv"))
                        .stream()
                        .skip(1)
                        .map(line -> line.split(","))
                        .toList();
        List<String> literal = new ArrayList<>();
        for (int exam = 0; exam < EXAMS; exam++) {
            TreeMap<Double, String> byMark = new TreeMap<>(Comparator.reverseOrder());
            for (int student = 0; student < STUDENTS; student++) {
                String[] row = rows.get(random.nextInt(rows.size()));
                byMark.put(Double.parseDouble(row[1]) + random.nextDouble() / 1000, row[2]);
            }
            byMark.values()
                    .forEach(ranking -> literal.add(outcome(
                            literal.size() % STUDENTS,
                            Arrays.stream(ranking.split(" "))
                                    .mapToInt(position -> Integer.parseInt(position) - 1)
                                    .toArray())));
        }
        assertThat(ChiSquare.pValue(simulated("realistic-" + year, 6), literal)).isGreaterThan(ChiSquare.LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"mallows,2", "mallows,8", "rum,3", "rum,8", "rum-cardinal,5", "realistic-2016,6"})
    void gradersHaveTheirMatrixAndSoDoesItsMixture(String name, int k) {
        NoiseMatrix noise = Populations.named(name).noiseMatrix(k);
        for (Population population : List.of(Populations.named(name), Populations.ofMatrix("mixture", noise))) {
            int n = 300_000;
            Exam exam = new Exam(Scenario.of(population, n, k), 1);
            exam.hold(1);
            int[][] counts = new int[k][k];
            for (int grader = 0; grader < n; grader++) {
                int[] given = given(exam, grader);
                IntStream.range(0, k).forEach(rank -> counts[given[rank]][rank]++);
            }
            for (int cell = 0; cell < k * k; cell++) {
                double p = noise.probability(cell / k + 1, cell % k + 1);
                assertThat(counts[cell / k][cell % k] / (double) n)
                        .isCloseTo(p, within(4.5 * Math.sqrt(p * (1 - p) / n)));
            }
        }
    }

    private static List<String> simulated(String population, int k) {
        Exam exam = new Exam(Scenario.of(Populations.named(population), STUDENTS, k), 1);
        List<String> outcomes = new ArrayList<>();
        for (int number = 1; number <= EXAMS; number++) {
            exam.hold(number);
            IntStream.range(0, STUDENTS).forEach(grader -> outcomes.add(outcome(grader, given(exam, grader))));
        }
        return outcomes;
    }

    private static int[] given(Exam exam, int grader) {
        return IntStream.range(0, exam.papers().length)
                .boxed()
                .sorted(Comparator.comparingInt(slot -> exam.papers()[slot][grader]))
                .mapToInt(slot -> exam.positions()[slot][grader])
                .toArray();
    }

    private List<String> literal(double leastQuality, BiFunction<Double, double[], int[]> grading) {
        List<String> outcomes = new ArrayList<>();
        for (int exam = 0; exam < EXAMS; exam++) {
            double[] qualities = bestFirst(STUDENTS, leastQuality);
            for (int grader = 0; grader < STUDENTS; grader++) {
                int self = grader;
                double[] bundle = random.ints(0, STUDENTS)
                        .filter(paper -> paper != self)
                        .distinct()
                        .limit(4)
                        .sorted()
                        .mapToDouble(paper -> qualities[paper])
                        .toArray();
                outcomes.add(outcome(grader, grading.apply(qualities[grader], bundle)));
            }
        }
        return outcomes;
    }

    private double[] bestFirst(int count, double least) {
        return random.doubles(count, least, 1)
                .map(q -> -q)
                .sorted()
                .map(q -> -q)
                .toArray();
    }

    private int[] flips(double quality) {
        while (true) {
            int[] losses = new int[4];
            for (int worse = 0; worse < 4; worse++) {
                for (int better = 0; better < worse; better++) {
                    losses[random.nextDouble() < quality ? worse : better]++;
                }
            }
            if (Arrays.stream(losses).distinct().count() == 4) {
                return losses;
            }
        }
    }

    private int[] rescore(double quality, double[] bundle) {
        double[] scores = Arrays.stream(bundle)
                .map(own -> random.nextDouble() < quality ? own : random.nextDouble())
                .toArray();
        return Arrays.stream(scores)
                .mapToInt(score -> (int)
                        Arrays.stream(scores).filter(other -> other > score).count())
                .toArray();
    }

    private static String outcome(int grader, int[] given) {
        return grader + Arrays.toString(given);
    }
}
