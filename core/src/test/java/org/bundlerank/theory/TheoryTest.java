package org.bundlerank.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.bundlerank.model.NoiseMatrix;
import org.bundlerank.model.Objective;
import org.bundlerank.model.Type;
import org.bundlerank.model.TypeOrdering;
import org.bundlerank.population.Populations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryTest {
    private static final Theory RUM = Populations.named("rum").theory(6);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
    void bordaIsOptimalForPerfectGraders(int k) {
        Theory theory = Populations.named("perfect").theory(k);
        for (String name : List.of("all2all", "th-10", "th-50", "acc-2", "acc-5", "gap", "region:0.2:0.7:0.1:0.9")) {
            Objective objective = Objective.parse(name);
            Optimum optimum = theory.optimize(objective);
            assertThat(theory.predict(TypeOrdering.borda(k), objective))
                    .as(name)
                    .isCloseTo(optimum.upperBound(), within(1e-9));
            assertThat(optimum.percent()).as(name).isCloseTo(optimum.upperBound(), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.013, 0.5, 1})
    void aPaperHasExactlyOneType(double x) {
        assertThat(Type.all(6).stream()
                        .mapToDouble(type -> RUM.probability(type, x))
                        .sum())
                .isCloseTo(1, within(1e-13));
    }

    @Test
    void anOrderingAndItsReverseShareAllPairs() {
        List<Type> types = new ArrayList<>(Type.all(6));
        Collections.shuffle(types, new Random(1));
        Objective objective = Objective.parse("th-30");
        double forward = RUM.predict(TypeOrdering.of(types), objective);
        Collections.reverse(types);
        assertThat(forward + RUM.predict(TypeOrdering.of(types), objective)).isCloseTo(100, within(1e-10));
    }

    @Test
    void randomGradersGetHalf() {
        Optimum optimum = Theory.of(NoiseMatrix.tabulate(5, (i, j) -> 0.2)).optimize(Objective.ALL2ALL);
        assertThat(optimum.upperBound()).isCloseTo(50, within(1e-9));
        assertThat(optimum.largestComponent()).isEqualTo(1);
    }

    @Test
    void anyFunctionIsIntegratedJumpsIncluded() {
        Map<String, DoubleBinaryOperator> twins = Map.of(
                "gap",
                (x, y) -> y - x,
                "th-10",
                (x, y) -> x <= 0.1 ? 1 : 0,
                "acc-5",
                (x, y) -> y - x >= 0.05 ? 0.5 : 0);
        TypeOrdering borda = TypeOrdering.borda(6);
        twins.forEach((name, f) -> assertThat(RUM.predict(borda, Objective.of("twin", f)))
                .as(name)
                .isCloseTo(RUM.predict(borda, Objective.parse(name)), within(1e-6)));
    }

    @Test
    void unusableFunctionsAreRefused() {
        assertThatThrownBy(() -> RUM.optimize(Objective.of("nan", (x, y) -> Double.NaN)))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> RUM.optimize(Objective.of("zero", (x, y) -> 0)))
                .hasMessageContaining("no pair");
        Random noise = new Random(1);
        assertThatThrownBy(() -> RUM.optimize(Objective.of("noise", (x, y) -> noise.nextDouble())))
                .hasMessageContaining("too rough");
    }

    @Test
    void thePapersMethodLeavesLargeComponentsInBordaOrder() {
        Optimum paper = RUM.optimize(Objective.ALL2ALL, Theory.Method.PAPER);
        assertThat(paper.percent()).isLessThan(RUM.optimize(Objective.ALL2ALL).percent());
        int start = 0;
        int large = 0;
        for (int size : paper.componentSizes()) {
            if (size > 10) {
                large++;
                assertThat(paper.ordering().types().subList(start, start + size).stream()
                                .map(TypeOrdering.borda(6)::place)
                                .toList())
                        .isSorted();
            }
            start += size;
        }
        assertThat(large).isPositive();
    }
}
