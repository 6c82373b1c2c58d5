package dispatchbook.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dispatchbook.files.Input;
import dispatchbook.files.WholeFile;
import dispatchbook.json.Json;
import dispatchbook.json.OutcomeWriter;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.model.Result;
import dispatchbook.server.page.PlainPages;
import dispatchbook.sheet.write.CsvWriter;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import j2html.tags.DomContent;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.Arrays;

/** Sends results, files and refusals. */
final class Replies {
    private static final String JSON = "application/json; charset=utf-8";

    private static final String HTML = "text/html; charset=utf-8";
    private static final long MOST_DISCARDED_BYTES = 200L << 20;

    private Replies() {}

    static void handleFaults(RoutesConfig routes) {
        routes.exception(
                HttpFault.class, (fault, ctx) -> refuse(ctx, fault.status, String.valueOf(fault.getMessage())));
        routes.exception(
                HttpResponseException.class,
                (fault, ctx) -> refuse(
                        ctx,
                        fault.getStatus(),
                        "There is nothing for this method at this address. The routes are listed at /api/v1/openapi.json."));
        routes.exception(Exception.class, (fault, ctx) -> refuse(ctx, refusalFor(fault)));
    }

    /** A fault of our own is logged by its kind and place alone, since its message may quote the study. */
    static Refusal refusalFor(Throwable fault) {
        if (fault instanceof RefusedException refused) {
            return refused.refusal();
        }
        if (fault instanceof OutOfMemoryError) {
            return Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Problem.of(
                            "The server ran out of memory for this study. Try again when it is less busy, or split the study."));
        }
        if (!(fault instanceof IOException)) {
            System.err.println("Internal fault: " + fault.getClass().getName()
                    + Arrays.stream(fault.getStackTrace())
                            .findFirst()
                            .map(place -> " in " + place)
                            .orElse(""));
        }
        return Refusal.of(
                Refusal.Kind.UNSOLVED,
                Problem.of(
                        "Dispatchbook met a fault of its own, and gave no result. Please report it, with the study if you can share it."));
    }

    private static void refuse(Context ctx, int status, String message) {
        if (status == 429) {
            ctx.header("Retry-After", Integer.toString(Admission.RETRY_SECONDS));
        }
        refuse(
                ctx,
                status,
                Refusal.of(status == 429 ? Refusal.Kind.UNSOLVED : Refusal.Kind.INVALID, Problem.of(message)));
    }

    static void refuse(Context ctx, Refusal refusal) {
        refuse(
                ctx,
                switch (refusal.kind()) {
                    case INVALID -> 400;
                    case TOO_LARGE -> 413;
                    case INFEASIBLE, UNSOLVED -> 422;
                },
                refusal);
    }

    private static void refuse(Context ctx, int status, Refusal refusal) {
        if (ctx.res().isCommitted()) {
            return;
        }
        ctx.status(status).res().setHeader("Content-Disposition", null);
        boolean page = !ctx.path().startsWith("/api/")
                && requireNonNullElse(ctx.header("Accept"), "").contains("text/html");
        try {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            if (page) {
                body.write(bytes(status == 401 ? PlainPages.signIn() : PlainPages.refusal(refusal)));
            } else {
                OutcomeWriter.write(refusal, body);
            }
            ctx.contentType(page ? HTML : JSON).res().setContentLength(body.size());
            body.writeTo(ctx.res().getOutputStream());
            ctx.res().flushBuffer();
            discardRest(ctx);
        } catch (IOException | IllegalStateException clientIsGone) {
            // There is no one left to tell.
        }
    }

    /** Many clients read no reply until they have sent everything. Closing on them would hide the refusal. */
    private static void discardRest(Context ctx) throws IOException {
        InputStream rest = ctx.req().getInputStream();
        byte[] buffer = new byte[1 << 16];
        long left = MOST_DISCARDED_BYTES;
        for (int count = 0; count >= 0 && left > 0; count = rest.read(buffer)) {
            left -= count;
        }
    }

    private static byte[] bytes(DomContent page) {
        return ("<!DOCTYPE html>" + page.render()).getBytes(UTF_8);
    }

    /** In the format json, xlsx or csv. */
    static void outcome(Context ctx, Job.Done done, String format) throws IOException {
        Input input = done.input();
        if (!(done.outcome() instanceof Result result) || input == null) {
            refuse(ctx, (Refusal) done.outcome());
        } else if (format.equals("xlsx")) {
            download(
                    ctx,
                    input.stem(),
                    "result",
                    input.hasMacros() ? "xlsm" : "xlsx",
                    out -> input.writeWorkbook(result, true, out));
        } else if (format.equals("csv")) {
            download(ctx, input.stem(), "dispatch", "csv", out -> CsvWriter.write(result, out));
        } else {
            stream(ctx, JSON, out -> OutcomeWriter.write(result, out));
        }
    }

    static void json(Context ctx, Object value) throws IOException {
        stream(ctx, JSON, out -> Json.MAPPER.writeValue(out, value));
    }

    static void html(Context ctx, DomContent page) {
        ctx.contentType(HTML).result(bytes(page));
    }

    /** The stem is the user's text, so only its letters, digits and plain punctuation reach the header. */
    static void download(Context ctx, String stem, String suffix, String ending, WholeFile.Content content)
            throws IOException {
        String safe = stem.replaceAll("[^\\p{L}\\p{N} ,_()-]+", " ")
                .strip()
                .replaceFirst("^(.{0,80}).*", "$1")
                .replaceFirst(" " + suffix + "$", "");
        String name = ((safe.isEmpty() ? "Dispatchbook" : safe) + " " + suffix).strip() + "." + ending;
        ctx.header(
                "Content-Disposition",
                "attachment; filename=\"" + name.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                        + URLEncoder.encode(name, UTF_8).replace("+", "%20"));
        stream(
                ctx,
                switch (ending) {
                    case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
                    case "xlsm" -> "application/vnd.ms-excel.sheet.macroEnabled.12";
                    case "csv" -> "text/csv; charset=utf-8";
                    case "crt" -> "application/octet-stream";
                    default -> JSON;
                },
                content);
    }

    private static void stream(Context ctx, String type, WholeFile.Content content) throws IOException {
        OutputStream out = new BufferedOutputStream(ctx.contentType(type).outputStream(), 1 << 16);
        content.writeTo(out);
        out.flush();
    }
}
