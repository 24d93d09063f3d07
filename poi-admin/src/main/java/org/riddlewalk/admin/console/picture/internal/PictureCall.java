package org.riddlewalk.admin.console.picture.internal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.Map;
import org.riddlewalk.admin.console.call.internal.Call;
import org.riddlewalk.admin.picture.internal.PictureIntake;

/** Takes a picture from a page's script, and answers with its address. No place changes until its form is saved. */
@Named
@RequestScoped
public class PictureCall {
    @Inject
    PictureIntake intake;

    public void answer() throws IOException {
        Call.answer(
                "picture",
                request -> Map.of(
                        "url",
                        intake.take(request.getInputStream(), request.getContentLengthLong())
                                .url()));
    }
}
