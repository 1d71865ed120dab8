package org.bundlerank.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Type;
import org.bundlerank.population.Population;
import org.bundlerank.population.Populations;
import org.bundlerank.theory.Optimum;

/** Recomputes the paper's tables that need no simulation. */
final class TheoryTables {
    /** A unit of the last printed decimal, as entries are cut, and four standard errors of a billion samples. */
    private static final double ENTRY_TOLERANCE = 1e-4;

    private static final double SAMPLING_TOLERANCE = 4 * 0.5 / Math.sqrt(1e9);
    private static final double LEARNING_ERRATUM = 0.07;

    private final Theories theories;
    private final List<Cell> cells = new ArrayList<>();

    private TheoryTables(Theories theories) {
        this.theories = theories;
    }

    static List<Cell> compare(Theories theories) {
        TheoryTables tables = new TheoryTables(theories);
        Reproduction.IMPERFECT.forEach(tables::matrix);
        Printed.table("components").forEach(tables::components);
        Printed.table("gaps").forEach(tables::gaps);
        Printed.table("learning").forEach(tables::learning);
        Printed.table("first-types").forEach(tables::firstType);
        return tables.cells;
    }

    private void matrix(String name) {
        Population population = Populations.named(name);
        double[][] printed = Printed.matrix(name);
        double[][] ours = population.noiseMatrix(printed.length).toArray();
        double tolerance = ENTRY_TOLERANCE + (population.fixedBundleSize().isPresent() ? 0 : SAMPLING_TOLERANCE);
        for (int i = 0; i < printed.length; i++) {
            for (int j = 0; j < printed.length; j++) {
                cells.add(Cell.compare(
                        "matrices",
                        name + " position " + (i + 1) + " true rank " + (j + 1),
                        printed[i][j],
                        ours[i][j],
                        tolerance));
            }
        }
    }

    private void components(Map<String, String> printed) {
        String population = Printed.text(printed, "population");
        Objective objective = Objective.parse(Printed.text(printed, "objective"));
        List<Integer> sizes = theories.byPapersMethod(population, objective).componentSizes();
        String name = population + " " + objective + " size ";
        long larger = count(sizes, 2, Integer.MAX_VALUE);
        cells.add(
                Cell.compare("components", name + "1", Printed.number(printed, "1"), (double) count(sizes, 1, 1), 0)
                        .orErratum(
                                Printed.number(printed, "1")
                                        == Type.all(Reproduction.BUNDLE_SIZE).size() - larger,
                                "The printed column is 462 minus the number of larger components, not the number of singletons."));
        cells.add(Cell.compare(
                "components", name + "3-7", Printed.number(printed, "3-7"), (double) count(sizes, 2, 7), 0));
        cells.add(Cell.compare(
                "components", name + "8-11", Printed.number(printed, "8-11"), (double) count(sizes, 8, 11), 0));
        cells.add(Cell.compare(
                "components",
                name + "12+",
                Printed.number(printed, "12+"),
                (double) count(sizes, 12, Integer.MAX_VALUE),
                0));
        cells.add(Cell.compare("components", name + "max", Printed.number(printed, "max"), Collections.max(sizes), 0));
    }

    private static long count(List<Integer> sizes, int least, int most) {
        return sizes.stream().filter(size -> size >= least && size <= most).count();
    }

    private void gaps(Map<String, String> printed) {
        String matrix = Printed.text(printed, "matrix");
        for (Objective objective : Objective.standard()) {
            String name = matrix + " " + objective;
            double points = 100 * Printed.number(printed, objective.name());
            Cell byPaper = Cell.compare(
                    "gap-paper-method",
                    name,
                    points,
                    gap(theories.byPapersMethod(matrix, objective)),
                    Cell.THEORY_TOLERANCE);
            if (matrix.startsWith("rum-") && objective.name().equals("acc-5")) {
                double ofOtherSample = Printed.table("gaps").stream()
                        .filter(row -> Printed.text(row, "matrix").startsWith("rum-") && !row.equals(printed))
                        .mapToDouble(row -> 100 * Printed.number(row, "acc-5"))
                        .findFirst()
                        .orElseThrow();
                byPaper = byPaper.orCorrected(
                        ofOtherSample,
                        "The acc-5 cells of the two RUM samples appear swapped: each agrees with the other's printed value.");
            }
            cells.add(byPaper);
            Cell byOurs = Cell.compare(
                    "gap-best-method",
                    name,
                    points,
                    gap(theories.of(matrix).optimize(objective)),
                    Cell.THEORY_TOLERANCE);
            cells.add(
                    byOurs.ours() < points - byOurs.tolerance()
                            ? new Cell(byOurs.table(), name, points, byOurs.ours(), byOurs.tolerance(), "better", "")
                            : byOurs);
        }
    }

    private static double gap(Optimum optimum) {
        return optimum.upperBound() - optimum.percent();
    }

    private void learning(Map<String, String> printed) {
        String population = Printed.text(printed, "population");
        String sample = population + "-" + Printed.text(printed, "samples");
        Objective objective = Objective.parse(Printed.text(printed, "objective"));
        double ours = theories.of(population)
                .predict(theories.byPapersMethod(sample, objective).ordering(), objective);
        double percent = Printed.number(printed, "percent");
        cells.add(
                Cell.compare("learning", sample + " " + objective, percent, ours, Cell.THEORY_TOLERANCE)
                        .orErratum(
                                Math.abs(ours - percent) <= LEARNING_ERRATUM,
                                "Recomputed from the printed samples by the paper's method, this table is known to agree only within 0.07."));
    }

    private void firstType(Map<String, String> printed) {
        String matrix = Printed.text(printed, "matrix");
        int place = (int) Printed.number(printed, "place");
        List<Type> ours =
                theories.byPapersMethod(matrix, Objective.ALL2ALL).ordering().types();
        Type type = Type.parse(Printed.text(printed, "type"));
        cells.add(Cell.compare("first-types", matrix + " place " + place, digits(type), digits(ours.get(place - 1)), 0)
                .orErratum(
                        matrix.equals("mallows-1000")
                                && place >= 13
                                && ours.get(place == 13 ? 13 : 12).equals(type),
                        "Places 13 and 14 swap for the 1000-sample Mallows matrix."));
    }

    private static double digits(Type type) {
        return Double.parseDouble(type.toString().replace(" ", ""));
    }
}
