package dispatchbook.cli;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Starts a command. With none, it serves the worksheet. */
@Command(
        name = "dispatchbook",
        description =
                "Finds the cheapest loading of generating units, and proves it. With no command, starts the worksheet.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  java -jar dispatchbook.jar",
            "  java -jar dispatchbook.jar solve fleet.xlsx -o result.xlsx",
            "  java -jar dispatchbook.jar solve units.csv --demand 850 --json",
            "",
            "Exit status: 0 done, 2 invalid input or usage, 3 infeasible, 4 unsolved, 1 an internal fault."
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {

        // Output that is piped is UTF-8 on every system. Java names an encoding here only for a terminal.
        Charset charset = Charset.forName(System.getProperty("sun.stdout.encoding", "UTF-8"));
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16), false, charset);
        System.exit(run(
                args,
                new Terminal(out, new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset), charset)));
    }

    static int run(String[] args, Terminal terminal) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new ServeCommand(terminal))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.outWriter())
                .setErr(terminal.errWriter());
        boolean json = List.of(args).contains("--json");
        line.setParameterExceptionHandler((e, unused) ->
                terminal.refuse(Refusal.of(Refusal.Kind.INVALID, Problem.of(e.getMessage() + ". See --help.")), json));
        line.setExecutionExceptionHandler((e, command, parsed) -> e instanceof RefusedException refused
                ? terminal.refuse(refused.refusal(), json)
                : terminal.internalFault(e));
        boolean serves = args.length == 0
                || (args[0].startsWith("--") && !List.of("--help", "--version").contains(args[0]));
        try {
            return line.execute(
                    serves ? Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new) : args);
        } catch (OutOfMemoryError e) {
            return terminal.refuse(
                    Refusal.of(
                            Refusal.Kind.TOO_LARGE,
                            Problem.of(
                                    "The study needs more memory than Java was given. Start it with java -Xmx1g, or split the study.")),
                    json);
        } finally {
            terminal.out().flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Dispatchbook "
                        + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
