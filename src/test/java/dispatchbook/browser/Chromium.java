package dispatchbook.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import dispatchbook.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Finds a Chromium, or fetches one. If there is none to be had, the tests fail: they are never skipped. */
final class Chromium {
    private static final Path FOLDER = Path.of("target/chromium").toAbsolutePath();

    private Chromium() {}

    static Browser launch() throws IOException, InterruptedException {
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
        Optional<Path> installed = Boolean.getBoolean("fetchBrowser")
                ? Optional.empty()
                : Programs.find(
                        "chromium",
                        "google-chrome",
                        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
                        "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe");
        if (installed.isPresent()) {
            options.setExecutablePath(installed.get());
        } else if (System.getProperty("os.name").equals("Linux")
                && Programs.find("npm").isPresent()) {
            fromNpm(options);
        } else {
            run(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    CLI.class.getName(),
                    "install",
                    "--only-shell",
                    "chromium");
        }
        return playwright.chromium().launch(options);
    }

    /** This package brings the shared libraries too, which a bare Linux lacks. It unpacks them when it believes it is on Lambda. */
    private static void fromNpm(BrowserType.LaunchOptions options) throws IOException, InterruptedException {
        run("npm", "install", "--prefix", FOLDER.toString(), "--no-audit", "--no-fund", "@sparticuz/chromium@147.0.0");
        run(
                "env",
                "TMPDIR=" + FOLDER,
                "AWS_EXECUTION_ENV=AWS_Lambda_nodejs20.x",
                "node",
                "-e",
                "require('@sparticuz/chromium').executablePath()");
        Path fonts = Files.writeString(
                FOLDER.resolve("fonts.conf"),
                "<fontconfig><dir>" + FOLDER + "/fonts</dir><cachedir>" + FOLDER
                        + "/font-cache</cachedir></fontconfig>");
        options.setExecutablePath(FOLDER.resolve("chromium"))
                .setEnv(Map.of(
                        "LD_LIBRARY_PATH",
                        FOLDER.resolve("al2023/lib").toString(),
                        "FONTCONFIG_FILE",
                        fonts.toString()));
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(Files.createDirectories(FOLDER).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("No Chromium is installed, and fetching one failed. Install Chromium or Chrome.%n%s", output)
                .isZero();
    }
}
