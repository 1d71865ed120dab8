package org.bundlerank.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.bundlerank.report.RunReport;
import org.bundlerank.store.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Write DIR/report.html for a finished run: one file, which opens offline.")
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The run folder.")
    String location = "";

    @Mixin
    final CommonOptions common = new CommonOptions();

    private final Terminal terminal;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        RunFolder folder = SparkOptions.folder(location);
        RunReport.write(folder, folder.requireFinished().settings());
        SummaryPrinter.print(folder, common.format, terminal);
        return 0;
    }
}
