package dispatchbook.server.page;

import static j2html.TagCreator.*;

import j2html.tags.DomContent;
import java.util.List;

/** The steps that put the add-in into Excel. */
public final class SetupPage {
    private SetupPage() {}

    public static DomContent render(String origin, boolean ownCertificate) {
        boolean secure = origin.startsWith("https");
        return Frame.plain(
                "Set up the Excel add-in",
                p(
                        "The add-in solves the open workbook, and writes the results into it. It needs Excel 2019 or later, or Excel on the web, and this server must be running while you use it."),
                h2("1. Serve HTTPS"),
                secure
                        ? p("Done: this server is at " + origin + ".")
                        : div(
                                p(
                                        "Excel loads add-ins over HTTPS only. Stop Dispatchbook, start it with this command, and open the address that it prints:"),
                                pre(code("java -jar dispatchbook.jar serve --https"))),
                h2("2. Trust the certificate"),
                ownCertificate
                        ? trust()
                        : p(
                                secure
                                        ? "This server uses your company's certificate, so there should be nothing to do."
                                        : "The certificate is offered here once step 1 is done."),
                h2("3. Give Excel the manifest"),
                !secure
                        ? p("The manifest is offered here once step 1 is done.")
                        : p(
                                a("Download the manifest")
                                        .withHref("/addin/manifest.xml")
                                        .attr("download", "dispatchbook.xml"),
                                text(
                                        ". It names " + origin
                                                + ", and holds the access token if there is one. Fetch it again if either changes.")),
                steps(
                        "Windows",
                        "Put the manifest in a folder. Right-click the folder, choose Properties, Sharing, Share, and note its network path.",
                        "In Excel, choose File, Options, Trust Center, Trust Center Settings, Trusted Add-in Catalogs.",
                        "Enter the network path, choose Add catalog, tick Show in Menu, and restart Excel.",
                        "Choose Home, Add-ins, Advanced (or Insert, My Add-ins), then Shared Folder and Dispatchbook."),
                steps(
                        "Mac",
                        "In Finder, choose Go, Go to Folder, and enter ~/Library/Containers/com.microsoft.Excel/Data/Documents.",
                        "Make a folder named wef if there is none, and put the manifest in it.",
                        "Restart Excel, and choose Home, Add-ins, Dispatchbook."),
                steps(
                        "Excel on the web",
                        "Open a workbook, and choose Home, Add-ins, More Settings, Upload My Add-in.",
                        "Choose the manifest. If the browser asks for access to the local network, allow it."),
                steps(
                        "For a whole department",
                        "Run Dispatchbook on a server with --host, --keystore and a fixed --token, and download the manifest from there.",
                        "In the Microsoft 365 admin center, choose Settings, Integrated apps, Upload custom apps.",
                        "Upload the manifest, and choose who gets it."),
                h2("4. Solve"),
                p("Choose Dispatchbook on the Home tab, and then Solve in the pane."));
    }

    private static DomContent trust() {
        return div(
                p(
                        a("Download the certificate").withHref("/addin/localhost.crt"),
                        text(". It vouches for localhost on this computer, and for nothing else.")),
                steps(
                        "On Windows",
                        "Open the file, and choose Install Certificate and Current User.",
                        "Choose to place it in Trusted Root Certification Authorities, and confirm."),
                steps(
                        "On a Mac",
                        "Open the file, which adds it to Keychain Access.",
                        "Double-click localhost there, open Trust, and choose Always Trust."),
                p("Then restart the browser. This page should open with no warning."));
    }

    private static DomContent steps(String where, String... steps) {
        return each(h3(where), ol(each(List.of(steps), step -> li(step))));
    }
}
