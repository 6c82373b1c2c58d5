package dispatchbook.cli;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.server.Server;
import dispatchbook.server.Tls;
import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Starts the worksheet, the API and the Excel add-in, and prints their address.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "N", description = "Default: 7070. 0 takes any free port.")
    private int port = 7070;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default: 127.0.0.1, this computer alone. Any other address requires the access token.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TEXT",
            description = "The access token, or set DISPATCHBOOK_TOKEN. One is made and printed if it is needed.")
    private @Nullable String token = System.getenv("DISPATCHBOOK_TOKEN");

    @Option(
            names = "--https",
            description =
                    "Serve HTTPS, as the Excel add-in needs, with a certificate for localhost kept in .dispatchbook in your home folder.")
    private boolean https;

    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description =
                    "Serve HTTPS with this PKCS12 or JKS keystore. Put its password in DISPATCHBOOK_KEYSTORE_PASSWORD.")
    private @Nullable Path keystore;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description =
                    "The address that users reach the server by, such as a proxy's. Other host names are then refused.")
    private @Nullable URI url;

    @Option(names = "--no-browser", description = "Do not open the worksheet in the browser.")
    private boolean noBrowser;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Tls tls = keystore != null
                ? Tls.fromKeystore(keystore, requireNonNullElse(System.getenv("DISPATCHBOOK_KEYSTORE_PASSWORD"), ""))
                : https ? Tls.forLocalhost(Path.of(System.getProperty("user.home"), ".dispatchbook")) : null;
        Server server =
                Server.start(new Server.Options(host, port, token == null || token.isEmpty() ? null : token, tls, url));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        terminal.out().println("Dispatchbook is at " + server.link("/"));
        server.token()
                .ifPresent(needed -> terminal.out()
                        .println("Access token: " + needed
                                + (tls == null && url == null
                                        ? "\nWithout --https or --keystore, the token and the studies cross the network unencrypted."
                                        : "")));
        if (tls != null) {
            terminal.out().println("To set up the Excel add-in, open " + server.link("/addin"));
        }
        terminal.out().println("Press Ctrl+C to stop.");
        terminal.out().flush();
        if (!noBrowser) {
            browse(server.link(tls == null ? "/" : "/addin"));
        }
        Thread.currentThread().join();
        return 0;
    }

    private static void browse(URI address) {
        System.setProperty("apple.awt.UIElement", "true");
        try {
            if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
                Desktop.getDesktop().browse(address);
            }
        } catch (IOException | RuntimeException | LinkageError | AWTError noDesktop) {
            // The address has been printed.
        }
    }
}
