package dispatchbook.cli;

@picocli.CommandLine.Command(name = "serve")
final class ServeCommand { ServeCommand(Terminal t) {} }
