package org.bundlerank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.bundlerank.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintingTest {
    @Test
    void optimizePrintsTheContractsColumnsWithSixDecimals() {
        assertThat(Cli.ok("optimize --population mallows --objective th-10 --format csv")
                        .out())
                .isEqualTo("""
                population,bundle_size,objective,borda,optimal,upper_bound,largest_component
                mallows,6,th-10,90.522157,92.050884,92.050884,1
                """);
    }

    @Test
    void thePapersMethodFallsShortOnLargeComponents() {
        ToDoubleFunction<String> optimal = method -> JsonParser.parseString(
                        Cli.ok("optimize --population rum --objective all2all --format json --method " + method)
                                .out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .get("optimal")
                .getAsDouble();
        assertThat(optimal.applyAsDouble("paper")).isLessThan(optimal.applyAsDouble("best") - 0.001);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyATerminalGetsABar(boolean interactive) throws InterruptedException {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), interactive);
        terminal.progress("exams", 0, 1000);
        Thread.sleep(150);
        terminal.progress("exams", 500, 1000);
        terminal.progress("exams", 1000, 1000);
        assertThat(Pattern.compile("\r\\[#{14}-{14}] 500 of 1,000 exams, \\d+ s left")
                        .matcher(err.toString())
                        .find())
                .isEqualTo(interactive);
        assertThat(err.toString()).contains("1,000 of 1,000 exams in");
    }
}
