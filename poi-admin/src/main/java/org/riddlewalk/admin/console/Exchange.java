package org.riddlewalk.admin.console;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import org.riddlewalk.domain.file.Attachment;
import org.riddlewalk.domain.file.Content;

/** The request and response that a page is handling. */
public final class Exchange {
    private Exchange() {}

    /** Empty if the request has none. */
    public static String parameter(String name) {
        return http().getRequestParameterMap().getOrDefault(name, "");
    }

    public static String user() {
        return http().getRemoteUser();
    }

    /** Answers with a file in place of the page. */
    public static void download(String fileName, String mediaType, Content content) throws IOException {
        ExternalContext http = http();
        http.responseReset();
        http.setResponseContentType(mediaType);
        http.setResponseHeader(Attachment.HEADER, Attachment.named(fileName));
        content.writeTo(http.getResponseOutputStream());
        FacesContext.getCurrentInstance().responseComplete();
    }

    private static ExternalContext http() {
        return FacesContext.getCurrentInstance().getExternalContext();
    }
}
