package org.bundlerank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bundlerank.course.Codes;
import org.bundlerank.course.Dealing;
import org.bundlerank.course.Roster;
import org.bundlerank.files.BundlesFile;
import org.bundlerank.files.InputFile;
import org.bundlerank.files.KeyFile;
import org.bundlerank.files.Role;
import org.bundlerank.files.RosterFile;
import org.bundlerank.files.TableFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Deal papers to graders. Fill in the positions, 1 for the best, and give the file to aggregate.",
            "Nobody gets her own paper, her team's, or one twice."
        })
final class AssignCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ROSTER", description = "A row for each student, in CSV, TSV or xlsx.")
    String rosterFile = "";

    @Option(
            names = "--bundle-size",
            order = 1,
            paramLabel = "K",
            description = "Papers for each grader (default 6, or as in --keep).")
    @Nullable
    Integer bundleSize;

    @Option(
            names = "--out",
            order = 2,
            paramLabel = "FILE",
            description = "The bundles, as .csv or .xlsx (default bundles.csv).")
    String out = "bundles.csv";

    @Option(
            names = "--seed",
            order = 3,
            paramLabel = "N",
            description = "The same seed gives the same bundles (default: a random one, printed).")
    @Nullable
    Long seed;

    @Option(
            names = "--keep",
            order = 4,
            paramLabel = "FILE",
            description = "Keep these bundles, and add rows for latecomers.")
    @Nullable
    String keep;

    @Option(
            names = "--anonymous",
            order = 5,
            description = "Name papers by codes, and write their key beside the bundles.")
    boolean anonymous;

    @Option(
            names = "--key",
            order = 6,
            paramLabel = "FILE",
            description = "The key of --keep, if it is no longer beside it.")
    @Nullable
    String key;

    @Option(
            names = "--id-column",
            order = 50,
            paramLabel = "NAME",
            description = "The roster's column of ids, by heading or number.")
    @Nullable
    String idColumn;

    @Option(
            names = "--team-column",
            order = 51,
            paramLabel = "NAME",
            description = "Its column of teams that share a paper, or none.")
    @Nullable
    String teamColumn;

    @Option(
            names = "--submitted-column",
            order = 52,
            paramLabel = "NAME",
            description = "Its column that says who submitted, or none.")
    @Nullable
    String submittedColumn;

    @Mixin
    final CommonOptions common = new CommonOptions();

    @Mixin
    final Inputs inputs;

    private final Terminal terminal;

    AssignCommand(Terminal terminal) {
        this.terminal = terminal;
        inputs = new Inputs(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        columns.compute(Role.ID, (role, none) -> idColumn);
        columns.compute(Role.TEAM, (role, none) -> teamColumn);
        columns.compute(Role.SUBMITTED, (role, none) -> submittedColumn);
        Roster roster = RosterFile.read(inputs.file(rosterFile), columns);
        InputFile keptFile = keep == null ? null : inputs.file(keep);
        List<BundlesFile.Line> kept = keptFile == null ? List.of() : BundlesFile.read(keptFile);
        Codes codes = codes(keptFile);
        Outputs outputs = new Outputs(inputs);
        Path target = outputs.replacing(out, "blank bundles", BundlesFile::requireBlank);

        long used = seed == null ? new java.security.SecureRandom().nextLong() >>> 1 : seed;
        Dealing dealing = new Dealing(roster);
        kept.forEach(line -> dealing.keep(line.grader(), codes == null ? line.paper() : codes.paper(line.paper())));
        dealing.complete(bundleSize == null ? dealing.usualBundleSize() : bundleSize, used, terminal::warn);

        List<String> papers = roster.papers();
        if (codes != null) {
            codes.cover(papers, used);
            papers = papers.stream().map(codes::code).toList();
            writeKey(codes, outputs);
        }
        List<List<@Nullable Object>> rows = rows(kept, dealing, roster.students(), papers);
        TableFile.write(target, BundlesFile.COLUMNS, rows);
        Outputs.warnOfNumberLikeIds(target, Stream.concat(roster.students().stream(), papers.stream()), terminal);
        String summary = dealing.summary() + "\nThe seed is " + used + ".";
        if (common.format == Format.TABLE) {
            terminal.out().println(summary);
        } else {
            common.format.print(BundlesFile.COLUMNS, rows, terminal.out());
            terminal.note(summary);
        }
        terminal.note("Wrote " + target + (kept.isEmpty() ? "." : "; its last " + dealing.added() + " rows are new."));
        return 0;
    }

    private @Nullable Codes codes(@Nullable InputFile kept) {
        if (kept == null || (key == null && !KeyFile.isNeededFor(kept))) {
            if (anonymous && kept != null) {
                throw kept.error("these bundles name their papers, so they cannot be kept with --anonymous");
            }
            return anonymous ? new Codes() : null;
        }
        return KeyFile.read(inputs.file(
                key != null
                        ? key
                        : Outputs.keyBeside(kept.name())
                                .orElseThrow(
                                        () -> kept.error("these bundles are anonymous; give their key with --key"))));
    }

    /** A key is never replaced by another: bundles that were handed out would be lost with it. */
    private void writeKey(Codes codes, Outputs outputs) throws IOException {
        Path file = outputs.replacing(Outputs.beside(out, "-key"), "the key to these very bundles", existing -> {
            if (!KeyFile.read(existing).key().equals(codes.key())) {
                throw existing.error("another key");
            }
        });
        TableFile.write(
                file,
                KeyFile.COLUMNS,
                codes.key().entrySet().stream()
                        .<List<@Nullable Object>>map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
                        .toList());
        terminal.note("Wrote the key " + file + ". Keep it, and the seed, from the students.");
    }

    private static List<List<@Nullable Object>> rows(
            List<BundlesFile.Line> kept, Dealing dealing, List<String> students, List<String> papers) {
        return TableFile.lazyRows(kept.size() + dealing.added(), index -> {
            if (index < kept.size()) {
                BundlesFile.Line line = kept.get(index);
                return Arrays.asList(
                        line.grader(), line.paper(), line.position().isEmpty() ? null : line.position());
            }
            int added = index - kept.size();
            return Arrays.asList(students.get(dealing.grader(added)), papers.get(dealing.paper(added)), null);
        });
    }
}
