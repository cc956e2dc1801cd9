package org.weakmediator.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weakmediator.cli.console.CommandException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The command line's entry point: it runs the command that the arguments name, and turns a failure into a message and
 * an exit code. Only {@code demo} starts Spring.
 */
@Command(
        name = "weak-mediator",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        description = {
            "Private equilibrium advice for crowds.",
            "With no command it serves on 127.0.0.1:8080, and takes settings such as --server.port=9000."
        },
        subcommands = {
            AdviseCommand.class,
            DemoCommand.class,
            ImportCommand.class,
            PlanCommand.class,
            SimulateCommand.class,
            VerifyCommand.class,
            CommandLine.HelpCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done",
            "1:The answer is no: a suggestion is not possible, or a regret is out of reach",
            "2:Bad arguments, or a file that is missing or invalid",
            "3:A valid session that the mechanism will not take",
            "4:Any other failure"
        })
public final class Commands {
    private static final Set<String> OWN_FLAGS = Set.of("--help", "--version", "--json");

    private Commands() {}

    /** Whether the arguments name no command, so the server should start: there are none, or only its settings. */
    public static boolean namesNoCommand(String... args) {
        return Arrays.stream(args).allMatch(arg -> arg.startsWith("--") && !OWN_FLAGS.contains(arg));
    }

    /** Runs the command that the arguments name, and returns its exit code. */
    public static int run(String... args) {
        Charset charset =
                Optional.ofNullable(System.console()).map(Console::charset).orElse(StandardCharsets.UTF_8);
        return run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        boolean json = List.of(args).contains("--json");
        CommandLine line =
                new CommandLine(new Commands()).setOut(out).setErr(err).setExpandAtFiles(false);
        line.setParameterExceptionHandler((wrong, ignored) -> {
            String help = wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help";
            return CommandException.badInput("usage", wrong.getMessage() + ". See '" + help + "'.")
                    .report(out, err, json);
        });
        line.setExecutionExceptionHandler(
                (thrown, command, parsed) -> CommandException.of(thrown).report(out, err, json));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError full) {
            return CommandException.failed("Java ran out of memory; give it more, as in java -Xmx4g -jar.")
                    .report(out, err, json);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Commands.class.getPackage().getImplementationVersion();
            return new String[] {"Weak Mediator " + (version == null ? "(not packaged)" : version)};
        }
    }
}
