package org.riddlewalk.web.api.picture.internal;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.riddlewalk.admin.picture.internal.StoredPictures;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.web.api.error.ProblemJson;

/**
 * Serves uploaded pictures to anyone who has their address. It stands beside the REST routes, so that the rate limit
 * does not count it: a class that starts a walk fetches hundreds of pictures at once.
 */
@WebServlet(Upload.FOLDER + "*")
public class PictureServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final int READS_AT_ONCE = 4;
    private static final int PATIENCE_SECONDS = 2;

    private final Semaphore reading = new Semaphore(READS_AT_ONCE, true);
    /** While the database is silent nobody waits for it, or pictures would take every thread from the tours. */
    private volatile boolean stalled;

    @Inject
    transient StoredPictures pictures;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Access-Control-Allow-Origin", "*");
        response.setHeader("Cache-Control", "no-store");
        Optional<Upload> upload = Upload.named(
                Objects.requireNonNullElse(request.getPathInfo(), "/").substring(1));
        if (!request.getMethod().matches("GET|HEAD")) {
            response.setHeader("Allow", "GET, HEAD");
            ProblemJson.of(405, "A picture can only be read here; upload one to its place in the admin API.")
                    .send(response);
        } else if (upload.isEmpty()) {
            missing(response);
        } else if (String.valueOf(request.getHeader("If-None-Match")).contains(tag(upload.get()))) {
            lasting(upload.get(), response);
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else if (takeTurn()) {
            send(upload.get(), response);
        } else {
            ProblemJson.of(503, "Too many pictures are being read; try again shortly.")
                    .send(response);
        }
    }

    private boolean takeTurn() {
        try {
            boolean mine = reading.tryAcquire(stalled ? 0 : PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (!mine) {
                stalled = true;
            }
            return mine;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Gives the turn back before it writes, so that a slow phone holds up nobody. */
    private void send(Upload upload, HttpServletResponse response) throws IOException {
        Optional<byte[]> jpeg;
        try {
            jpeg = pictures.read(upload);
        } finally {
            stalled = false;
            reading.release();
        }
        if (jpeg.isEmpty()) {
            missing(response);
            return;
        }
        lasting(upload, response);
        response.setContentType("image/jpeg");
        response.setContentLength(jpeg.get().length);
        response.getOutputStream().write(jpeg.get());
    }

    private static void lasting(Upload upload, HttpServletResponse response) {
        response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
        response.setHeader("ETag", tag(upload));
    }

    private static String tag(Upload upload) {
        return '"' + upload.hash() + '"';
    }

    private static void missing(HttpServletResponse response) throws IOException {
        ProblemJson.of(404, "This server has no such picture; take its address from a tour or a place.")
                .send(response);
    }
}
