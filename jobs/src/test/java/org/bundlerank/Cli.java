package org.bundlerank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bundlerank.cli.Main;

/** The outcome of one command, run in this JVM. */
public record Cli(int code, String out, String err) {
    /** Splits the first argument at spaces, and passes the others whole. */
    public static Cli run(String words, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(arguments(words, more).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
        return new Cli(code, out.toString(), err.toString());
    }

    public static Cli ok(String words, Object... more) {
        return run(words, more).exits(0);
    }

    public static List<String> arguments(String words, Object... more) {
        return Stream.concat(
                        Arrays.stream(words.split(" ")), Arrays.stream(more).map(String::valueOf))
                .toList();
    }

    public Cli exits(int expected) {
        assertThat(code).as(err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }

    public void isRefused(String... causes) {
        assertThat(exits(2).err).contains(causes).doesNotContain("Starting Spark");
        assertThat(out).isEmpty();
    }
}
